import type { ComponentCatalog } from '@claspo/common/build/types';
import type { WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { own } from '@claspo/common/utils/objects';
import type * as canvasPart from '@claspo/renderer/parts/canvas';
import type * as corePart from '@claspo/renderer/parts/core';
import type { ComponentClass } from '@claspo/renderer/widget/types';
import { editorLanguage } from '@popsmith/ui/i18n/t';

export type Sdk = typeof corePart & typeof canvasPart;
type FrameWindow = Window & typeof globalThis & { importModule(url: string): Promise<unknown> };

/** `import()` belongs to the page whose script holds it, so the frame brings its own. */
const pageOf = (title: string): string =>
  `<!doctype html><html lang="${editorLanguage()}"><meta charset="utf-8"><title>${title}</title>` +
  '<script>window.importModule = (url) => import(url)</script><body></body></html>';

/** An iframe that runs the real renderer and the components, apart from the editor's page. */
export class Frame {
  readonly element = document.createElement('iframe');
  readonly sdk: Promise<Sdk>;
  readonly sdkUrl: string;
  /** By URL: a component's class, or why it could not be loaded. */
  #modules = new Map<string, ComponentClass | Error>();

  constructor(title: string, sdkUrl: string) {
    this.sdkUrl = sdkUrl;
    this.element.title = title;
    this.element.srcdoc = pageOf(title);
    const loaded = new Promise((resolve) => this.element.addEventListener('load', resolve, { once: true }));
    this.sdk = loaded.then(() => this.window.importModule(sdkUrl) as Promise<Sdk>);
  }

  get window(): FrameWindow {
    return this.element.contentWindow as FrameWindow;
  }

  get document(): Document {
    return this.window.document;
  }

  addStyles(css: string, root: Document | ShadowRoot = this.document): void {
    const sheet = new this.window.CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }

  /** Fetches the components that the nodes use. Undefined when all are here already, so that a caller need not wait. */
  load(nodes: WidgetNode[], catalog: ComponentCatalog): Promise<unknown> | undefined {
    const urls = new Set([...walkNodes(nodes)].flatMap(({ node }) => own(catalog.components, node.name)?.url ?? []));
    const missing = [...urls].filter((url) => !this.#modules.has(url));
    return missing.length ? Promise.all(missing.map((url) => this.#import(url))) : undefined;
  }

  components(catalog: ComponentCatalog): Record<string, ComponentClass> {
    return Object.fromEntries(
      Object.entries(catalog.components).flatMap(([name, { url }]) => {
        const Component = this.#modules.get(url);
        return typeof Component === 'function' ? [[name, Component]] : [];
      }),
    );
  }

  loadError(name: string, catalog: ComponentCatalog): Error | undefined {
    const module = this.#modules.get(own(catalog.components, name)?.url ?? '');
    return typeof module === 'object' ? module : undefined;
  }

  async #import(url: string): Promise<void> {
    try {
      const module = (await this.window.importModule(url)) as { default?: ComponentClass };
      this.#modules.set(url, module.default ?? new Error('It has no default export'));
    } catch (error) {
      this.#modules.set(url, new Error(String(error)));
    }
  }
}
