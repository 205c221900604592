import type { CatalogEntry, ComponentCatalog } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import type { Catalog } from '@claspo/common/i18n/types';
import { matchLanguage } from '@claspo/common/languages/matchLanguage';
import { offeredLanguages, withParents } from '@claspo/common/languages/tags';
import { mapValues } from '@claspo/common/utils/mapValues';
import type { EditorConfig } from '../config';
import type { Store } from './Store';
import type { EditorState } from './types';

export type Resources = Pick<EditorState, 'catalog' | 'manifests' | 'catalogs' | 'displayConditions'>;

export const assetsUrl = ({ componentsUrl }: EditorConfig): string =>
  new URL(componentsUrl.replace(/\/?$/, '/'), document.baseURI).href;

async function fetchJson<T>(url: string): Promise<T> {
  const response = await fetch(url, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return (await response.json()) as T;
}

/** With every URL made absolute. */
export async function fetchCatalog(config: EditorConfig): Promise<ComponentCatalog> {
  const base = assetsUrl(config);
  const catalog = await fetchJson<ComponentCatalog>(`${base}catalog.json`);
  const absolute = (url: string): string => new URL(url, base).href;
  const entryOf = (entry: CatalogEntry): CatalogEntry => ({
    ...entry,
    url: absolute(entry.url),
    editorUrl: entry.editorUrl && absolute(entry.editorUrl),
    iconUrl: entry.iconUrl && absolute(entry.iconUrl),
    thumbnailUrl: entry.thumbnailUrl && absolute(entry.thumbnailUrl),
  });
  return {
    ...catalog,
    sdkUrl: absolute(catalog.sdkUrl),
    displayConditionsUrl: catalog.displayConditionsUrl && absolute(catalog.displayConditionsUrl),
    components: mapValues(catalog.components, entryOf),
    languages: mapValues(catalog.languages, absolute),
  };
}

function catalogNames(widget: Widget, catalog: ComponentCatalog): string[] {
  const available = Object.keys(catalog.languages);
  const tags = ['en', ...offeredLanguages(widget).flatMap((language) => withParents(language))];
  return [...new Set(tags.flatMap((tag) => matchLanguage([tag], available) ?? []))];
}

async function fetchCatalogs(names: string[], { languages }: ComponentCatalog): Promise<Record<string, Catalog>> {
  const fetched = names.map(async (name) => [name, await fetchJson<Catalog>(languages[name] ?? '')] as const);
  return Object.fromEntries(await Promise.all(fetched));
}

async function importDisplayConditions(url: string | undefined): Promise<Resources['displayConditions']> {
  if (!url) return undefined;
  return ((await import(/* webpackIgnore: true */ url)) as { default: Resources['displayConditions'] }).default;
}

export async function loadResources(widget: Widget, catalog: ComponentCatalog): Promise<Resources> {
  const [catalogs, displayConditions] = await Promise.all([
    fetchCatalogs(catalogNames(widget, catalog), catalog),
    importDisplayConditions(catalog.displayConditionsUrl),
  ]);
  return { catalog, catalogs, displayConditions, manifests: mapValues(catalog.components, ({ manifest }) => manifest) };
}

/** Fetches a language's catalog when the widget starts to offer that language. */
export function followLanguages(store: Store, signal: AbortSignal): void {
  let offered = offeredLanguages(store.state.widget).join();
  store.subscribe(() => {
    const { widget, catalog, catalogs } = store.state;
    const nowOffered = offeredLanguages(widget).join();
    if (nowOffered === offered) return;
    offered = nowOffered;
    const missing = catalogNames(widget, catalog).filter((name) => !catalogs[name]);
    if (!missing.length) return;
    fetchCatalogs(missing, catalog).then(
      (fetched) => store.setResources({ catalogs: { ...store.state.catalogs, ...fetched } }),
      console.error,
    );
  }, signal);
}
