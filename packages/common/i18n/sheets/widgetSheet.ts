import type { Widget } from '../../document/types';
import { walkNodes } from '../../document/walk';
import { languageKey, normalizeLanguage, sameLanguage } from '../../languages/tags';
import { toArray } from '../../utils/objects';
import { addLanguage, writeTranslation, type TranslationChange } from '../changeTranslations';
import { comparePlaceholders } from '../placeholders';
import { errorKeyOf, errorPath, messageKeyOf } from '../textPaths';
import type { TextRow, WidgetTexts } from '../WidgetTexts';
import type { Sheet } from './parseSheet';
import { placeholderProblems, sameText, sheetCells, type Findings } from './sheetCells';
import { SheetError, sheetProblem, type SheetProblem } from './SheetError';
import { writeSheet } from './writeSheet';

export interface ImportPlan {
  changes: (TranslationChange & { source: string })[];
  addedLanguages: string[];
  warnings: SheetProblem[];
}

/** An empty cell is a missing translation. Catalog messages that need no work are left out. */
export function widgetSheetRows(texts: WidgetTexts): string[][] {
  const { widget, languages } = texts;
  const needsTranslator = (row: TextRow): boolean =>
    row.kind !== 'message' ||
    !!texts.recordedSource(undefined, row.path) ||
    languages.some((language) => texts.cell(row, language).status !== 'inherited');
  const lines = texts
    .rows()
    .filter(needsTranslator)
    .map((row) => [row.key, row.source, ...languages.map((language) => texts.cell(row, language).text)]);
  return [['key', widget.language, ...languages], ...lines];
}

export const exportWidgetSheet = (texts: WidgetTexts): string => writeSheet(widgetSheetRows(texts));

/** Besides the texts that exist, a sheet may give a field its own wording of any known message. */
function keyFinder(texts: WidgetTexts): { keys: string[]; find(key: string): TextRow | undefined } {
  const nodes = new Map([...walkNodes(texts.widget.document.views)].map(({ node }) => [node.id, node]));
  const shared = texts.ofShared();
  const messageKeys = shared.map(({ path }) => messageKeyOf(path));
  const all = [...[...nodes.values()].flatMap((node) => texts.ofNode(node)), ...shared];
  const rows = new Map(all.map((row) => [row.key, row]));

  function fieldMessage(key: string): TextRow | undefined {
    const colon = key.lastIndexOf(':');
    const node = nodes.get(key.slice(0, colon));
    const errorKey = errorKeyOf(key.slice(colon + 1));
    const control = node && texts.propsOf(node).control;
    const isKnown = [...messageKeys, ...toArray(control?.validation?.validator)].includes(errorKey);
    return control && errorKey && isKnown ? texts.row(node, errorPath(errorKey)) : undefined;
  }
  return { keys: [...rows.keys()], find: (key) => rows.get(key) ?? fieldMessage(key) };
}

/** Works out what a sheet would change, or throws a `SheetError` with every problem. An empty cell changes nothing. */
export function planImport(texts: WidgetTexts, sheet: Sheet): ImportPlan {
  const { widget } = texts;
  const findings: Findings = { problems: [], warnings: [...sheet.warnings] };
  const { keys, find } = keyFinder(texts);
  const ownLanguage = normalizeLanguage(widget.language) ?? widget.language;
  const changes: ImportPlan['changes'] = [];

  for (const cell of sheetCells(sheet, keys, find, findings)) {
    const { target, language, text, row } = cell;
    if (sameLanguage(language, ownLanguage)) {
      // The sheet may be older than the widget, so its source column must not undo later edits.
      const template = 'The {language} text differs from the widget’s, which was kept. Change it in the editor.';
      if (!sameText(text, target.source)) findings.warnings.push(sheetProblem(template, { language }, row));
    } else if (!sameText(text, texts.cell(target, language).text)) {
      const seen = cell.texts[ownLanguage] ?? target.source;
      const source = sameText(seen, target.source) ? texts.recordedSource(target.node, target.path) : seen;
      findings.problems.push(...placeholderProblems(comparePlaceholders(target.source, text), cell));
      changes.push({ nodeId: target.nodeId, path: target.path, language, text, source });
    }
  }
  if (findings.problems.length) throw new SheetError(findings.problems);

  const isNew = (language: string): boolean =>
    !sameLanguage(language, ownLanguage) &&
    languageKey(widget.translations, language) === undefined &&
    sheet.rows.some((row) => row.texts[language]);
  return { changes, addedLanguages: sheet.languages.filter(isNew), warnings: findings.warnings };
}

export function applyImport(draft: Widget, { changes, addedLanguages }: ImportPlan): void {
  for (const language of addedLanguages) addLanguage(draft, language);
  for (const change of changes) writeTranslation(draft, change, change.source);
}
