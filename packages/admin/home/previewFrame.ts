import type { Environment, Widget } from '@claspo/common/document/types';
import type { LiveWidget } from '@claspo/renderer/widget/LiveWidget';
import { FontShelf } from '@popsmith/ui/brand/FontShelf';
import { serverFonts } from '@popsmith/ui/brand/serverBrand';
import { t } from '@popsmith/ui/i18n/t';
import { loadForWidget, type ImportModule } from './drawWidget';

/** A stand-in for a shop. `import()` belongs to the page whose script holds it, so the frame brings its own. */
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Shop</title>
<style>
  html { background: linear-gradient(#f1f1f6 56px, #fff 0) no-repeat #fff }
  body { max-width: 900px; margin: 0 auto; padding: 88px 16px 32px }
  body::before, body::after { content: ''; display: block; height: 62px; background: repeating-linear-gradient(#ededf3 0 10px, #fff 0 26px) }
  body::after { height: 296px; margin-top: 24px }
  main { display: grid; grid-template-columns: minmax(0, auto); justify-content: center; margin-top: 24px }
</style>
<script>window.importModule = (url) => import(url)</script><main></main></html>`;

export interface PreviewFrame {
  element: HTMLIFrameElement;
  /** Settles once `element` is on the page and shows the widget. `open` brings it back after it was closed. */
  shown: Promise<{ live: LiveWidget; open(): void }>;
}

/** The widget in its real layout, with its rules and conditions at work. Nothing is sent or stored. */
export function createPreviewFrame(widget: Widget, environment: Environment, onEscape: () => void): PreviewFrame {
  const element = document.createElement('iframe');
  element.title = t('Preview');
  element.srcdoc = PAGE;

  const show = async (): PreviewFrame['shown'] => {
    await new Promise((resolve) => element.addEventListener('load', resolve, { once: true }));
    const frame = element.contentWindow as Window & typeof globalThis & { importModule: ImportModule };
    void FontShelf.of(serverFonts).showFor(widget, frame);
    const { sdk, components, pack, assetsUrl } = await loadForWidget(widget, frame.importModule);
    await sdk.loadMergeTags();
    const live = new sdk.LiveWidget({
      document: sdk.drawnDocument(widget.document, components),
      components,
      pack,
      config: { mode: 'preview', assetsUrl },
      environment,
    });
    const { startingPrizes } = widget;
    if (startingPrizes) sdk.playInPreview(live, () => startingPrizes);
    // A popup takes the focus into the frame, from where the dialog around it would not hear the key.
    frame.addEventListener('keydown', ({ key }) => key === 'Escape' && onEscape(), { capture: true });
    const container = frame.document.querySelector('main') ?? undefined;
    const { layout, display, name: title } = widget;
    const preview = sdk.previewWithTeaser(live, { layout, display, title, container });
    return { live, open: () => preview.open() };
  };
  return { element, shown: show() };
}
