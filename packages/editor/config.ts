import type { MailStatus } from '@claspo/common/api/mail';
import type { LiveContent } from '@claspo/common/api/types';
import type {
  ElementStyles,
  Environment,
  NodeProps,
  Problem,
  Warning,
  Widget,
  WidgetNode,
} from '@claspo/common/document/types';
import type { Catalog } from '@claspo/common/i18n/types';
import type { Keywords, NodeTemplate } from '@claspo/common/manifest/types';
import type { BrandStore, FontProvider } from '@popsmith/ui/brand/types';
import type { ImageSource } from '@popsmith/ui/images/types';
import type { PrizeStore } from '@popsmith/ui/prizes/types';
import type { ThemeColor, ThemeSize } from './branding/themeKeys';
import type { ContactMappingOption, PaneExtension } from './pane/types';
import type { TranslateHook } from './translations/translateHook';

export type { ImageSource, PrizeStore };

/** `false` takes the ability away from the marketer. */
export interface Locks {
  remove?: boolean;
  clone?: boolean;
  move?: boolean;
  edit?: boolean;
  resize?: boolean;
}

/** A text, or the same by language. */
export type Localized = string | Record<string, string>;

/** A style entry without `element` goes to the one at the same position in the manifest's list. */
export type PresetStyles = Partial<ElementStyles>[];

export type PresetProps =
  | NodeProps
  | { styles?: PresetStyles; adaptiveStyles?: Partial<Record<Environment, PresetStyles>>; [key: string]: unknown };

export interface PanelEntry {
  componentName: string;
  customLabel?: Localized;
  /** In place of the manifest's. */
  keywords?: Keywords;
  /** A URL, SVG markup, or a component's file as `/<Name>/assets/<path>`. */
  customIcon?: string;
  /** Gives the entry a whole row. */
  fullWidthIcon?: boolean;
  /** Components that come inside this one, and so stay out of "My Components". */
  dependentComponentNames?: string[];
  /** Laid over the manifest's defaults in each new node. */
  modelOverrides?: {
    label?: string;
    i18n?: WidgetNode['i18n'];
    props?: PresetProps;
    children?: (NodeTemplate | PanelEntry)[];
    builder?: Locks;
  };
}

export interface PanelGroup {
  label: Localized;
  components: PanelEntry[];
}

/** `revision` goes back to `save`, which is how a second editor of the same widget is noticed. */
export type Revision = number | string;
export type LoadedWidget = Widget & { id?: string; revision?: Revision };

export type SaveResult = { revision?: Revision } | { conflict: true } | undefined | void;

export interface Published {
  /** Shown for copying. */
  snippet?: string;
  /** A page that shows the published widget. */
  pageUrl?: string;
  /** The widget's id on the Popsmith server that serves the page. With it the marketer is offered that server's sites. */
  widgetId?: string;
  /** Listed with the snippet. */
  warnings?: Warning[];
}

export type PublishResult = Published | { problems: Problem[] };

/** The editor's own look. Each value is CSS; a size may also be a number of pixels. */
export type EditorTheme = Partial<Record<ThemeColor | 'font', string> & Record<ThemeSize, string | number>>;

/** Countries go by their two letters. */
export interface PhoneCountries {
  initial?: string;
  /** These head the menu. */
  included?: string[];
  /** No others are offered. */
  onlyIncluded?: boolean;
}

/** Which variant of which widget on the Popsmith server the editor shows. */
export interface VariantPlace {
  widgetId: string;
  variantId: string;
  /** The page that edits a variant. */
  urlOf(variantId: string): string;
  resultsUrl: string;
}

export interface EditorConfig {
  container: HTMLElement;
  /** The URL of the bundled-components/ folder. */
  componentsUrl: string;
  load(): Promise<LoadedWidget> | LoadedWidget;
  /** Throwing means "not saved"; the editor keeps the edit and tries again. */
  save(widget: LoadedWidget): Promise<SaveResult> | SaveResult;
  /** Called once all is saved. Without it there is no Publish button. */
  publish?(): Promise<PublishResult>;
  /** The warnings that publishing the saved widget would give. The marketer sees them first, and may publish anyway. */
  loadWarnings?(): Promise<Warning[]>;
  /** The widget as it was last published, if it was. Its options keep their values when their labels change. */
  loadPublished?(): Promise<Widget | undefined>;
  /** Answers why this reader may not edit, if so. They then get only the preview, with that sentence above it. */
  loadReadOnlyReason?(): Promise<string | undefined>;
  /** Lets the toolbar say whether the widget is live, changed since, or paused. */
  loadLive?(): Promise<LiveContent>;
  /** Gives the editor A/B tests, which need the Popsmith server. `serverBackend` sets it. */
  variants?: VariantPlace;
  /** Lets the Mail tab say what the server lacks. */
  loadMailStatus?(): Promise<MailStatus>;
  /** The widgets that a rule about sign-ups can name. Without it the Display tab offers no such rule. */
  loadWidgets?(): Promise<{ id: string; name: string }[]>;
  /** Built components that no group lists appear under "My Components". */
  componentsPanel?: PanelGroup[];
  /** Colours that are left out are derived from `accent`, `surface` and `text`. */
  theme?: EditorTheme;
  /** What a phone field that is added from the panel starts with. */
  phoneCountries?: PhoneCountries;
  /** Stores an image and answers with its URL. */
  uploadImage?(file: File): Promise<string>;
  /** Gives image controls a library of what was uploaded. */
  images?: ImageSource;
  /** Web fonts, which font controls offer and the canvas shows. */
  fonts?: FontProvider;
  /** Gives the Theme tab a brand kit. */
  brand?: BrandStore;
  /** Gives the editor its Prizes tab. */
  prizes?: PrizeStore;
  getContactMappingOptions?(): Promise<ContactMappingOption[]> | ContactMappingOption[];
  /** Called once with the pane's extension API, as a component's `<Name>.editor.ts` is. */
  extendPane?: PaneExtension;
  /** True by default. */
  disableLanguageSelect?: boolean;
  /** The languages that may be added to a widget; those with a catalog by default. */
  languages?: string[];
  /** Fills gaps in the translations table. */
  translate?: TranslateHook;
  /** The language of the editor's own texts; the browser's by default. */
  uiLanguage?: string;
  /** Language → the editor's English text → its translation. */
  uiStrings?: Record<string, Catalog>;
  /** Links in the toolbar. */
  homeUrl?: string;
  resultsUrl?: string;
  /** The event stream of `popsmith dev`, for hot reload. */
  devEventsUrl?: string;
}

/** What is left to choose when the container and the backend are given. */
export type EditorOptions = Omit<EditorConfig, 'container' | 'componentsUrl' | 'load' | 'save'>;
