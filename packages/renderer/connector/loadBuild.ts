import type { ComponentCatalog } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { buildLanguagePack } from '@claspo/common/i18n/buildLanguagePack';
import type { Catalog } from '@claspo/common/i18n/types';
import { matchLanguage } from '@claspo/common/languages/matchLanguage';
import { mapValues } from '@claspo/common/utils/mapValues';
import { own } from '@claspo/common/utils/objects';
import type { ComponentClass, WidgetOptions } from '../widget/types';

/** What sdk.js exports. The components of a build run only on that copy of the runtime. */
type Sdk = typeof import('../parts/core') & typeof import('../parts/canvas');

export interface LoadedBuild extends Pick<WidgetOptions, 'components' | 'pack' | 'validateOn'> {
  sdk: Sdk;
  assetsUrl: string;
}

async function fetchJson<T>(url: URL): Promise<T> {
  const response = await fetch(url, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${url.href} answered ${response.status}`);
  return (await response.json()) as T;
}

/** `folder` is bundled-components/, or the folder above it. */
async function findCatalog(folder: URL): Promise<{ base: URL; catalog: ComponentCatalog }> {
  const read = async (base: URL): ReturnType<typeof findCatalog> => ({
    base,
    catalog: await fetchJson<ComponentCatalog>(new URL('catalog.json', base)),
  });
  return read(folder)
    .catch(() => read(new URL('bundled-components/', folder)))
    .catch((cause: unknown) => {
      throw new Error(`staticResourcesUrl must lead to bundled-components/, and ${folder.href} does not`, { cause });
    });
}

/** Fetches the runtime, and the components and messages that the widget needs. */
export async function loadBuild(folder: URL, widget: Widget): Promise<LoadedBuild> {
  const { base, catalog } = await findCatalog(folder);
  const load = <Module>(url: string): Promise<Module> =>
    import(/* webpackIgnore: true */ /* @vite-ignore */ new URL(url, base).href) as Promise<Module>;

  const names = new Set([...walkNodes(widget.document.views)].map(({ node }) => node.name));
  const loadComponent = async (name: string): Promise<[string, ComponentClass]> => {
    const entry = own(catalog.components, name);
    if (!entry) throw new Error(`The document uses ${name}, which is not in the build`);
    return [name, (await load<{ default: ComponentClass }>(entry.url)).default];
  };
  const tags = new Set(['en', matchLanguage([widget.language], Object.keys(catalog.languages)) ?? 'en']);
  const loadMessages = async (tag: string): Promise<[string, Catalog]> => [
    tag,
    await fetchJson<Catalog>(new URL(catalog.languages[tag] ?? '', base)),
  ];
  const [sdk, components, catalogs] = await Promise.all([
    load<Sdk>(catalog.sdkUrl),
    Promise.all([...names].map(loadComponent)),
    Promise.all([...tags].map(loadMessages)),
  ]);
  await sdk.loadMergeTags();

  const manifests = mapValues(catalog.components, ({ manifest }) => manifest);
  return {
    sdk,
    assetsUrl: base.href,
    components: Object.fromEntries(components),
    pack: buildLanguagePack(widget, widget.language, { manifests, catalogs: Object.fromEntries(catalogs) }),
    validateOn: catalog.validateOn,
  };
}
