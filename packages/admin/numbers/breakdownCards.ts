import type { Breakdown, Numbers } from '@claspo/common/api/numbers';
import type { Counts } from '@claspo/common/api/types';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { css, html, nothing, type TemplateResult } from 'lit';
import { formatCount, formatRate } from '../shared/format';
import { cardHeader, table } from '../shared/parts';
import { shareBar } from './shareBar';

const ROWS_AT_FIRST = 8;

export const breakdownStyles = css`
  .breakdowns {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 20px;

    & > :last-child {
      grid-column: 1 / -1;
    }

    & tbody th {
      width: 100%;
      font-weight: 500;
      overflow-wrap: anywhere;
      white-space: normal;
    }

    & .share {
      margin-top: 4px;
    }

    @media (max-width: 900px) {
      grid-template-columns: minmax(0, 1fr);
    }

    @media (max-width: 600px) {
      & :is(th, td).number {
        padding-inline-start: 0;
      }

      & thead th {
        white-space: normal;
      }
    }
  }
`;

interface Card {
  title: string;
  text: string;
  /** The heading of the first column. */
  column: string;
  breakdown: Breakdown;
  nameOf(value: string): string;
}

/** Which cards show all their rows, by title. */
export interface Unfolded {
  has(title: string): boolean;
  toggle(title: string): void;
}

const isCounted = ({ views, leads }: Counts): boolean => views + leads > 0;

function languageName(tag: string): string {
  const name = new Intl.DisplayNames(editorLanguage(), { type: 'language' }).of(tag) ?? tag;
  return name.charAt(0).toLocaleUpperCase(editorLanguage()) + name.slice(1);
}

function card({ title, text, column, breakdown, nameOf }: Card, allViews: number, unfolded: Unfolded): TemplateResult {
  const { items, none, other, unknown } = breakdown;
  const row = (name: unknown, counts: Counts): unknown =>
    isCounted(counts)
      ? html`<tr>
          <th scope="row">${name}${shareBar(counts.views, allViews)}</th>
          <td class="number">${formatCount(counts.views)}</td>
          <td class="number">${formatCount(counts.leads)}</td>
          <td class="number">${formatRate(counts.conversionRate)}</td>
        </tr>`
      : nothing;
  const rest = (name: string, counts: Counts): unknown => row(html`<span class="muted">${name}</span>`, counts);
  const isUnfolded = unfolded.has(title);
  const rows = [
    ...(isUnfolded ? items : items.slice(0, ROWS_AT_FIRST)).map((item) =>
      row(html`<bdi>${nameOf(item.value)}</bdi>`, item),
    ),
    rest(t('No UTM source'), none),
    rest(t('All others'), other),
    rest(t('Not known'), unknown),
  ];
  const head = html`<th>${column}</th>
    <th class="number">${t('Views', { meaning: 'count' })}</th>
    <th class="number">${t('Leads')}</th>
    <th class="number">${t('Conversion rate')}</th>`;
  const more = html`<footer>
    <div>
      <button aria-expanded=${isUnfolded} @click=${() => unfolded.toggle(title)}>
        ${isUnfolded ? t('Show fewer') : t('Show {number} more', { number: items.length - ROWS_AT_FIRST })}
      </button>
    </div>
  </footer>`;
  return html`<section class="card">
    ${cardHeader(title, text)} ${table(title, head, rows)} ${items.length > ROWS_AT_FIRST ? more : nothing}
  </section>`;
}

export function breakdownCards({ devices, languages, sources, total }: Numbers, unfolded: Unfolded): TemplateResult {
  const cards: Card[] = [
    {
      title: t('By device'),
      text: t('Told by the width of the window.'),
      column: t('Device'),
      breakdown: devices,
      nameOf: (device) => (device === 'mobile' ? t('Mobile') : t('Desktop')),
    },
    {
      title: t('By language'),
      text: t('The language in which the widget showed.'),
      column: t('Language'),
      breakdown: languages,
      nameOf: languageName,
    },
    {
      title: t('By UTM source'),
      text: t('Add ?utm_source=newsletter, or any other name, to the links that lead to your site.'),
      column: t('Source'),
      breakdown: sources,
      nameOf: (source) => source,
    },
  ];
  const hasUnknown = cards.some(({ breakdown }) => isCounted(breakdown.unknown));
  return html`
    <div class="breakdowns">${cards.map((one) => card(one, total.views, unfolded))}</div>
    ${hasUnknown ? html`<p class="hint">${t('“Not known” comes from older releases, or from a widget that does not keep the source of its leads.')}</p>` : nothing}
  `;
}
