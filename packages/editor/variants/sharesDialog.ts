import type { VariantSummary } from '@claspo/common/api/abTests';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { css, html } from 'lit';

const styles = css`
  .share {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 72px auto;
    gap: 6px 8px;
    align-items: center;
    font-weight: 600;
  }

  .track {
    grid-column: 1 / -1;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--ui-hover);

    & > i {
      display: block;
      height: 100%;
      background: var(--ui-accent);
    }
  }
`;

function faultOf(percents: number[]): string | undefined {
  if (percents.some((percent) => !Number.isInteger(percent) || percent < 0))
    return t('Use whole numbers from 0 to 100.');
  const total = percents.reduce((sum, percent) => sum + percent, 0);
  if (total !== 100) return t('The shares come to {total}%, and must come to 100%.', { total });
  if (percents.filter(Boolean).length < 2) return t('A test needs at least two variants with a share.');
}

/** Asks what part of the visitors each variant gets. Answers percents by the variant's id. */
export function sharesDialog(variants: VariantSummary[]): Promise<Record<string, number> | undefined> {
  const even = Math.floor(100 / variants.length);
  const percents = variants.map((_, index) => (index ? even : 100 - even * (variants.length - 1)));
  return openDialog({
    title: t('Start the test'),
    width: 480,
    styles,
    content(close, refresh) {
      const fault = faultOf(percents);
      const set = (index: number, { valueAsNumber: percent }: HTMLInputElement): void => {
        percents[index] = percent;
        if (percents.length === 2 && percent >= 0 && percent <= 100) percents[1 - index] = 100 - percent;
        refresh();
      };
      const submit = (event: Event): void => {
        event.preventDefault();
        if (!fault) close(Object.fromEntries(variants.map(({ id }, index) => [id, percents[index] ?? 0])));
      };
      const row = ({ name }: VariantSummary, index: number): unknown => {
        const percent = percents[index] ?? 0;
        return html`<label class="share">
          <span class="truncate">${name}</span>
          <input
            type="number"
            min="0"
            max="100"
            aria-label=${t('Share of “{name}”', { name })}
            .value=${Number.isNaN(percent) ? '' : String(percent)}
            @input=${({ target }: Event) => set(index, target as HTMLInputElement)}
          />
          <span class="muted">%</span>
          <span class="track"><i style="width: ${percent || 0}%"></i></span>
        </label>`;
      };
      return html`<form novalidate @submit=${submit}>
        <div class="stack">
          <p class="muted">
            ${t('The variants go live in place of what visitors get now. Each visitor is given one by chance, and keeps it.')}
          </p>
          ${variants.map(row)}
          <p class="hint">${t('Equal shares give the quickest answer. A variant with 0 stays out of the test.')}</p>
          <p class="error" role="alert">${fault}</p>
        </div>
        <div class="actions">
          <button type="button" @click=${() => close()}>${t('Cancel')}</button>
          <button class="primary" autofocus ?disabled=${!!fault}>${t('Start now')}</button>
        </div>
      </form>`;
    },
  });
}
