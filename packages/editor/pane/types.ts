import type { PathLike } from '@claspo/common/document/propPath';
import type { Environment, Widget, WidgetNode } from '@claspo/common/document/types';
import type { PaneModel, SelectOption } from '@claspo/common/manifest/controls';
import type { Manifest } from '@claspo/common/manifest/types';
import type { MessageParams, ValidationProps, Validator } from '@claspo/common/validation/types';
import type { html, nothing } from 'lit';
import type { EditorConfig } from '../config';
import type { EditorState } from '../state/types';

/** `undefined` removes the value. */
export type Change = [path: PathLike, value: unknown];

export interface Request<T> {
  status: 'loading' | 'done' | 'failed';
  value?: T;
  retry(): void;
}

export interface FieldsDialog<T> {
  title: string;
  fields: PaneModel;
  value?: T;
}

/**
 * What a control works through. It renders again when something that it read here has changed, and at no other time.
 * Paths start at the node's props; inside a list item, an object or a dialog they start there.
 */
export interface ControlContext<Value = unknown, Params = Record<string, unknown>> {
  readonly value: Value | undefined;
  readonly params: Partial<Params>;
  /** In the editor's language. */
  readonly label: string;
  /** Unique in the pane, for `<label for>`. */
  readonly id: string;
  readonly path: readonly string[];
  /** Undefined in the theme and display panes, as `node` and `manifest` are. */
  readonly nodeId: string | undefined;
  readonly node: WidgetNode | undefined;
  readonly manifest: Manifest | undefined;
  readonly widget: Widget;
  readonly environment: Environment;
  readonly language: string;
  readonly config: EditorConfig;
  /** Lives while the control is shown and is never saved. Call `refresh` after changing it. */
  readonly state: Record<string, unknown>;
  /** All that is set during one click, one drag or one spell of typing is one undo step. */
  set(value: Value | undefined): void;
  get(path: PathLike): unknown;
  setAt(path: PathLike, value: unknown): void;
  setMany(changes: Change[]): void;
  /** Reads plain data from the editor's state. */
  watch<T>(select: (state: EditorState) => T): T;
  /** What the canvas shows for a style of `host` or of a `cl-element`; empty while it shows nothing. */
  computedStyle(element: string, property: string): string;
  /** Loads once, and again when something that `load` read from its context has changed. One request a control. */
  request<T>(load: (context: ControlContext<Value, Params>, signal: AbortSignal) => T | Promise<T>): Request<T>;
  /** The definition's `fields`; for a list, those of one item. */
  renderFields(index?: number): unknown;
  /** Resolves with the edited value, or with undefined after Cancel. */
  openDialog<T>(dialog: FieldsDialog<T>): Promise<T | undefined>;
  refresh(): void;
}

/** Needs one of `render`, `options` and `fields`. */
export interface ControlDefinition<Value = unknown, Params = Record<string, unknown>> {
  /** Used where the model's `params` have no `label`. */
  label?: string;
  /** Used where the model names no path. */
  path?: PathLike | ((params: Partial<Params>) => PathLike);
  defaultValue?: Value;
  /** From the stored form to the edited one. Not called while nothing is stored. */
  load?(stored: unknown, context: ControlContext<Value, Params>): Value;
  save?(value: Value, context: ControlContext<Value, Params>): unknown;
  /** Rules beneath the model's own `validation`. */
  validation?(params: Partial<Params>): ValidationProps;
  validate?: Validator | Validator[];
  /** What is wrong in the light of the rest of the widget, if anything. Runs after the rules and validators. */
  check?(context: ControlContext<Value, Params>): string | undefined;
  /** A hidden control is not validated. */
  visible?(context: ControlContext<Value, Params>): boolean;
  /** Returns a Lit template, a DOM node or text. */
  render?(context: ControlContext<Value, Params>): unknown;
  /** Makes a menu. When the options change, a choice that is no longer among them is cleared. */
  options?(
    context: ControlContext<Value, Params>,
    signal: AbortSignal,
  ): (SelectOption | string)[] | Promise<(SelectOption | string)[]>;
  /** The value is a list of texts, each of which is one of the `options`. */
  multiple?: boolean;
  /** Other controls, whose paths start inside this one's value. */
  fields?: PaneModel | ((context: ControlContext<Value, Params>) => PaneModel);
  /** The value is a list, and `fields` describe one item. */
  list?: boolean;
  /** Shows `fields` in a dialog with Save and Cancel. */
  dialog?: boolean;
}

export interface Placement {
  /** Where there is no `before` or `after`, the items end this tab; `content` by default. */
  tab?: 'content' | 'general';
  /** The name of a control. */
  before?: string;
  after?: string;
}

export interface PaneApi {
  html: typeof html;
  nothing: typeof nothing;
  t(text: string, params?: MessageParams): string;
  /** A name that is taken is replaced, also a built-in's. */
  registerControl<Value = unknown, Params = Record<string, unknown>>(
    name: string,
    definition: ControlDefinition<Value, Params>,
  ): void;
  /** For a model's `validation.validator`. */
  registerValidator(name: string, validator: Validator): void;
  /** `*` stands for every component. */
  addToPane(componentName: string, items: PaneModel, placement?: Placement): void;
}

/** The default export of `<Name>.editor.ts`, and `extendPane` in the editor's config. */
export type PaneExtension = (api: PaneApi) => void;

type ContactValue =
  | string
  | number
  | { id?: string | number; label?: string; name?: string; value?: string | number; exportId?: string | number };

/** A contact field of the integrator's, which a form field can fill. */
export interface ContactMappingOption {
  /** Becomes the field's `control.name`. */
  name: string;
  label?: string;
  /** Laid over the field's own when it is chosen. */
  validation?: ValidationProps;
  /** Offered to these components only; to all by default. */
  componentNames?: string[];
  /** Such as `TEXT` or `SELECT`. A manifest's `mappingTypes` picks among them. */
  type?: string;
  group?: string;
  /** Its label by default. */
  placeholder?: string;
  /** The answers that it takes. They become the options of a field whose manifest has an `optionsPropPath`. */
  values?: ContactValue[] | Record<string, ContactValue>;
}
