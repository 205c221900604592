import type { Focus } from '@claspo/common/api/images';
import type { ComponentCatalog } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { buildLanguagePack } from '@claspo/common/i18n/buildLanguagePack';
import type { Catalog, LanguagePack } from '@claspo/common/i18n/types';
import { findUploads, focusProperty, hashOfUpload } from '@claspo/common/images/addresses';
import { matchLanguage } from '@claspo/common/languages/matchLanguage';
import { own } from '@claspo/common/utils/objects';
import type { Canvas } from '@claspo/renderer/canvas/Canvas';
import type * as canvasPart from '@claspo/renderer/parts/canvas';
import type * as corePart from '@claspo/renderer/parts/core';
import type { ComponentClass } from '@claspo/renderer/widget/types';
import { request } from '@popsmith/ui/api';
import { FontShelf } from '@popsmith/ui/brand/FontShelf';
import { serverFonts } from '@popsmith/ui/brand/serverBrand';
import { serverUrl } from '@popsmith/ui/serverUrl';

const urlOf = (path: string): string => new URL(path, new URL(serverUrl('/bundled-components/'), location.href)).href;

const fetched = new Map<string, Promise<unknown>>();

function json<Value>(path: string): Promise<Value> {
  if (!fetched.has(path)) fetched.set(path, request('GET', urlOf(path)));
  return fetched.get(path) as Promise<Value>;
}

export type ImportModule = (url: string) => Promise<unknown>;

const importHere: ImportModule = (url) => import(/* webpackIgnore: true */ url);

interface Loaded {
  sdk: typeof corePart & typeof canvasPart;
  components: Record<string, ComponentClass>;
  pack: LanguagePack;
  assetsUrl: string;
}

/** The renderer, and only those components that the widget uses. A frame passes its own `import()`. */
export async function loadForWidget(widget: Widget, importModule = importHere): Promise<Loaded> {
  const catalog = await json<ComponentCatalog>('catalog.json');
  const names = new Set([...walkNodes(widget.document.views)].map(({ node }) => node.name));
  const entries = [...names].flatMap((name) => own(catalog.components, name) ?? []);
  const languages = new Set(['en', matchLanguage([widget.language], Object.keys(catalog.languages)) ?? 'en']);

  const sdk = (await importModule(urlOf(catalog.sdkUrl))) as Loaded['sdk'];
  const [components, catalogs] = await Promise.all([
    Promise.all(
      entries.map(async ({ manifest, url }) => {
        const module = (await importModule(urlOf(url))) as { default: ComponentClass };
        return [manifest.name, module.default] as const;
      }),
    ),
    Promise.all([...languages].map(async (tag) => [tag, await json<Catalog>(catalog.languages[tag] ?? '')] as const)),
  ]);
  const pack = buildLanguagePack(widget, widget.language, {
    manifests: Object.fromEntries(entries.map(({ manifest }) => [manifest.name, manifest])),
    catalogs: Object.fromEntries(catalogs),
  });
  return { sdk, components: Object.fromEntries(components), pack, assetsUrl: urlOf('./') };
}

let focalPointsSet: Promise<void> | undefined;

/** The renderer crops by custom properties of the page. Without them a picture is cropped around its centre. */
async function setFocalPoints(): Promise<void> {
  const points = await request<Record<string, Focus>>('GET', '/api/images/focal-points');
  for (const [name, { x, y }] of Object.entries(points))
    document.documentElement.style.setProperty(focusProperty(hashOfUpload(name)), `${x}% ${y}%`);
}

/** Draws a widget's first view as the editor's canvas does. */
export async function drawWidget(container: Element, widget: Widget): Promise<Canvas> {
  const document = { ...widget.document, views: widget.document.views.slice(0, 1) };
  void FontShelf.of(serverFonts).showFor(widget, window);
  if (findUploads(document).size) focalPointsSet ??= setFocalPoints().catch(console.error);
  const { sdk, components, pack, assetsUrl } = await loadForWidget({ ...widget, document });
  return new sdk.Canvas(container, { document, components, pack, environment: 'desktop', viewIndex: 0 }, { assetsUrl });
}
