// Draws many views side by side in one page, and judges their texts from a screenshot.
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import type { App } from './App';

/** The room that a popup leaves on both sides of a phone's screen together. */
const MARGINS = 32;
/** The screenshot holds only backgrounds, so half the size loses nothing and takes a quarter of the time. */
const SCALE = 0.5;

/** Opens an empty page of the server's own origin, which may import the renderer. */
export async function openWall(page: Page, app: App) {
  await page.route('**/wall.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<!doctype html><html lang=en><title>Views</title><body>' }),
  );
  await page.goto(`${app.url}/wall.html`);
}

/** Replaces what the wall shows by every view of each widget. */
export function drawViews(
  page: Page,
  widgets: Record<string, object>,
  environment: 'desktop' | 'mobile',
  screen = 390,
) {
  return page.evaluate(
    async ([json, environment, phoneWidth]) => {
      const base = new URL('bundled-components/', location.href);
      const load = new Function('url', 'return import(url)');
      window.renderer ??= await (async () => {
        const catalog = await (await fetch(new URL('catalog.json', base))).json();
        const messages = await (await fetch(new URL(catalog.languages.en, base))).json();
        const sdk = await load(new URL(catalog.sdkUrl, base).href);
        const classes = Object.entries(catalog.components).map(async ([name, { url }]) => [
          name,
          (await load(new URL(url, base).href)).default,
        ]);
        return { sdk, messages, components: Object.fromEntries(await Promise.all(classes)) };
      })();
      const { sdk, messages, components } = window.renderer;
      for (const canvas of window.canvases ?? []) canvas.destroy();
      document.body.replaceChildren();
      document.body.style.cssText =
        'display:flex;flex-wrap:wrap;align-items:start;gap:24px;margin:24px;width:2560px;background:#999';
      window.canvases = Object.entries(JSON.parse(json)).flatMap(([id, widget]) =>
        widget.document.views.map((view, viewIndex) => {
          const place = document.body.appendChild(document.createElement('div'));
          place.title = `${id}, ${view.label}`;
          if (widget.layout === 'FLOATING_BAR')
            place.style.cssText = 'width:1100px;--ps-view-width:100%;--ps-view-radius:0';
          if (environment === 'mobile') place.style.width = `${phoneWidth}px`;
          const pack = { language: 'en', messages };
          return new sdk.Canvas(place, { document: widget.document, components, pack, environment, viewIndex });
        }),
      );
    },
    [JSON.stringify(widgets), environment, screen - MARGINS] as const,
  );
}

/** Runs in the page. Lists each text with its colour and its lines' boxes, and then makes all texts invisible. */
function takeTextsAway(scale: number) {
  document.body.style.transform = `scale(${scale})`;
  document.body.style.transformOrigin = '0 0';
  const paint = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  const parentOf = (element) => element.assignedSlot ?? element.parentElement ?? element.getRootNode().host;
  const texts = [];

  const add = (view: string, words: string, element: Element, boxes: DOMRect[], pseudo?: string) => {
    if (!words.trim() || !boxes.some(({ width }) => width > 1)) return;
    const style = getComputedStyle(element, pseudo);
    paint.clearRect(0, 0, 1, 1);
    paint.fillStyle = style.color;
    paint.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = paint.getImageData(0, 0, 1, 1).data;
    let opacity = (alpha / 255) * (pseudo ? Number(style.opacity) : 1);
    for (let above = element; above; above = parentOf(above)) opacity *= Number(getComputedStyle(above).opacity);
    const size = parseFloat(style.fontSize);
    const isLarge = size >= 24 || (size >= 18.66 && Number(style.fontWeight) >= 700);
    // The middle of a line, where its letters stand.
    const lines = boxes.map(({ x, y, width, height }) => ({ x: x + scrollX, y: y + scrollY + height / 2, width }));
    if (opacity) texts.push({ view, words, ink: [red, green, blue], opacity, needed: isLarge ? 3 : 4.5, lines });
  };

  const visit = (view: string, node: Node) => {
    if (node instanceof Text) {
      const range = new Range();
      range.selectNode(node);
      add(view, node.data, node.parentElement ?? node.getRootNode().host, [...range.getClientRects()]);
    } else if (node.placeholder) {
      const { x, y, width, height } = node.getBoundingClientRect();
      add(view, node.placeholder, node, [new DOMRect(x + width * 0.1, y, width * 0.4, height)], '::placeholder');
    }
    for (const child of [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes]) visit(view, child);
  };

  for (const place of document.body.children) visit(place.title, place);
  for (const { widget } of window.canvases) widget.root.style.webkitTextFillColor = 'transparent';
  const { right, bottom } = document.body.getBoundingClientRect();
  return { texts, clip: { x: 0, y: 0, width: Math.ceil(right), height: Math.ceil(bottom) } };
}

/** As WCAG defines it. */
function luminance(channels: number[]) {
  const [red, green, blue] = channels.map((value) =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Each text on the wall, with its worst contrast against the pixels that the browser painted behind it. */
export async function measureTexts(page: Page) {
  const { texts, clip } = await page.evaluate(takeTextsAway, SCALE);
  const screenshot = await page.screenshot({ fullPage: true, clip });
  const { data, info } = await sharp(screenshot).removeAlpha().raw().toBuffer({ resolveWithObject: true });

  return texts.map(({ view, words, ink, opacity, needed, lines }) => {
    let ratio = Infinity;
    for (const { x, y, width } of lines) {
      for (let column = Math.ceil(x); column < x + width - 1; column += 2) {
        const at = (Math.floor(y) * info.width + column) * 3;
        const ground = [...data.subarray(at, at + 3)];
        const shown = ink.map((value, channel) => value * opacity + ground[channel] * (1 - opacity));
        const [darker, lighter] = [luminance(ground), luminance(shown)].sort((a, b) => a - b);
        ratio = Math.min(ratio, (lighter + 0.05) / (darker + 0.05));
      }
    }
    return { view, words, ratio, isReadable: ratio >= needed };
  });
}
