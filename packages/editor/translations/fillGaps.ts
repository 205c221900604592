import { writeTranslation, type TranslationChange } from '@claspo/common/i18n/changeTranslations';
import { comparePlaceholders } from '@claspo/common/i18n/placeholders';
import { WidgetTexts, type TextRow } from '@claspo/common/i18n/WidgetTexts';
import { t } from '@popsmith/ui/i18n/t';
import type { EditorStore } from '../state/types';

export const textsOf = ({ state }: EditorStore): WidgetTexts => new WidgetTexts(state.widget, state);

const gapsIn = (texts: WidgetTexts, language: string): TextRow[] =>
  texts.rows().filter((row) => row.source && texts.cell(row, language).status === 'missing');

function isUsable(source: string, answer: unknown): answer is string {
  if (typeof answer !== 'string' || !answer.trim()) return false;
  const { lost, unknown } = comparePlaceholders(source, answer);
  return !lost.length && !unknown.length;
}

/** Asks the `translate` hook for the missing texts of one language, as one undo step. Answers with how many it set. */
export async function fillGaps(store: EditorStore, language: string, signal: AbortSignal): Promise<number> {
  const sources = [...new Set(gapsIn(textsOf(store), language).map(({ source }) => source))];
  if (!sources.length) return 0;
  const from = store.state.widget.language;
  const answers = await store.config.translate?.({ texts: [...sources], from, to: language, signal });
  if (!Array.isArray(answers) || answers.length !== sources.length)
    throw new Error(t('The translator did not answer with one text for each that it was given.'));

  // The widget may have changed meanwhile, and what was typed in that time stays.
  const texts = textsOf(store);
  if (signal.aborted || !texts.languages.includes(language)) return 0;
  const changes = gapsIn(texts, language).flatMap(({ node, nodeId, path, source }): [TranslationChange, string][] => {
    const text: unknown = answers[sources.indexOf(source)];
    return isUsable(source, text) ? [[{ nodeId, path, language, text }, texts.recordedSource(node, path)]] : [];
  });
  store.run({
    name: 'fillGaps',
    apply: (draft) => changes.forEach(([change, source]) => writeTranslation(draft, change, source)),
  });
  return changes.length;
}
