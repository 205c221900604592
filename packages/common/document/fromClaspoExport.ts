import { looselyEqual } from '../utils/looselyEqual';
import { isRecord } from '../utils/objects';
import { getAtPath } from './propPath';
import { LAYOUTS, type NodeTexts, type WidgetDocument } from './types';
import { walkNodes } from './walk';
import { WidgetFormatError } from './WidgetFormatError';

const DEEPEST_TEXT_PATH = 6;

export const isClaspoExport = (json: Record<string, unknown>): boolean =>
  'appearances' in json && !('document' in json);

/** Claspo's advanced backend keeps these in a file of their own, beside the widget's model. */
export const isAppearanceList = (json: unknown): json is unknown[] =>
  Array.isArray(json) &&
  json.some((item) => isRecord(item) && ('origin' in item || 'sync' in item || typeof item.document === 'string'));

/** Claspo keeps documents and translations as JSON inside a string. */
function unpack(value: unknown, where: string): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value.trim() || 'null') : value;
  } catch (error) {
    throw new WidgetFormatError(`${where} is not valid JSON: ${(error as Error).message}`);
  }
}

function* textsIn(value: unknown, path: string[]): Generator<[string, string]> {
  if (typeof value === 'string') yield [path.join(), value];
  else if (isRecord(value) && path.length < DEEPEST_TEXT_PATH)
    for (const [key, child] of Object.entries(value)) yield* textsIn(child, [...path, key]);
}

/** Another language's copy of the document, as the texts in which it differs. */
export function differingTexts(original: WidgetDocument, translated: WidgetDocument): NodeTexts {
  const originals = new Map([...walkNodes(original.views)].map(({ node }) => [node.id, node.props]));
  const texts: NodeTexts = {};
  for (const { node } of walkNodes(translated.views)) {
    const changed = ['content', 'control,options', 'control,validation,validationErrors']
      .flatMap((path) => [...textsIn(getAtPath(node.props, path), [path])])
      .filter(([path, text]) => !looselyEqual(text, getAtPath(originals.get(node.id), path)));
    if (originals.has(node.id) && changed.length) texts[node.id] = Object.fromEntries(changed);
  }
  return texts;
}

export interface ClaspoImport {
  /** In our shape, not yet checked. */
  widget: Record<string, unknown>;
  /** Languages that came as whole documents. */
  copies: Record<string, unknown>;
}

/** Takes the name, layout, document and languages. Claspo's account and editor bookkeeping has no meaning here. */
export function fromClaspoExport(json: Record<string, unknown>): ClaspoImport {
  const appearances = Array.isArray(json.appearances) ? json.appearances.filter(isRecord) : [];
  const origin = appearances.find((appearance) => appearance.origin) ?? appearances[0];
  if (!origin?.document) {
    throw new WidgetFormatError(
      'This Claspo export has no appearance with a document. If it is the model of a widget, import the file beside it that holds the list of appearances: it starts with "[", and each item has a "document"',
    );
  }

  const where = (appearance: Record<string, unknown>, key: string): string =>
    `appearances[${appearances.indexOf(appearance)}].${key}`;
  const others = appearances.filter((appearance) => appearance !== origin && typeof appearance.language === 'string');
  const byLanguage = (key: string): [string, unknown][] =>
    others.map((other) => [String(other.language), unpack(other[key], where(other, key))]);
  const layout = getAtPath(json, 'config,config,type');
  const widget = {
    name: json.name,
    layout: LAYOUTS.find((known) => known === layout) ?? 'DETACHED',
    language: origin.language || 'en',
    document: unpack(origin.document, where(origin, 'document')),
    ...(others.length > 0 && {
      translations: Object.fromEntries(byLanguage('translations').map(([language, texts]) => [language, texts ?? {}])),
    }),
  };
  return { widget, copies: Object.fromEntries(byLanguage('document').filter(([, copy]) => copy)) };
}
