import type { Environment, WidgetDocument } from '@claspo/common/document/types';
import type { LanguagePack } from '@claspo/common/i18n/types';
import type { Manifest } from '@claspo/common/manifest/types';
import type { ValidateOn } from '@claspo/common/validation/types';
import type { WcElement } from '../sdk/WcElement';

export interface ComponentDefinition {
  /** The tag name asked for. It gets a suffix where the page already has one like it. */
  name?: string;
  model?: string;
  manifest: Manifest;
}

export interface ComponentClass {
  new (): WcElement;
  define?: ComponentDefinition;
  styles?: string | string[];
  rendersChildren?: boolean;
}

export type SendResult =
  | { status: 'stored' | 'subscribed' }
  | { status: 'invalid'; errors: Record<string, string>; messages?: Record<string, string> }
  | { status: 'failed'; errorKey?: string };

/** `services.config` */
export interface WidgetConfig {
  /** `edit` is the editor's canvas: nothing is clicked, checked or hidden. `preview` runs all and stores nothing. */
  mode: 'live' | 'preview' | 'edit';
  widgetId?: string;
  releaseId?: string;
  /** `ORIGIN/api/public/widgets/ID`; absent outside a published widget. */
  apiUrl?: string;
  /** The URL of the folder that holds `<Name>/assets/`, ending in a slash. */
  assetsUrl?: string;
  /** Browser storage for this widget that never throws, and keeps nothing until the site has consent. */
  storage?: { get(key: string): unknown; set(key: string, value: unknown): void };
}

export interface WidgetOptions {
  document: WidgetDocument;
  components: Record<string, ComponentClass>;
  pack: LanguagePack;
  config: WidgetConfig;
  /** The project's default, below the widget's and the field's. */
  validateOn?: ValidateOn;
  /** Left out, it follows the viewport. */
  environment?: Environment;
  /** Delivers a lead. `today` is the day that the conditions saw. Left out, every lead counts as stored. */
  send?(data: Record<string, unknown>, today: string): Promise<SendResult>;
  /** A component threw; the rest of the widget goes on. */
  onError?(error: unknown, nodeId: string): void;
}

export interface WidgetEvents {
  viewChanged: number;
  /** A button asks to close; the layout does it. */
  close: void;
  /** The form is about to be built afresh, and what it sends next is a new lead. */
  reset: void;
  /** A game shows the result of a lead that was sent on an earlier page. */
  sentEarlier: void;
  /** The server has confirmed the lead. */
  CONTACT_DATA_SUBMIT: Record<string, unknown>;
  /** These three serve `sdk/prizes.ts`. A listener of `prizeDrawn` adds what the form is to wait for. */
  prizesWanted: void;
  prizesChanged: void;
  prizeDrawn: unknown[];
  [custom: string]: unknown;
}
