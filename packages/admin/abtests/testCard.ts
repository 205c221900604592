import type { AbTest, TestedVariant } from '@claspo/common/api/abTests';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { html, nothing, type TemplateResult } from 'lit';
import { Equal, Hourglass, TriangleAlert, Trophy } from 'lucide';
import { action } from '../shared/action';
import { formatCount, formatRate, formatTime } from '../shared/format';
import { actionsHeading, badge, cardHeader, table } from '../shared/parts';
import { canEdit } from '../shared/session';
import { keepVariant } from './keepVariant';
import { endingOf, nameOf, verdictOf, winnerOf } from './verdict';

type KeepButton = (variant: TestedVariant, label: string, kind?: string) => unknown;

const PICTURES = { winner: Trophy, alike: Equal, tooEarly: Hourglass, unbalanced: TriangleAlert };

/** Rates for each visitor are often under 1%, where one decimal would hide the difference. */
const finely = (rate: number | null): string =>
  rate && rate < 0.01
    ? rate.toLocaleString(editorLanguage(), { style: 'percent', maximumSignificantDigits: 2 })
    : formatRate(rate);

const hasRepeats = ({ variants }: AbTest): boolean => variants.some(({ repeats }) => repeats);

function verdict(test: AbTest, keepButton: KeepButton): TemplateResult {
  const [headline, reason] = verdictOf(test);
  const winner = winnerOf(test);
  return html`<div class="verdict row" data-kind=${test.verdict.kind}>
    ${icon(PICTURES[test.verdict.kind], 22)}
    <div>
      <h3>${headline}</h3>
      <p class="muted">${reason}</p>
    </div>
    ${winner ? keepButton(winner, t('Keep the winner'), 'primary') : nothing}
  </div>`;
}

/** Each rate as a point within its interval, all on one scale. */
function rates(test: AbTest): TemplateResult {
  const end = Math.max(...test.variants.map(({ interval }) => interval?.high ?? 0));
  const at = (rate: number): string => `${(rate / end) * 100}%`;
  const line = (variant: TestedVariant): TemplateResult => {
    const { rate, interval, leads } = variant;
    const range = interval
      ? t('likely {low} to {high}', { low: finely(interval.low), high: finely(interval.high) })
      : leads
        ? t('more leads than were counted')
        : t('nothing counted yet');
    return html`<li class=${variant === winnerOf(test) ? 'won' : ''}>
      <b class="truncate">${nameOf(variant)}</b>
      <span class="scale">
        ${
          interval
            ? html`<i class="span" style="left: ${at(interval.low)}; width: ${at(interval.high - interval.low)}"></i>
                <i class="point" style="left: ${at(rate ?? 0)}"></i>`
            : nothing
        }
      </span>
      <span class="figures"><b>${finely(rate)}</b> <span class="muted">${range}</span></span>
    </li>`;
  };
  return html`<ul class="rates" aria-label=${t('Rates with their intervals')}>
    ${test.variants.map(line)}
  </ul>`;
}

function counts(test: AbTest, keepButton: KeepButton): TemplateResult {
  const hasVisitors = test.basis === 'visitors';
  const columns: [string, (variant: TestedVariant) => string][] = [
    [t('Traffic'), ({ share }) => formatRate(share)],
    [t('Views', { meaning: 'count' }), ({ views }) => formatCount(views)],
    [t('Closes'), ({ closes }) => formatCount(closes)],
    [t('Leads'), ({ leads }) => formatCount(leads)],
    [hasVisitors ? t('Leads per visitor') : t('Leads per view'), ({ rate }) => finely(rate)],
  ];
  if (hasRepeats(test)) columns.splice(-1, 0, [t('Repeated leads'), ({ repeats }) => formatCount(repeats)]);
  if (hasVisitors) columns.splice(1, 0, [t('Visitors'), ({ visitors }) => formatCount(visitors)]);
  const row = (variant: TestedVariant): TemplateResult => {
    const { name, number } = variant;
    const label = name === null ? t('Keep release {number}', { number }) : t('Keep “{name}”', { name });
    return html`<tr>
      <th scope="row">
        <div class="row">
          <span class="truncate">${nameOf(variant)}</span>
          ${variant === winnerOf(test) ? badge(t('Winner'), 'success') : nothing}
          ${variant.isBehind ? badge(t('Behind')) : nothing}
        </div>
      </th>
      ${columns.map(([, text]) => html`<td class="number">${text(variant)}</td>`)}
      <td class="tools">${keepButton(variant, label)}</td>
    </tr>`;
  };
  const head = html`<th>${t('Variant')}</th>
    ${columns.map(([heading]) => html`<th class="number">${heading}</th>`)} ${actionsHeading()}`;
  return table(test.ended ? t('Test {number}', { number: test.number }) : t('Variants'), head, test.variants.map(row));
}

/** The result of a test, with the ways to end it while it runs. Needs `testCardStyles`. */
export function testCard(widgetId: string, test: AbTest, changed: () => unknown): TemplateResult {
  const { number, ended, basis } = test;
  const keepButton: KeepButton = (variant, label, kind = '') => {
    if (ended || !canEdit()) return nothing;
    // A refusal most often means that the test has ended elsewhere, which the page should then show.
    const keep = action(() => keepVariant(widgetId, test, variant).finally(changed));
    return html`<button class=${kind} @click=${keep}>${label}</button>`;
  };
  const from = formatTime(test.startedAt);
  const when = ended
    ? `${t('From {from} to {to}.', { from, to: formatTime(ended.at) })} ${endingOf(test)}`
    : t('Counted since the test began, {when}.', { when: from });
  const method =
    basis === 'visitors'
      ? t(
          'A rate is leads for each visitor who was given the variant, whether or not it showed, so different triggers and teasers compare fairly.',
        )
      : t(
          'No visitors were counted, so a rate is leads for each view. That is fair only if the variants show at the same moment.',
        );
  return html`<section class="card">
    ${cardHeader(t('Test {number}', { number }), when, ended ? badge(t('Ended')) : badge(t('Test running'), 'success'))}
    <div class="inside stack">${verdict(test, keepButton)} ${rates(test)}</div>
    ${counts(test, keepButton)}
    <footer>
      <p class="hint">
        ${method} ${hasRepeats(test) ? t('An email that came more than once counts once in a rate.') : nothing}
        ${t('The intervals are of 95% and hold however often you look. They may overlap and still leave a winner.')}
      </p>
    </footer>
  </section>`;
}
