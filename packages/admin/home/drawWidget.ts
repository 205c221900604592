import type { ComponentCatalog } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { buildLanguagePack } from '@claspo/common/i18n/buildLanguagePack';
import type { Catalog } from '@claspo/common/i18n/types';
import { matchLanguage } from '@claspo/common/languages/matchLanguage';
import { own } from '@claspo/common/utils/objects';
import type { Canvas } from '@claspo/renderer/canvas/Canvas';
import type { ComponentClass } from '@claspo/renderer/widget/types';
import { request } from '@popsmith/ui/api';
import { serverUrl } from '@popsmith/ui/serverUrl';

const urlOf = (path: string): string => new URL(path, new URL(serverUrl('/bundled-components/'), location.href)).href;

const fetched = new Map<string, Promise<unknown>>();

function json<Value>(path: string): Promise<Value> {
  if (!fetched.has(path)) fetched.set(path, request('GET', urlOf(path)));
  return fetched.get(path) as Promise<Value>;
}

const load = <Module>(path: string): Promise<Module> => import(/* webpackIgnore: true */ urlOf(path));

/** Draws a widget's first view as the editor's canvas does, fetching only the components that it uses. */
export async function drawWidget(container: Element, widget: Widget): Promise<Canvas> {
  const catalog = await json<ComponentCatalog>('catalog.json');
  const views = widget.document.views.slice(0, 1);
  const names = new Set([...walkNodes(views)].map(({ node }) => node.name));
  const entries = [...names].flatMap((name) => own(catalog.components, name) ?? []);
  const languages = new Set(['en', matchLanguage([widget.language], Object.keys(catalog.languages)) ?? 'en']);

  const sdk = await load<{ Canvas: typeof Canvas }>(catalog.sdkUrl);
  const [components, catalogs] = await Promise.all([
    Promise.all(
      entries.map(async ({ manifest, url }) => {
        const module = await load<{ default: ComponentClass }>(url);
        return [manifest.name, module.default] as const;
      }),
    ),
    Promise.all([...languages].map(async (tag) => [tag, await json<Catalog>(catalog.languages[tag] ?? '')] as const)),
  ]);
  const document = { ...widget.document, views };
  const pack = buildLanguagePack({ ...widget, document }, widget.language, {
    manifests: Object.fromEntries(entries.map(({ manifest }) => [manifest.name, manifest])),
    catalogs: Object.fromEntries(catalogs),
  });
  return new sdk.Canvas(
    container,
    { document, components: Object.fromEntries(components), pack, environment: 'desktop', viewIndex: 0 },
    { assetsUrl: urlOf('./') },
  );
}
