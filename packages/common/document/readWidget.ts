import type { Limits } from '../build/types';
import { MEGABYTE } from '../files/formatBytes';
import { normalizeLanguage } from '../languages/tags';
import { isRecord } from '../utils/objects';
import { toText } from '../utils/toText';
import { differingTexts, fromClaspoExport, isAppearanceList, isClaspoExport } from './fromClaspoExport';
import { DEFAULT_LIMITS } from './limits';
import { LAYOUTS, type Problem, type Widget } from './types';
import { WidgetFormatError } from './WidgetFormatError';

/** Of stored widgets. A change of format raises it and brings a migration. */
const FORMAT_VERSION = 1;

/** Each level of nodes takes two levels of JSON, and props need some of their own. */
const JSON_DEPTH_MARGIN = 32;

const isLanguageTag = (tag: unknown): boolean =>
  typeof tag === 'string' && /^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i.test(tag) && !!normalizeLanguage(tag);

/** Runs before anything recursive does. */
function checkJson(json: unknown, limits: Limits): void {
  const pending: [value: unknown, depth: number][] = [[json, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [value, depth] = next;
    if (!value || typeof value !== 'object') continue;
    if (depth > limits.documentDepth * 2 + JSON_DEPTH_MARGIN) {
      throw new WidgetFormatError(
        `The document is nested too deeply: the limit is ${limits.documentDepth} levels`,
        'documentDepth',
      );
    }
    if (Object.hasOwn(value, '__proto__')) throw new WidgetFormatError('The key "__proto__" is not allowed');
    for (const child of Object.values(value)) pending.push([child, depth + 1]);
  }
  if (new TextEncoder().encode(JSON.stringify(json)).length > limits.documentBytes) {
    throw new WidgetFormatError(
      `The document is too large: the limit is ${+(limits.documentBytes / MEGABYTE).toFixed(2)} MB`,
      'documentBytes',
    );
  }
}

function nodeProblems(views: unknown[], limits: Limits): Problem[] {
  const problems: Problem[] = [];
  const ids = new Set<string>();
  let count = 0;

  const visit = (node: unknown, where: string, depth: number): void => {
    count++;
    if (count > limits.documentNodes) {
      throw new WidgetFormatError(
        `The document has too many nodes: the limit is ${limits.documentNodes.toLocaleString('en')} nodes`,
        'documentNodes',
      );
    }
    if (depth > limits.documentDepth) {
      throw new WidgetFormatError(
        `The document is nested too deeply: the limit is ${limits.documentDepth} levels`,
        'documentDepth',
      );
    }
    if (!isRecord(node)) {
      problems.push({ message: `${where} must be an object` });
      return;
    }
    const nodeId = typeof node.id === 'string' && node.id ? node.id : undefined;
    const report = (message: string): number => problems.push({ message: `${where}${message}`, nodeId });

    if (!nodeId || nodeId === '__proto__') report('.id must be a text that is not empty');
    else if (ids.has(nodeId)) report(`.id "${nodeId}" is used twice`);
    else ids.add(nodeId);
    if (typeof node.name !== 'string' || !node.name) report('.name must name a component');
    if (node.props != null && !isRecord(node.props)) report('.props must be an object');
    if (Array.isArray(node.children))
      node.children.forEach((child, index) => visit(child, `${where}.children[${index}]`, depth + 1));
    else if (node.children != null) report('.children must be a list');
  };
  views.forEach((view, index) => visit(view, `document.views[${index}]`, 1));
  return problems;
}

function* translationProblems(key: string, table: unknown): Generator<string> {
  if (table == null) return;
  if (!isRecord(table)) {
    yield `${key} must be an object with a key for each language`;
    return;
  }
  for (const [language, nodes] of Object.entries(table)) {
    if (!isLanguageTag(language))
      yield `${key} has the key "${language}", which is not a language tag such as "de" or "pt-BR"`;
    const wellFormed =
      isRecord(nodes) &&
      Object.values(nodes).every(
        (texts) => isRecord(texts) && Object.values(texts).every((text) => typeof text === 'string'),
      );
    if (!wellFormed) yield `${key}.${language} must have the shape { "<node id>": { "<prop path>": "<text>" } }`;
  }
}

function* widgetProblems({
  name,
  layout,
  language,
  document,
  display,
  formatVersion,
  ...rest
}: Record<string, unknown>): Generator<string> {
  if (typeof name !== 'string') yield 'name must be a text';
  if (!LAYOUTS.some((known) => known === layout)) yield `layout must be one of ${LAYOUTS.join(', ')}`;
  if (!isLanguageTag(language)) yield 'language must be a language tag such as "en" or "pt-BR"';
  if (display != null && !isRecord(display)) yield 'display must be an object';
  if (formatVersion != null && typeof formatVersion !== 'number') yield 'formatVersion must be a number';
  if (Number(formatVersion) > FORMAT_VERSION)
    yield `This widget has format version ${toText(formatVersion)}, and this Popsmith reads up to ${FORMAT_VERSION}: upgrade Popsmith`;
  if (!isRecord(document)) yield 'document must be an object with "shared" and "views"';
  else {
    if (!Array.isArray(document.views)) yield 'document.views must be a list';
    if (document.shared != null && !isRecord(document.shared)) yield 'document.shared must be an object';
  }
  yield* translationProblems('translations', rest.translations);
  yield* translationProblems('translationSources', rest.translationSources);
}

function readOwnShape(json: Record<string, unknown>, limits: Limits): Widget {
  checkJson(json, limits);
  const filled = {
    ...json,
    name: json.name ?? 'Untitled',
    layout: json.layout ?? 'BUILT_IN',
    language: json.language ?? 'en',
  };
  const views = isRecord(json.document) && Array.isArray(json.document.views) ? json.document.views : [];
  const problems = [...[...widgetProblems(filled)].map((message) => ({ message })), ...nodeProblems(views, limits)];
  if (problems.length) throw new WidgetFormatError(problems);
  const widget = filled as Widget;
  return {
    ...widget,
    document: { ...widget.document, shared: widget.document.shared ?? {} },
    formatVersion: FORMAT_VERSION,
  };
}

/**
 * Takes parsed JSON in our shape, a Claspo export, its list of appearances or a bare document, and keeps unknown keys.
 * It checks structure and limits only, so that an unfinished draft can be saved; `checkWidget` does the rest.
 */
export function readWidget(json: unknown, ownLimits: Partial<Limits> = {}): Widget {
  const limits = { ...DEFAULT_LIMITS, ...ownLimits };
  if (isAppearanceList(json)) return readWidget({ appearances: json }, limits);
  if (!isRecord(json)) throw new WidgetFormatError('A widget must be a JSON object, or a list of Claspo appearances');
  if (!isClaspoExport(json))
    return readOwnShape('views' in json && !('document' in json) ? { document: json } : json, limits);

  const imported = fromClaspoExport(json);
  const widget = readOwnShape(imported.widget, limits);
  for (const [language, copy] of Object.entries(imported.copies)) {
    const texts = differingTexts(widget.document, readOwnShape({ document: copy }, limits).document);
    widget.translations = { ...widget.translations, [language]: { ...texts, ...widget.translations?.[language] } };
  }
  return widget;
}
