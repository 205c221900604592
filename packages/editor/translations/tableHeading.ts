import type { TextRow, WidgetTexts } from '@claspo/common/i18n/WidgetTexts';
import { nameOf } from '@popsmith/ui/i18n/nameOf';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { html, nothing, type TemplateResult } from 'lit';
import { Sparkles } from 'lucide';

/** A language's column heading: its name, the work that is left, and the button that fills its gaps. */
export function tableHeading(
  texts: WidgetTexts,
  rows: TextRow[],
  language: string,
  fill?: { busy: boolean; run(): unknown },
): TemplateResult {
  const statuses = rows.filter((row) => row.source).map((row) => texts.cell(row, language).status);
  const missing = statuses.filter((status) => status === 'missing').length;
  const outdated = statuses.filter((status) => status === 'outdated').length;
  const label = t('Fill the gaps: {language}', { language: nameOf(language) });
  return html`
    <th scope="col">
      <div class="row">
        <div>
          <b>${nameOf(language)}</b>
          <div class="counts">
            ${missing ? html`<span class="missing">${t('{count} missing', { count: missing })}</span>` : nothing}
            ${outdated ? html`<span class="outdated">${t('{count} outdated', { count: outdated })}</span>` : nothing}
            ${missing || outdated ? nothing : html`<span class="complete">${t('Complete')}</span>`}
          </div>
        </div>
        ${
          fill && missing
            ? html`<button
                class="icon"
                aria-label=${label}
                title=${label}
                aria-disabled=${fill.busy}
                @click=${fill.run}
              >
                ${icon(Sparkles)}
              </button>`
            : nothing
        }
      </div>
    </th>
  `;
}
