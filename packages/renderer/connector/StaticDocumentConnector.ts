// The build, the Jest preset and tsconfig.project.json map `@claspo/document-connector` to this folder.
import { resolveTheme } from '@claspo/common/theme/resolveTheme';
import { LAYOUTS, type Layout, type Widget, type WidgetDocument } from '@claspo/common/document/types';
import { Emitter } from '@claspo/common/utils/Emitter';
import type { WidgetInitConfigI } from '@claspo/common/WidgetInitConfig.interface';
import { loadBuild } from './loadBuild';
import { postLeads } from './postLeads';

export interface ConnectorEvents {
  /** A button of the widget closed it. */
  CLOSE_WIDGET: void;
  /** The visitor closed it by its icon, its backdrop or Escape. */
  CLOSE_ICON_CLICKED: void;
  CONTACT_DATA_SUBMIT: { data: Record<string, unknown> };
}

function toWidget({ documentModel, layoutType = 'BUILT_IN', language }: WidgetInitConfigI): Widget {
  const model = (typeof documentModel === 'string' ? JSON.parse(documentModel) : documentModel) as WidgetDocument;
  if (!Array.isArray(model?.views)) throw new Error('documentModel must be a document with views');
  if (!LAYOUTS.includes(layoutType as Layout)) throw new Error(`layoutType must be one of ${LAYOUTS.join(', ')}`);
  return {
    name: '',
    layout: layoutType as Layout,
    language: language || document.documentElement.lang || 'en',
    document: { ...model, shared: model.shared ?? {} },
  };
}

/** Returns the function that lets the page scroll again. */
function lockScroll(): () => void {
  const { style } = document.documentElement;
  const { overflow } = style;
  style.overflow = 'hidden';
  return () => {
    style.overflow = overflow;
  };
}

/** Shows a document that was never published, with the components of a build. */
export class StaticDocumentConnector extends Emitter<ConnectorEvents> {
  #config: WidgetInitConfigI;
  #connection?: AbortController;

  constructor(config: WidgetInitConfigI) {
    super();
    this.#config = config;
  }

  /** A built-in widget goes into `element`, and any other over the page. */
  async connect(element?: Element | null): Promise<void> {
    this.disconnect();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const { hostUrl, staticResourcesUrl, subscribeContactUrl, disableGlobalScroll } = this.#config;
    const host = new URL(hostUrl || '', document.baseURI);
    const folder = new URL((staticResourcesUrl || '/bundled-components').replace(/\/?$/, '/'), host);
    const stored = toWidget(this.#config);
    const { sdk, assetsUrl, ...build } = await loadBuild(folder, stored);
    if (signal.aborted) return;

    const widget = new sdk.LiveWidget({
      ...build,
      document: resolveTheme(stored.document),
      config: { mode: 'live', assetsUrl },
      send: subscribeContactUrl ? postLeads(new URL(subscribeContactUrl, host), build.pack.language) : undefined,
    });
    let unlock = disableGlobalScroll && stored.layout === 'DETACHED' ? lockScroll() : undefined;
    const release = (): void => {
      unlock?.();
      unlock = undefined;
    };
    let isClosedByButton = false;
    widget.events.on('close', () => {
      isClosedByButton = true;
    });
    const frame = sdk.previewInLayout(widget, {
      layout: stored.layout,
      container: element ?? undefined,
      onClose: () => {
        release();
        if (!isClosedByButton) this.emit('CLOSE_ICON_CLICKED');
      },
    });
    // After the layout's own listener, so that the widget has closed by the time that the page hears of it.
    widget.events.on('close', () => {
      isClosedByButton = false;
      this.emit('CLOSE_WIDGET');
    });
    widget.events.on('CONTACT_DATA_SUBMIT', (data) => this.emit('CONTACT_DATA_SUBMIT', { data }));
    signal.addEventListener('abort', () => {
      release();
      frame.destroy();
    });
  }

  /** Takes the widget off the page, or stops it on its way there. */
  disconnect(): void {
    this.#connection?.abort();
  }
}

export default StaticDocumentConnector;
