/** Control name → its `params`. An author's own control joins through `declare module`. */
export interface PaneControls {
  SIZE: { width?: { options: SizeMode[] }; height?: { options: SizeMode[] } };
  INDENTATION: { indentationType: 'MARGIN' | 'PADDING' };
  TEXT_PARAMS: { element: string; isLineSpaceAvailable?: boolean; isTextTransformAvailable?: boolean }[];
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
  SELECT: Labelled & { options: { label: string; value: string | number | boolean }[] };
  INSERT_BLOCK: Labelled;
  /** Edits `content.label`, and `params` (`enabled`, `position`, `margin`) of the `label` entry in `styles`. */
  INPUT_LABEL: Labelled;
  /** Edits `control.options`. */
  COMPONENT_OPTIONS: Labelled;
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
  /** `fields` address values inside one item, or inside the object. */
  LIST: Labelled & { fields: PaneModel; newItem?: unknown };
  OBJECT: Labelled & { fields: PaneModel };
}

export type SizeMode = 'fixed' | 'fill' | 'hug';

interface Labelled {
  label?: string;
  description?: string;
}

/** A segment such as `[element=input]` picks the array item with that key. */
export type PropPath = readonly string[];

interface Addressed {
  type: 'CONTROL';
  /** Continues the path of the groups around it. */
  propPath?: PropPath;
  /** Short for `[element=…]` in the group's style list, or in `styles` outside a group. */
  element?: string;
  elementProp?: string;
  /** A key inside `elementProp`, such as `color`. */
  elementSubProp?: string;
}

export type PaneControlModel = {
  [Name in keyof PaneControls]: Addressed & { name: Name; params?: PaneControls[Name] };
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

export type FloatingControl = Addressed & { name: 'SIZE' | 'MARGIN' | 'CONTAINER_PADDING'; params?: unknown };
export type FloatingControlsModel = readonly (FloatingControl | Group<FloatingControl>)[];

export type ContextMenuControl = Addressed & {
  name: 'COMPONENT_OPERATIONS' | 'BRING_BACK_FORWARD' | 'FOCUS_PARENT_COMPONENT';
};
export type ContextMenuModel = readonly (ContextMenuControl | Group<ContextMenuControl>)[];
