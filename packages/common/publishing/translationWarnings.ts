import type { Build } from '../build/types';
import type { Warning, Widget } from '../document/types';
import { WidgetTexts, type TextRow } from '../i18n/WidgetTexts';
import { mapValues } from '../utils/mapValues';
import { worded } from './worded';

const QUOTED_LENGTH = 40;

const wordsOf = ({ source }: TextRow): string =>
  source
    .replace(/<[^<>]*>|&\w+;/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

/** A price, an emoji or a merge tag reads the same in every language. */
const needsTranslation = (row: TextRow): boolean => /\p{L}/u.test(wordsOf(row).replace(/{{[^{}]*}}/g, ''));

function quote(row: TextRow): string {
  const letters = [...wordsOf(row)];
  return letters.length > QUOTED_LENGTH ? `${letters.slice(0, QUOTED_LENGTH).join('').trim()}…` : letters.join('');
}

/** One warning for each language and fault, which points at the first text that has it. */
export function* translationWarnings(widget: Widget, { components, catalogs }: Build): Generator<Warning> {
  const texts = new WidgetTexts(widget, { manifests: mapValues(components, ({ manifest }) => manifest), catalogs });
  if (!texts.languages.length) return;
  const rows = texts.rows().filter(({ source }) => source);

  for (const language of texts.languages) {
    const missing = rows.filter((row) => needsTranslation(row) && texts.cell(row, language).status === 'missing');
    if (missing[0]) {
      yield {
        code: 'MISSING_TRANSLATION',
        nodeId: missing[0].node?.id,
        ...worded(
          '{language}: {count} text is not translated, “{text}”.|{language}: {count} texts are not translated, such as “{text}”.',
          { language, count: missing.length, text: quote(missing[0]) },
        ),
      };
    }
    const outdated = rows.filter((row) => texts.cell(row, language).status === 'outdated');
    if (outdated[0]) {
      yield {
        code: 'OUTDATED_TRANSLATION',
        nodeId: outdated[0].node?.id,
        ...worded(
          '{language}: {count} text has changed since it was translated, “{text}”.|{language}: {count} texts have changed since they were translated, such as “{text}”.',
          { language, count: outdated.length, text: quote(outdated[0]) },
        ),
      };
    }
  }
}
