import type { ComponentCatalog } from '@claspo/common/build/types';
import type { Environment, Widget } from '@claspo/common/document/types';
import type { Catalog } from '@claspo/common/i18n/types';
import type { Manifests } from '@claspo/common/manifest/types';
import type { EditorConfig } from '../config';
import type { Scope } from '../pane/scopes/Scope';
import type { translationItems } from '../pane/translationModel';
import type { ControlContext, FieldsDialog, PaneApi } from '../pane/types';
import type { DisplayConditions } from './displayConditions';

/** Immutable: a change makes a new state, in which all that did not change is the same object. */
export interface EditorState {
  widget: Widget;
  /** Of several selected nodes, the one that was chosen last. */
  selectedId: string | undefined;
  /** The other selected nodes. All are in the open view, and none is inside another. */
  alsoSelected?: string[];
  /** The name of what is selected when that is no node, such as the close button. */
  selectedAccessory?: string;
  /** The node that is being dragged; a new one is not in the widget yet. */
  draggedId?: string;
  viewId: string;
  environment: Environment;
  /** The language being edited. Any but `widget.language` means that edits change translations only. */
  language: string;
  /** With absolute URLs. */
  catalog: ComponentCatalog;
  manifests: Manifests;
  /** The message catalogs of English and of the widget's languages. */
  catalogs: Record<string, Catalog>;
  displayConditions?: DisplayConditions;
}

/** A named change. `apply` gets an Immer draft; undo brings back the version from before it. */
export interface Command {
  name: string;
  apply(draft: Widget, manifests: Manifests): void;
}

export interface RunOptions {
  /** Consecutive commands with the same gesture are one undo step, until `endGesture`. */
  gesture?: string;
}

/** What few manifests ask for. The shell fetches it for a build in which one does. */
export interface Extras {
  extendPane(api: PaneApi, manifests: Manifests): void;
  /** Adds what follows from a command to its result, within the same undo step. */
  afterCommand(store: EditorStore, widget: Widget): Widget;
}

/** What every part of the editor works through. */
export interface EditorStore {
  readonly state: EditorState;
  readonly config: EditorConfig;
  subscribe(listener: () => void, signal: AbortSignal): void;
  run(command: Command, options?: RunOptions): void;
  endGesture(): void;
  undo(): void;
  redo(): void;
  /** Also opens the node's view. */
  select(nodeId: string | undefined): void;
  setLanguage(language: string): void;
  extras?: Extras;
  /** The node that has just come from the components panel, until the pane has shown it. */
  addedId?: string;
  /** The node's element on the canvas, while it is shown there. */
  canvasElement?(nodeId: string): HTMLElement | undefined;
  /** Fires `drawn`. The canvas lags behind the state while it loads a view's components. */
  readonly canvasEvents?: EventTarget;
  /** Edits a value in a dialog of controls. The shell provides it, because it fetches the dialog's code on demand. */
  openFieldsDialog?<T>(scope: Scope, dialog: FieldsDialog<T>): Promise<T | undefined>;
  /** Fetches the code of the controls for options from an address, and for their pictures. */
  loadChoiceForms?(): Promise<Record<'sourceForm' | 'optionPictures', (context: ControlContext) => unknown>>;
  /** Fetches the code of the pane in another language. */
  loadTranslationItems?(): Promise<typeof translationItems>;
}
