import { query, widgetPath } from '@popsmith/ui/api';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html } from 'lit';
import { Download } from 'lucide';

const styles = css`
  a.button {
    gap: 12px;
    justify-content: start;
    padding: 10px 14px;

    & svg {
      color: var(--ui-accent);
    }

    & .hint {
      display: block;
      font-weight: 400;
    }
  }
`;

export function exportDialog(widgetId: string, q: string, count: number): Promise<void> {
  const formats = [
    { name: t('Excel workbook'), use: t('For Excel, Numbers and Google Sheets'), ending: `xlsx${query({ q })}` },
    {
      name: t('CSV'),
      use: t('For any spreadsheet; an apostrophe protects text such as 007'),
      ending: `csv${query({ q })}`,
    },
    {
      name: t('CSV with semicolons'),
      use: t('For Excel where a comma marks decimals'),
      ending: `csv${query({ q, delimiter: 'semicolon' })}`,
    },
    { name: t('JSON Lines'), use: t('Exact values, for other programs'), ending: `jsonl${query({ q })}` },
  ];
  return openDialog({
    title: t('Export {count} lead|Export {count} leads', { count }),
    styles,
    content: (close) => html`
      <div class="stack">
        ${q ? html`<p class="notice">${t('Only the leads that match “{search}”.', { search: q })}</p>` : ''}
        ${formats.map(
          ({ name, use, ending }) => html`
            <a
              class="button"
              download
              href=${widgetPath(widgetId, `/submissions.${ending}`)}
              @click=${() => setTimeout(close)}
            >
              ${icon(Download, 18)} <span>${name} <span class="hint">${use}</span></span>
            </a>
          `,
        )}
      </div>
    `,
  });
}
