// Claspo's path for these types.
import type { WidgetDocument } from './document/types';

/** What a `StaticDocumentConnector` is made with. */
export interface WidgetInitConfigI {
  /** The document, or its JSON. */
  documentModel: WidgetDocument | string;
  /** One of the layouts; `BUILT_IN` by default. */
  layoutType?: string;
  /** It has no effect. */
  widgetType?: string;
  /** What the other two addresses are relative to; the page by default. */
  hostUrl?: string;
  /** Where leads are posted. Without it they reach only the listeners of `CONTACT_DATA_SUBMIT`. */
  subscribeContactUrl?: string;
  /** The folder bundled-components/, or the one above it. */
  staticResourcesUrl?: string;
  /** Keeps the page from scrolling while a `DETACHED` popup is open. */
  disableGlobalScroll?: boolean;
  /** The document's language; the page's by default. */
  language?: string;
}
