import type { Condition } from '../conditions/types';
import type { ValidationProps } from '../validation/types';

/** Control name → its `params`. An author's own control joins through `declare module`. */
export interface PaneControls {
  SIZE: Labelled & { width?: { options: SizeMode[] }; height?: { options: SizeMode[] } };
  INDENTATION: Labelled & { indentationType: 'MARGIN' | 'PADDING' };
  TEXT_PARAMS: {
    element: string;
    label?: string;
    isLineSpaceAvailable?: boolean;
    isTextTransformAvailable?: boolean;
    isPlaceholderAvailable?: boolean;
  }[];
  /** Direction, alignment and gap of a flex container. */
  ALIGNMENT: Labelled;
  BACKGROUND: Labelled;
  COLOR_SELECT: Labelled;
  BORDERS: Labelled;
  BORDER_RADIUS: Labelled;
  BOX_SHADOW: Labelled;
  HOVER_ANIMATION: Labelled;
  TEXT_INPUT: Labelled & {
    placeholder?: string;
    multiline?: boolean;
    type?: 'text' | 'url' | 'date' | 'datetime-local';
  };
  NUMBER_INPUT: Labelled & { min?: number; max?: number; step?: number; unit?: string };
  SWITCH: Labelled;
  /** `buttons` lays a few short options side by side. */
  SELECT: Labelled & { options: SelectOption[]; display?: 'menu' | 'buttons' };
  INSERT_BLOCK: Labelled;
  /** Edits `content.label`, and `params` (`enabled`, `position`, `margin`) of the `label` entry in `styles`. */
  INPUT_LABEL: Labelled;
  /** Edits `control.options`. */
  COMPONENT_OPTIONS: Labelled;
  /** Picks `control.defaultValue` from among the options. */
  DEFAULT_OPTION: Labelled;
  /** Edits `control.name`. */
  INTEGRATION_FIELD_MAPPING: Labelled;
  INPUT_VALIDATION: {
    validationPropPath?: string[];
    required?: boolean;
    rules?: ('length' | 'range' | 'pattern' | 'items' | 'format')[];
  };
  /** Edits a URL, with upload. */
  IMAGE: Labelled;
  /** Edits `handlers`. */
  ACTIONS: Labelled;
  /** Edits `conditions`. Every node gets one without asking. */
  CONDITIONS: Labelled;
  /** `fields` address values inside one item, or inside the object. A field with no path edits the item itself. */
  LIST: Labelled & { fields: PaneModel; newItem?: unknown; addLabel?: string };
  OBJECT: Labelled & { fields: PaneModel };
}

export const BUILT_IN_CONTROLS = [
  'SIZE',
  'INDENTATION',
  'TEXT_PARAMS',
  'ALIGNMENT',
  'BACKGROUND',
  'COLOR_SELECT',
  'BORDERS',
  'BORDER_RADIUS',
  'BOX_SHADOW',
  'HOVER_ANIMATION',
  'TEXT_INPUT',
  'NUMBER_INPUT',
  'SWITCH',
  'SELECT',
  'INSERT_BLOCK',
  'INPUT_LABEL',
  'COMPONENT_OPTIONS',
  'DEFAULT_OPTION',
  'INTEGRATION_FIELD_MAPPING',
  'INPUT_VALIDATION',
  'IMAGE',
  'ACTIONS',
  'CONDITIONS',
  'LIST',
  'OBJECT',
] as const satisfies (keyof PaneControls)[];
export const FLOATING_CONTROLS = ['SIZE', 'MARGIN', 'CONTAINER_PADDING'] as const;
export const CONTEXT_MENU_CONTROLS = ['COMPONENT_OPERATIONS', 'BRING_BACK_FORWARD', 'FOCUS_PARENT_COMPONENT'] as const;

export interface SelectOption {
  label: string;
  value: string | number | boolean;
}

export type SizeMode = 'fixed' | 'fill' | 'hug';

interface Labelled {
  label?: string;
  description?: string;
}

/** A segment such as `[element=input]` picks the array item with that key. */
export type PropPath = readonly string[];

export interface Addressed {
  type: 'CONTROL';
  /** Continues the path of the groups around it. */
  propPath?: PropPath;
  /** Short for `[element=…]` in the group's style list, or in `styles` outside a group. */
  element?: string;
  elementProp?: string;
  /** A key inside `elementProp`, such as `color`. */
  elementSubProp?: string;
}

export interface PaneField extends Addressed {
  /** Shown while the props hold no value. */
  default?: unknown;
  /** Conditions on the props around it, by comma-separated path: `[['content,mode', 'timer']]`. */
  showIf?: Condition[];
  /** Checked as a visitor's answer is. A failure shows at the control and stops Publish. */
  validation?: ValidationProps;
}

export type PaneControlModel = {
  [Name in keyof PaneControls]: PaneField & { name: Name; params?: PaneControls[Name] };
}[keyof PaneControls];

/** A group whose path is `adaptiveStyles, <environment>` applies in that environment only. */
export interface Group<Item> {
  type: 'GROUP';
  propPath?: PropPath;
  children: readonly (Item | Group<Item>)[];
}

export interface Section {
  type: 'SECTION';
  label: string;
  collapsed?: boolean;
  children: PaneModel;
}

export type PaneItem = PaneControlModel | Section | { type: 'SEPARATOR' };
export type PaneModel = readonly (PaneItem | Group<PaneItem>)[];

export interface PropertyPaneModel {
  content?: PaneModel;
  general?: PaneModel;
}

export type FloatingControl = Addressed & { name: (typeof FLOATING_CONTROLS)[number]; params?: unknown };
export type FloatingControlsModel = readonly (FloatingControl | Group<FloatingControl>)[];

export type ContextMenuControl = Addressed & {
  name: (typeof CONTEXT_MENU_CONTROLS)[number];
};
export type ContextMenuModel = readonly (ContextMenuControl | Group<ContextMenuControl>)[];
