import type { Condition } from '../conditions/types';
import type { DisplayRules } from '../display/types';
import type { VisitorMail } from '../mail/types';
import type { PrizeLabel, StartingPrize } from '../prizes/types';
import type { ValidationProps, ValidateOn } from '../validation/types';

export const LAYOUTS = ['BUILT_IN', 'DETACHED', 'FLOATING_BOX', 'FLOATING_BAR', 'LAUNCHER', 'CONTENT_LOCKER'] as const;
export type Layout = (typeof LAYOUTS)[number];

export type Environment = 'desktop' | 'mobile';

/** Keys that start with `_`, and values that are null or objects, are editor state and not CSS. */
export type StyleAttributes = Record<string, string | number | boolean | null | undefined | object>;

export interface ElementStyles {
  /** `host`, or the `cl-element` attribute of elements in the component's shadow root. */
  element: string;
  styleAttributes?: StyleAttributes;
  hoverStyleAttributes?: StyleAttributes | null;
  placeholderStyleAttributes?: StyleAttributes | null;
  /** Space-separated. Those among `shared.textClasses` bring their styles. */
  classes?: string;
  params?: Record<string, unknown>;
  [key: string]: unknown;
}

export type AdaptiveStyles = Partial<Record<Environment, ElementStyles[]>>;

export interface ControlOption {
  id: string;
  label: string;
  /** What a choice submits. */
  exportId?: string;
  /** Its picture, where the choices are laid out as pictures. */
  image?: string;
  sort?: number;
}

export interface ControlProps {
  /** The key in the submitted data. */
  name?: string;
  defaultValue?: unknown;
  options?: Record<string, ControlOption>;
  validation?: ValidationProps;
  /** With `false` the value serves conditions and is never sent. */
  submit?: boolean;
  disabled?: boolean;
  /** The parameter of the page's address that the field starts with. */
  prefill?: string;
  [key: string]: unknown;
}

export interface ActionParams {
  viewIndexOnSuccess?: number | null;
  viewIndexOnSubscribed?: number | null;
  viewIndexOnError?: number | null;
  /** GO_TO_VIEW takes one of `viewId`, `viewIndex` and `direction`. */
  viewId?: string;
  viewIndex?: number;
  direction?: 'next' | 'back';
  /** Go forward without checking the view that is left, as a "No, thanks" button does. */
  skipValidation?: boolean;
  url?: string;
  newTab?: boolean;
  [key: string]: unknown;
}

export const ACTION_TYPES = [
  'SUBSCRIBE_CONTACT',
  'REQUEST',
  'GO_TO_VIEW',
  'CLOSE_WIDGET',
  'OPEN_LINK',
  'RESET_FORM',
] as const;

export interface Action {
  type: (typeof ACTION_TYPES)[number];
  params?: ActionParams;
}

export interface Handler {
  type: 'CLICK';
  relativeSelector?: string;
  actions: Action[];
}

export interface NodeProps {
  content?: Record<string, unknown>;
  control?: ControlProps;
  /** Styles for every environment; `adaptiveStyles` go over them. */
  styles?: ElementStyles[];
  adaptiveStyles?: AdaptiveStyles;
  /** Only what differs on mobile, which follows desktop in the rest. See `mobileStyles.ts`. */
  mobileStyles?: ElementStyles[];
  /** The device on which the node, and all inside it, is left out. */
  hiddenOn?: Environment | null;
  handlers?: Handler[];
  conditions?: Condition[];
  [key: string]: unknown;
}

export interface WidgetNode {
  id: string;
  /** The component's name. */
  name: string;
  label?: string;
  /** The manifest version that the props were written for. */
  version?: string;
  props?: NodeProps;
  /** A preset's texts, by language and prop path. They serve as defaults until the stored text is reworded. */
  i18n?: Record<string, Record<string, string>>;
  children?: WidgetNode[];
  [key: string]: unknown;
}

export interface TextClass {
  id: string;
  name: string;
  isHeader?: boolean;
  styleAttributes?: StyleAttributes;
  placeholderStyleAttributes?: StyleAttributes;
}

/** The button of the LAUNCHER layout. Its text and its corner are display settings. */
export interface LauncherLook {
  color?: string;
  background?: string;
  /** Its height. This and the next two are in pixels. */
  size?: number;
  radius?: number;
  /** From the edges of the window. */
  offset?: number;
  /** One of the names in common/display/icons.ts. */
  icon?: string;
  /** The text is then only the button's name for screen readers. */
  iconOnly?: boolean;
}

export interface Shared {
  /** Viewports up to this width are `mobile`. 576 by default. */
  mobileBreakpointWidth?: number;
  headerFontFamily?: string;
  textFontFamily?: string;
  textClasses?: Record<string, TextClass>;
  /** Custom properties for the whole widget. Built-ins read `--ps-accent`, `--ps-on-accent`, `--ps-text`, `--ps-surface`, `--ps-border`, `--ps-error` and `--ps-radius`. */
  cssVars?: Record<string, string>;
  linkParams?: { color?: string };
  closeIcon?: Partial<Record<Environment, Record<string, unknown>>>;
  launcher?: LauncherLook;
  validateOn?: ValidateOn;
  /** The widget's own wording of catalog messages, by key. */
  messages?: Record<string, string>;
  [key: string]: unknown;
}

export interface WidgetDocument {
  shared: Shared;
  views: WidgetNode[];
  [key: string]: unknown;
}

/** Node id (or `shared`) → comma-separated prop path → text. */
export type NodeTexts = Record<string, Record<string, string>>;

interface LeadSettings {
  /** With `false`, where a lead came from is neither sent nor stored. */
  source?: boolean;
  /** Each lead must bring a proof of work. Mail to visitors asks for one whatever this says. */
  proofOfWork?: boolean;
}

export interface Widget {
  name: string;
  layout: Layout;
  language: string;
  document: WidgetDocument;
  /** Its keys are the other languages offered. */
  translations?: Record<string, NodeTexts>;
  /** For each translation, the source text that it was made from: how an outdated one is noticed. */
  translationSources?: Record<string, NodeTexts>;
  display?: DisplayRules;
  mail?: VisitorMail;
  leads?: LeadSettings;
  /** The server fills these in from the widget's pool on every read, and saving a widget does not change them. */
  prizeLabels?: PrizeLabel[];
  /** Of a template: the pool that a widget made from it starts with. */
  startingPrizes?: StartingPrize[];
  formatVersion?: number;
  [key: string]: unknown;
}

export interface StoredWidget extends Widget {
  id: string;
  revision: number;
}

/** Something that keeps a widget from being published. */
export interface Problem {
  message: string;
  nodeId?: string;
  /** Comma-separated prop path. */
  path?: string;
}

/** Something that deserves a look, and does not keep a widget from being published. */
export interface Warning extends Problem {
  /** The kind of warning, such as `UNREAD_PROP`. */
  code: string;
  /** The message before `params` were put in, by which the editor finds its translation. */
  template?: string;
  params?: Record<string, string | number>;
}
