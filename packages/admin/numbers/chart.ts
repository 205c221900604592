import type { Stats } from '@claspo/common/api/types';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, svg, type TemplateResult } from 'lit';
import { formatCount, formatDay, formatRate } from '../shared/format';
import { describeCounts } from '../shared/countCells';

const HEIGHT = 260;
const STEPS = 4;
const MOST_DAY_LABELS = 6;
const BARS = ['views', 'closes', 'leads'] as const;
/** As fractions of a day's width: the room before its first bar, the step to the next, and a bar itself. */
const BAR = { inset: 0.14, pitch: 0.25, width: 0.22 };

export const chartStyles = css`
  .views {
    --series: #aaa5f5;
  }

  .closes {
    --series: #cfcfdb;
  }

  .leads {
    --series: var(--ui-accent-strong);
  }

  .rate {
    --series: #0b8a6b;
  }

  .chart {
    display: block;
    width: calc(100% - 96px);
    margin: 12px 48px 28px;
    overflow: visible;

    & text {
      fill: var(--ui-muted);
      font-size: 11px;
    }

    & .grid {
      stroke: var(--ui-line);
    }

    & rect {
      fill: var(--series, transparent);
    }

    & .rate {
      fill: var(--series);
    }

    & line.rate {
      stroke: var(--series);
      stroke-width: 2;
    }

    & .day:hover {
      fill: rgb(28 27 41 / 0.06);
    }
  }
`;

/** The top of an axis whose steps are round numbers, and at least `unit`. */
function axisTop(largest: number, unit: number): number {
  const rough = Math.max(largest / STEPS, unit);
  const power = 10 ** Math.floor(Math.log10(rough));
  return STEPS * power * ([1, 2, 3, 4, 5, 6, 8].find((step) => step * power >= rough) ?? 10);
}

/** Counts as bars against the left axis, and the conversion rate as a line against the right. Widths are in percent. */
export function chart(days: Stats['days']): TemplateResult {
  const topCount = axisTop(Math.max(...days.flatMap((day) => BARS.map((bar) => day[bar]))), 1);
  const topRate = axisTop(Math.max(...days.map(({ conversionRate }) => conversionRate ?? 0)), 0.01);
  const x = (at: number): string => `${(100 * at) / days.length}%`;
  const y = (fraction: number): number => HEIGHT * (1 - fraction);
  const labelEvery = Math.ceil(days.length / (MOST_DAY_LABELS + 1));

  const grid = Array.from({ length: STEPS + 1 }, (_, step) => {
    const part = step / STEPS;
    return svg`<line class="grid" x2="100%" y1=${y(part)} y2=${y(part)} />
      <text dx="-10" dy="4" y=${y(part)} text-anchor="end">${formatCount(topCount * part)}</text>
      <text x="100%" dx="10" dy="4" y=${y(part)}>${formatRate(topRate * part)}</text>`;
  });
  const bars = days.map((day, index) =>
    BARS.map((bar, slot) => {
      const part = day[bar] / topCount;
      return svg`<rect class=${bar} rx="2" x=${x(index + BAR.inset + slot * BAR.pitch)} width=${x(BAR.width)} y=${y(part)} height=${HEIGHT * part} />`;
    }),
  );
  // A day without views has no rate, and leaves a gap in the line.
  const line = days.map(({ conversionRate: rate }, index) => {
    if (rate === null) return '';
    const before = days[index - 1]?.conversionRate;
    const [atX, atY] = [x(index + 0.5), y(rate / topRate)];
    return svg`<circle class="rate" r="3" cx=${atX} cy=${atY} />
      ${before == null ? '' : svg`<line class="rate" x1=${x(index - 0.5)} y1=${y(before / topRate)} x2=${atX} y2=${atY} />`}`;
  });
  const labels = days.map((day, index) => {
    const facts = [formatDay(day.day), ...describeCounts(day).map(({ name, text }) => `${name}: ${text}`)];
    const isLabelled = (days.length - 1 - index) % labelEvery === 0;
    return svg`<rect class="day" x=${x(index)} width=${x(1)} height=${HEIGHT}><title>${facts.join('\n')}</title></rect>
      ${isLabelled ? svg`<text class="date" x=${x(index + 0.5)} y=${HEIGHT + 20} text-anchor="middle">${facts[0]}</text>` : ''}`;
  });

  return html`
    <svg class="chart" height=${HEIGHT} role="img" aria-label=${t('Views, closes, leads and conversion rate by day')}>
      ${grid} ${bars} ${line} ${labels}
    </svg>
  `;
}
