import type { AbTest, TestedVariant } from '@claspo/common/api/abTests';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { formatRate } from '../shared/format';

export const nameOf = ({ name, number }: TestedVariant): string => name ?? t('Release {number}', { number });

export const winnerOf = ({ verdict, variants }: AbTest): TestedVariant | undefined =>
  variants.find(({ release }) => verdict.kind === 'winner' && release === verdict.release);

function whatIsMissing({ moreLeads: count, moreDays, assumedGain }: AbTest['verdict'] & { kind: 'tooEarly' }): string {
  const leads = assumedGain
    ? t(
        'Even a variant that is {gain} better takes about {count} more lead to show it.|Even a variant that is {gain} better takes about {count} more leads to show it.',
        { count, gain: formatRate(assumedGain) },
      )
    : t(
        'If the gap stays as it is, about {count} more lead will settle it.|If the gap stays as it is, about {count} more leads will settle it.',
        { count },
      );
  if (!moreDays) return leads;
  return `${leads} ${t('At this pace that is about {count} day.|At this pace that is about {count} days.', { count: moreDays })}`;
}

/** What the test has shown, as a headline and its reason. */
export function verdictOf(test: AbTest): [headline: string, reason: string] {
  const { verdict, variants, ended } = test;
  const winner = winnerOf(test);
  if (verdict.kind === 'winner' && winner) {
    const gain = formatRate(Math.floor(verdict.leastGain * 100) / 100);
    return [
      t('“{name}” wins', { name: nameOf(winner) }),
      verdict.leastGain < 0.01
        ? t('It brings more leads per visitor than any other variant, by more than chance explains.')
        : t('It brings at least {gain} more leads per visitor than any other variant, with 95% confidence.', { gain }),
    ];
  }
  if (verdict.kind === 'alike') {
    const leaders = variants.filter(({ isBehind }) => !isBehind).map((one) => t('“{name}”', { name: nameOf(one) }));
    return [
      t('{names} look alike', { names: new Intl.ListFormat(editorLanguage()).format(leaders) }),
      t('Any difference between them is under {margin}, so either is a sound choice.', {
        margin: formatRate(verdict.margin),
      }),
    ];
  }
  if (verdict.kind !== 'tooEarly')
    return [
      t('These variants cannot be compared'),
      t(
        'Visitors did not reach them in the planned shares. One may be failing to load, or a cache may hold an old script.',
      ),
    ];
  if (ended) return [t('No winner'), t('The test ended while the difference could still have been chance.')];
  return [t('Too early to tell'), `${t('The difference could be chance.')} ${whatIsMissing(verdict)}`];
}

export function endingOf({ ended, variants }: AbTest): string {
  const kept = variants.find(({ release }) => release === ended?.release);
  if (kept) return t('“{name}” was kept.', { name: nameOf(kept) });
  if (ended?.how === 'published') return t('A publish ended it.');
  return ended?.how === 'replaced' ? t('Another split took its place.') : t('Another release was made live.');
}
