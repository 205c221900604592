import type { Condition } from '../conditions/types';
import type { ValidationProps } from '../validation/types';

/** Control name → its `params`. An author's own control joins through `declare module`. */
export interface PaneControls {
  SIZE: Labelled & { width?: SizeAxis; height?: SizeAxis };
  INDENTATION: Labelled & { indentationType: 'MARGIN' | 'PADDING' };
  TEXT_PARAMS: {
    /** Left out where the control's own path leads to the styles. */
    element?: string;
    label?: string;
    isLineSpaceAvailable?: boolean;
    isTextTransformAvailable?: boolean;
    isPlaceholderAvailable?: boolean;
    /** Another name for `isPlaceholderAvailable`. */
    showPlaceholderControl?: boolean;
    /** Leaves out the menu of text classes. */
    hideStyleSelect?: boolean;
    /** Shown while no font size is set. */
    fontSizePlaceholder?: string | number;
    displayCondition?: string;
  }[];
  /** Direction, alignment and gap of a flex container. */
  ALIGNMENT: Labelled;
  /** `property` is written in place of `background`. */
  BACKGROUND: Labelled & { property?: string; onlyColorSelection?: boolean };
  COLOR_SELECT: Labelled;
  /** The limits are those of the width, in pixels. */
  BORDERS: Labelled & { minValue?: number; maxValue?: number; hideAdditionalParams?: boolean };
  BORDER_RADIUS: Labelled;
  BOX_SHADOW: Labelled;
  /** `animationTypeProp` is where the name of the chosen effect is kept. */
  HOVER_ANIMATION: Labelled & { animationTypeProp?: Address };
  /** The size of a checkbox or radio button and its gap to the text, in the `markerStyleAttributes` of `input`. */
  MULTIPLE_INPUT_SIZE: Labelled & { inputType?: string };
  TEXT_INPUT: Labelled & {
    placeholder?: string;
    multiline?: boolean;
    type?: 'text' | 'url' | 'date' | 'time' | 'datetime-local';
  };
  NUMBER_INPUT: Labelled & {
    min?: number;
    max?: number;
    step?: number;
    unit?: string;
    /** A number outside these limits is stored as the nearest one. */
    validators?: { min?: number; max?: number };
    valueTransformers?: ValueTransformers;
  };
  /** With `values` it writes these in place of `true` and `false`. */
  SWITCH: Labelled & { values?: { on: unknown; off: unknown } };
  /** `buttons` lays a few short options side by side. */
  SELECT: Labelled & { options: SelectOption[]; display?: 'menu' | 'buttons' };
  /** A list has one entry for each text. */
  INSERT_BLOCK: TextBlock | TextBlock[];
  /** Edits `content.label`, and `params` (`enabled`, `position`, `margin`) of the `label` entry in `styles`. */
  /** `only` leaves the other half to a second control, in the other tab. */
  INPUT_LABEL: Labelled & { only?: 'text' | 'position' };
  /** Edits `control.options`. */
  COMPONENT_OPTIONS: Labelled &
    PropPaths<'options' | 'optionsAlphabeticSort' | 'integrationName'> & {
      /** The control's title. With it, `label` titles the options' values. */
      header?: string;
      tooltip?: string | string[];
      /** What the options are called. Each `row` can also be made required. */
      itemKind?: 'option' | 'row' | 'column';
      origin?: boolean;
    };
  /** Edits `control.optionsSource`. `searches` says that the field has a search box, and `parts` what a pick fills in. */
  OPTIONS_SOURCE: Labelled & { searches?: boolean; parts?: { name: string; label: string }[] };
  /** Edits the `image` of each of `control.options`. */
  OPTION_PICTURES: Labelled;
  /** Picks `control.defaultValue` from among the options. */
  DEFAULT_OPTION: Labelled;
  /** Edits `control.name`. The paths say where a chosen contact field writes what it brings. */
  INTEGRATION_FIELD_MAPPING: Labelled & PropPaths<MappedPart>;
  INPUT_VALIDATION: PropPaths<'validation' | 'fieldType'> & {
    required?: boolean;
    rules?: ('length' | 'range' | 'pattern' | 'items' | 'format')[];
  };
  /** Edits a URL, with upload. */
  IMAGE: Labelled;
  /** Picks one of a few images. With `enableCustomIcons` the marketer may give a URL instead. */
  ICON_SELECT: Labelled & { options?: IconOption[]; enableCustomIcons?: boolean; storageType?: string };
  /** Buttons that set a prop, meant for `floatingControlsModel`. */
  VIEW_SWITCHER: Labelled & { views: SelectOption[] };
  /** Edits `handlers`. */
  ACTIONS: Labelled;
  /** Edits `conditions`. Every node gets one without asking. */
  CONDITIONS: Labelled;
  /** `fields` address values inside one item, or inside the object. A field with no path edits the item itself. */
  LIST: Labelled & { fields: PaneModel; newItem?: unknown; addLabel?: string };
  OBJECT: Labelled & { fields: PaneModel };
}

