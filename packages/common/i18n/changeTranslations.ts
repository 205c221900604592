import { toText } from '../utils/toText';

import { parsePath, type PathLike } from '../document/propPath';
import type { NodeTexts, Widget, WidgetNode } from '../document/types';
import { findNode, walkNodes } from '../document/walk';
import { inLanguage, languageKey, normalizeLanguage, sameLanguage } from '../languages/tags';
import type { Manifests } from '../manifest/types';
import { own } from '../utils/objects';
import { TextLookup } from './TextLookup';
import { SHARED } from './textPaths';

// All that changes a widget here does so in place: pass an Immer draft or a copy.

export type Translations = Pick<Widget, 'translations' | 'translationSources'>;
const TABLES = ['translations', 'translationSources'] as const;

export interface TextAddress {
  /** A node's id, or `shared`. */
  nodeId: string;
  path: PathLike;
  language: string;
}

export interface TranslationChange extends TextAddress {
  /** Empty or undefined removes the translation. */
  text: string | undefined;
}

/** The widget's own translation, with no fallback. */
export const getTranslation = (widget: Translations, { nodeId, path, language }: TextAddress): string | undefined =>
  own(own(inLanguage(widget.translations, language), nodeId), parsePath(path).join());

/** Reads what translations are made from. Catalogs are left out, so that a new Popsmith outdates nothing. */
export function sourceReader(
  widget: Widget,
  manifests: Manifests,
): (node: WidgetNode | undefined, path: string) => string {
  const lookup = new TextLookup(widget, widget.language, { manifests, catalogs: {} });
  return (node, path) => toText(lookup.find(node, path)?.message);
}

function put(byNode: NodeTexts, nodeId: string, path: string, text: string | undefined): void {
  const texts = { ...own(byNode, nodeId), [path]: text ?? '' };
  if (text === undefined) Reflect.deleteProperty(texts, path);
  if (Object.keys(texts).length) byNode[nodeId] = texts;
  else Reflect.deleteProperty(byNode, nodeId);
}

/** The texts that one of the widget's two tables holds for a language. What is missing on the way is made. */
function textsIn(draft: Widget, table: (typeof TABLES)[number], tag: string): NodeTexts {
  draft[table] ??= {};
  const byLanguage = draft[table];
  const key = languageKey(byLanguage, tag) ?? tag;
  byLanguage[key] ??= {};
  return byLanguage[key];
}

/** Starts offering a language. Returns the key that the widget holds it under. */
export function addLanguage(draft: Widget, language: string): string {
  const tag = languageKey(draft.translations, language) ?? normalizeLanguage(language);
  if (!tag) throw new Error(`"${language}" is not a language code, such as de or pt-BR`);
  if (sameLanguage(tag, draft.language)) throw new Error(`"${language}" is the widget's own language`);
  draft.translations ??= {};
  draft.translations[tag] ??= {};
  return tag;
}

export function removeLanguage(draft: Widget, language: string): void {
  for (const table of TABLES) {
    const key = languageKey(draft[table], language);
    if (key !== undefined) Reflect.deleteProperty(draft[table] ?? {}, key);
  }
}

/** As `setTranslation`, for a caller that knows which source text the translation was made from. */
export function writeTranslation(draft: Widget, change: TranslationChange, source: string): void {
  const { nodeId, text } = change;
  if (nodeId === '__proto__') throw new Error('A node cannot have the id "__proto__"');
  const tag = addLanguage(draft, change.language);
  const path = parsePath(change.path).join();
  put(textsIn(draft, 'translations', tag), nodeId, path, text || undefined);
  put(textsIn(draft, 'translationSources', tag), nodeId, path, text ? source : undefined);
}

/** Sets one translation and records its source text, by which it is later known to be outdated. */
export function setTranslation(draft: Widget, change: TranslationChange, manifests: Manifests): void {
  const node = findNode(draft.document.views, change.nodeId)?.node;
  if (!node && change.nodeId !== SHARED) throw new Error(`The widget has no node "${change.nodeId}"`);
  writeTranslation(draft, change, sourceReader(draft, manifests)(node, parsePath(change.path).join()));
}

const idsIn = (node: WidgetNode): string[] => [...walkNodes([node])].map((placed) => placed.node.id);

/** The translations of a node and of all inside it, as plain data for a clipboard. */
export function pickTranslations(widget: Translations, node: WidgetNode): Translations {
  const ids = idsIn(node);
  const pick = (byNode: NodeTexts): NodeTexts =>
    Object.fromEntries(ids.filter((id) => own(byNode, id)).map((id) => [id, { ...byNode[id] }]));
  return Object.fromEntries(
    TABLES.map((table) => [
      table,
      Object.fromEntries(Object.entries(widget[table] ?? {}).map(([tag, byNode]) => [tag, pick(byNode)])),
    ]),
  );
}

/** Gives copied nodes their originals' translations, in the languages that the draft offers. `newIds` is old → new. */
export function copyTranslations(draft: Widget, newIds: ReadonlyMap<string, string>, from: Translations = draft): void {
  for (const table of TABLES)
    for (const tag of Object.keys(draft.translations ?? {}))
      for (const [oldId, newId] of newIds) {
        const texts = own(inLanguage(from[table], tag), oldId);
        if (texts) textsIn(draft, table, tag)[newId] = { ...texts };
      }
}

/** Forgets the translations of a node and of all inside it. */
export function dropTranslations(draft: Widget, node: WidgetNode): void {
  const ids = idsIn(node);
  for (const table of TABLES)
    for (const byNode of Object.values(draft[table] ?? {})) for (const id of ids) Reflect.deleteProperty(byNode, id);
}

/**
 * Makes translations follow the items of a list prop, which they address by index. `oldIndexes` has, for each item of
 * the changed list, its index before the change, or -1 for a new item.
 */
export function reorderTranslations(draft: Widget, nodeId: string, listPath: PathLike, oldIndexes: number[]): void {
  const prefix = `${parsePath(listPath).join()},`;
  const move = ([path, text]: [string, string]): [string, string][] => {
    if (!path.startsWith(prefix)) return [[path, text]];
    const [index, ...rest] = path.slice(prefix.length).split(',');
    return oldIndexes.flatMap((old, now) => (String(old) === index ? [[prefix + [now, ...rest].join(), text]] : []));
  };
  for (const table of TABLES)
    for (const byNode of Object.values(draft[table] ?? {})) {
      const texts = own(byNode, nodeId);
      if (texts) byNode[nodeId] = Object.fromEntries(Object.entries(texts).flatMap(move));
    }
}
