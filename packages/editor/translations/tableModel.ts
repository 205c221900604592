import { walkNodes } from '@claspo/common/document/walk';
import type { TextRow, WidgetTexts } from '@claspo/common/i18n/WidgetTexts';
import { isMailPath } from '@claspo/common/i18n/mailPaths';
import { isPrizeLabelPath } from '@claspo/common/prizes/labels';
import { t } from '@popsmith/ui/i18n/t';
import { viewLabel } from '../state/labels';

export type Filter = 'all' | 'missing' | 'outdated';

const hasStatus = (texts: WidgetTexts, row: TextRow, language: string, status: Filter): boolean =>
  !!row.source && texts.cell(row, language).status === status;

export function matchingKeys(texts: WidgetTexts, rows: TextRow[], filter: Filter, search: string): Set<string> {
  const wanted = search.trim().toLowerCase();
  const contains = (row: TextRow): boolean =>
    [row.key, row.source, ...texts.languages.map((language) => texts.cell(row, language).text)].some((text) =>
      text.toLowerCase().includes(wanted),
    );
  const passes = (row: TextRow): boolean =>
    filter === 'all' || texts.languages.some((language) => hasStatus(texts, row, language, filter));
  return new Set(rows.filter((row) => passes(row) && (!wanted || contains(row))).map(({ key }) => key));
}

/** By view, then the texts of the whole widget. */
export function groupRows(texts: WidgetTexts, rows: TextRow[]): { title: string; rows: TextRow[] }[] {
  const groups = texts.widget.document.views.map((view, index) => {
    const ids = new Set([...walkNodes([view])].map(({ node }) => node.id));
    return { title: viewLabel(view, index), rows: rows.filter(({ node }) => node && ids.has(node.id)) };
  });
  const ofWidget = rows.filter(({ node }) => !node);
  const mail = { title: t('Mail'), rows: ofWidget.filter(({ path }) => isMailPath(path)) };
  const prizes = { title: t('Prizes'), rows: ofWidget.filter(({ path }) => isPrizeLabelPath(path)) };
  const shared = {
    title: t('Messages of the whole widget'),
    rows: ofWidget.filter(({ path }) => !isMailPath(path) && !isPrizeLabelPath(path)),
  };
  return [...groups, prizes, mail, shared].filter((group) => group.rows.length);
}