/** These edit several styles of an element, `host` by default. */
export const STYLE_CONTROLS = [
  'SIZE',
  'INDENTATION',
  'TEXT_PARAMS',
  'ALIGNMENT',
  'BACKGROUND',
  'BORDERS',
  'BORDER_RADIUS',
  'BOX_SHADOW',
  'HOVER_ANIMATION',
  'MULTIPLE_INPUT_SIZE',
] as const;

/** These edit the one value that their address leads to. */
export const VALUE_CONTROLS = [
  'COLOR_SELECT',
  'TEXT_INPUT',
  'NUMBER_INPUT',
  'SWITCH',
  'SELECT',
  'IMAGE',
  'ICON_SELECT',
  'VIEW_SWITCHER',
  'LIST',
  'OBJECT',
] as const;

/** These say what a field asks and accepts. */
export const FIELD_CONTROLS = [
  'COMPONENT_OPTIONS',
  'OPTIONS_SOURCE',
  'OPTION_PICTURES',
  'DEFAULT_OPTION',
  'INTEGRATION_FIELD_MAPPING',
  'INPUT_VALIDATION',
] as const;

/** These know their own props, none of which is a style. */
export const CONTENT_CONTROLS = [...FIELD_CONTROLS, 'INSERT_BLOCK', 'INPUT_LABEL', 'ACTIONS', 'CONDITIONS'] as const;

export const BUILT_IN_CONTROLS = [
  ...STYLE_CONTROLS,
  ...VALUE_CONTROLS,
  ...CONTENT_CONTROLS,
] as const satisfies (keyof PaneControls)[];
export const FLOATING_CONTROLS = ['SIZE', 'MARGIN', 'CONTAINER_PADDING', 'VIEW_SWITCHER'] as const;
export const CONTEXT_MENU_CONTROLS = ['COMPONENT_OPERATIONS', 'BRING_BACK_FORWARD', 'FOCUS_PARENT_COMPONENT'] as const;

export const isAmong = (names: readonly string[], { name }: { name: string }): boolean => names.includes(name);

export interface SelectOption {
  label: string;
  value: string | number | boolean;
}

export type SizeMode = 'fixed' | 'fill' | 'hug';

interface SizeAxis {
  options?: SizeMode[];
  hide?: boolean;
}

export interface IconOption {
  /** A URL, a path in the component's assets/, or `/<Component>/assets/<path>`. */
  icon?: string;
  /** SVG markup, shown in place of `icon`. */
  inlineSvg?: string | boolean;
  value?: unknown;
  label?: string;
}

export interface TextBlock extends Labelled {
  /** The `cl-element` that shows the text, whose prop is `content.<element>`. */
  element?: string;
  isLinkAvailable?: boolean;
  origin?: boolean;
}

/** Each name is a CSS unit, such as `px`, that is stored with the number. */
type ValueTransformers = readonly { name: string }[];

export type MappedPart =
  | 'integrationName'
  | 'groupName'
  | 'fieldName'
  | 'fieldType'
  | 'validation'
  | 'placeholder'
  | 'label'
  | 'options'
  | 'optionsAlphabeticSort';

type PropPaths<Part extends string> = { [Key in Part as `${Key}PropPath`]?: PropPath };

interface Labelled {
  label?: string;
  description?: string;
}

/** A segment such as `[element=input]` picks the array item with that key. */
export type PropPath = readonly string[];

export interface Address {
  /** Continues the path of the groups around it. */
  propPath?: PropPath;
  /** Short for `[element=…]` in the group's style list, or in `styles` outside a group. */
  element?: string;
  elementProp?: string;
  /** A key inside `elementProp`, such as `color`. */
  elementSubProp?: string;
}

export interface Addressed extends Address {
  type: 'CONTROL';
  /** The body of a function of `sdk`, compiled by the build. The control shows while it returns something truthy. */
  displayCondition?: string;
}

export interface PaneField extends Addressed {
  /** For `NUMBER_INPUT`, as in its `params`. */
  valueTransformers?: ValueTransformers;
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
