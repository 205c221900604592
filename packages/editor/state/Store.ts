import type { Environment, Widget } from '@claspo/common/document/types';
import { inLanguage } from '@claspo/common/languages/tags';
import { Emitter } from '@claspo/common/utils/Emitter';
import { freeze, produce } from 'immer';
import type { EditorConfig } from '../config';
import { selectedAccessory } from './accessories';
import { newId } from './createNode';
import { History } from './History';
import { placeOf } from './nodeIndex';
import type { Resources } from './resources';
import { selectableTogether, selectedIds } from './selected';
import type { Command, EditorState, EditorStore, RunOptions } from './types';

type Step = Pick<EditorState, 'widget' | 'selectedId' | 'alsoSelected' | 'selectedAccessory' | 'viewId'>;

const NO_SELECTION = { selectedId: undefined, alsoSelected: undefined, selectedAccessory: undefined };

/** Holds the state, and is the one place that decides what enters history. */
export class Store implements EditorStore {
  state: EditorState;
  history = new History<Step>();
  readonly config: EditorConfig;
  extras?: EditorStore['extras'];
  addedId?: string;
  /** Tells a clip of this widget from one of another. */
  widgetId = newId();
  canvasElement?: EditorStore['canvasElement'];
  readonly canvasEvents = new EventTarget();
  openFieldsDialog?: EditorStore['openFieldsDialog'];
  loadChoiceForms?: EditorStore['loadChoiceForms'];
  loadTranslationItems?: EditorStore['loadTranslationItems'];
  /** Once the pool has changed. It is saved apart from the widget, so undo must not bring back its old labels. */
  #prizeLabels?: Widget['prizeLabels'];
  #events = new Emitter<{ change: void }>();

  constructor(config: EditorConfig, widget: Widget, resources: Resources) {
    this.config = config;
    this.state = {
      ...resources,
      widget: freeze(widget, true),
      selectedId: undefined,
      viewId: widget.document.views[0]?.id ?? '',
      environment: 'desktop',
      language: widget.language,
    };
  }

  subscribe(listener: () => void, signal: AbortSignal): void {
    this.#events.on('change', listener, signal);
  }

  run(command: Command, { gesture }: RunOptions = {}): void {
    // Immer would take what the recipe returns as the new widget, so it returns nothing.
    const widget = produce(this.state.widget, (draft: Widget) => {
      command.apply(draft, this.state.manifests);
    });
    if (widget === this.state.widget) return;
    this.history.record(this.#step, gesture);
    this.#set({ widget: this.extras?.afterCommand(this, widget) ?? widget });
  }

  endGesture(): void {
    this.history.endGesture();
  }

  cancelGesture(gesture: string): void {
    this.#set(this.history.cancel(gesture));
  }

  undo(): void {
    this.#set(this.history.undo(this.#step));
  }

  redo(): void {
    this.#set(this.history.redo(this.#step));
  }

  select(selectedId: string | undefined): void {
    this.selectMany(selectedId === undefined ? [] : [selectedId]);
  }

  /** The last becomes `selectedId`. One that is inside a later one, or around it, is let go. */
  selectMany(nodeIds: string[]): void {
    const { state } = this;
    const selectedId = nodeIds.at(-1);
    const isSame = selectedId === state.selectedId && nodeIds.length < 2 && !state.alsoSelected;
    if (isSame && !state.selectedAccessory) return;
    this.endGesture();
    this.#set({ ...NO_SELECTION, selectedId, alsoSelected: nodeIds.slice(0, -1) });
  }

  /** Adds a node to the selection, or takes it out. */
  toggleSelected(nodeId: string): void {
    const ids = selectedIds(this.state);
    this.selectMany(ids.includes(nodeId) ? ids.filter((id) => id !== nodeId) : [...ids, nodeId]);
  }

  selectAccessory(name: string): void {
    if (name === this.state.selectedAccessory) return;
    this.endGesture();
    this.#set({ ...NO_SELECTION, selectedAccessory: name });
  }

  openView(viewId: string): void {
    if (viewId !== this.state.viewId) this.#set({ ...NO_SELECTION, viewId });
  }

  setEnvironment(environment: Environment): void {
    this.endGesture();
    this.#set({ environment });
  }

  setDragged(draggedId: string | undefined): void {
    this.#set({ draggedId });
  }

  setLanguage(language: string): void {
    this.endGesture();
    this.#set({ language });
  }

  /** New components or catalogs; document, selection and history stay. */
  setResources(resources: Partial<Resources>): void {
    this.#set(resources);
  }

  setPrizeLabels(labels: NonNullable<Widget['prizeLabels']>): void {
    this.#prizeLabels = labels;
    this.#set({});
  }

  get #step(): Step {
    const { widget, selectedId, alsoSelected, viewId } = this.state;
    return { widget, selectedId, alsoSelected, viewId, selectedAccessory: this.state.selectedAccessory };
  }

  /** Lets go of a selection, view or language that the widget no longer has. */
  #set(change: Partial<EditorState> | undefined): void {
    if (!change) return;
    const next = { ...this.state, ...change };
    const prizeLabels = this.#prizeLabels ?? next.widget.prizeLabels;
    if (prizeLabels !== next.widget.prizeLabels) next.widget = freeze({ ...next.widget, prizeLabels }, true);
    const { widget } = next;
    const { views } = widget.document;
    if (!views.some(({ id }) => id === next.viewId)) {
      const index = this.state.widget.document.views.findIndex(({ id }) => id === next.viewId);
      next.viewId = (views[index] ?? views.at(-1))?.id ?? '';
    }
    if (next.alsoSelected) {
      const ids = selectableTogether(widget, selectedIds(next));
      next.selectedId = ids.pop();
      if (ids.length !== next.alsoSelected.length || !ids.length) next.alsoSelected = ids.length ? ids : undefined;
    }
    const place = placeOf(widget, next.selectedId);
    if (place) next.viewId = (place.ancestors[0] ?? place.node).id;
    else next.selectedId = undefined;
    next.selectedAccessory = selectedAccessory(next)?.name;
    if (!inLanguage(widget.translations, next.language)) next.language = widget.language;
    this.state = next;
    this.#events.emit('change');
  }
}
