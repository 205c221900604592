import { CODE_PAGES } from '@claspo/common/i18n/sheets/codePages';
import { readSheetFile } from '@claspo/common/i18n/sheets/readSheet';
import { SheetError, type SheetProblem } from '@claspo/common/i18n/sheets/SheetError';
import {
  applyImport,
  exportWidgetSheet,
  planImport,
  widgetSheetRows,
  type ImportPlan,
} from '@claspo/common/i18n/sheets/widgetSheet';
import { writeWorkbook } from '@claspo/common/i18n/sheets/writeWorkbook';
import { openDialog } from '@popsmith/ui/dialog';
import { nameOf } from '@popsmith/ui/i18n/nameOf';
import { t } from '@popsmith/ui/i18n/t';
import { toast, toastError } from '@popsmith/ui/toast';
import { css, html, nothing, type TemplateResult } from 'lit';
import type { EditorStore } from '../state/types';
import { textsOf } from './fillGaps';

const MOST_SHOWN = 100;

const styles = css`
  ul {
    display: grid;
    gap: 6px;
    max-height: 220px;
    margin: 0;
    overflow: auto;
    overflow-wrap: anywhere;
    list-style: none;
  }

  .changes {
    padding: 0;

    & li {
      display: grid;
      grid-template-columns: 110px minmax(0, 1fr);
    }
  }
`;

export function exportSheet(store: EditorStore, format: 'csv' | 'xlsx' = 'csv'): void {
  const texts = textsOf(store);
  const file =
    format === 'xlsx'
      ? writeWorkbook(widgetSheetRows(texts))
      : new Blob([exportWidgetSheet(texts)], { type: 'text/csv' });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = `${store.state.widget.name || 'widget'} translations.${format}`;
  link.click();
  URL.revokeObjectURL(link.href);
}

async function tryPlan(store: EditorStore, bytes: Uint8Array, encoding?: string): Promise<ImportPlan | SheetError> {
  try {
    return planImport(textsOf(store), await readSheetFile(bytes, { encoding }));
  } catch (error) {
    if (error instanceof SheetError) return error;
    throw error;
  }
}

const problemList = (problems: SheetProblem[], kind: string): TemplateResult => html`
  <ul class="notice ${kind}" tabindex="0" ?hidden=${!problems.length}>
    ${problems
      .slice(0, MOST_SHOWN)
      .map(
        ({ row, template, params }) =>
          html`<li>${row && html`<b>${t('Row {row}', { row })}:</b>`} ${t(template, params)}</li>`,
      )}
    <li ?hidden=${problems.length <= MOST_SHOWN}>${t('And {count} more', { count: problems.length - MOST_SHOWN })}</li>
  </ul>
`;

/** Shows the texts as they were read, which is how a wrong encoding is noticed before it does harm. */
const preview = ({ changes, addedLanguages, warnings }: ImportPlan): TemplateResult => html`
  <p role="status">
    ${
      changes.length
        ? t('{count} translation will change.|{count} translations will change.', { count: changes.length })
        : t('The sheet holds no new translation.')
    }
    ${addedLanguages.length ? t('New languages: {names}.', { names: addedLanguages.map(nameOf).join(', ') }) : nothing}
  </p>
  <ul class="changes" tabindex="0" ?hidden=${!changes.length}>
    ${changes
      .slice(0, MOST_SHOWN)
      .map(
        ({ language, text }) =>
          html`<li><span class="muted">${nameOf(language)}</span><bdi class="truncate">${text}</bdi></li>`,
      )}
  </ul>
  ${problemList(warnings, 'warning')}
`;

/** Reads a sheet, shows what it would change or what is wrong with it, and applies it as one undo step. */
export async function importSheet(store: EditorStore, file: File): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let result = await tryPlan(store, bytes);
  const offersEncoding =
    result instanceof SheetError ? result.needsEncoding : result.warnings.some(({ params }) => params.page);

  const plan = await openDialog<ImportPlan>({
    title: t('Import {name}', { name: file.name }),
    width: 600,
    styles,
    content(close, refresh) {
      const ready = result instanceof SheetError ? undefined : result;
      const reread = (event: Event): void => {
        tryPlan(store, bytes, (event.target as HTMLSelectElement).value).then((reading) => {
          result = reading;
          refresh();
        }, toastError);
      };
      return html`
        <div class="stack">
          ${
            result instanceof SheetError
              ? html`<p role="alert">${t('Nothing was imported.')}</p>
                  ${problemList(result.problems, 'danger')}`
              : preview(result)
          }
          <label class="field" ?hidden=${!offersEncoding}>
            <span class="label">${t('Encoding')}</span>
            <select @change=${reread}>
              <option value="">${t('Automatic')}</option>
              ${CODE_PAGES.map((page) => html`<option>${page}</option>`)}
            </select>
          </label>
        </div>
        <div class="actions">
          <button @click=${() => close()}>${t('Cancel')}</button>
          <button
            class="primary"
            ?disabled=${!ready?.changes.length && !ready?.addedLanguages.length}
            @click=${() => close(ready)}
          >
            ${t('Import')}
          </button>
        </div>
      `;
    },
  });
  if (!plan) return;
  store.run({ name: 'importTranslations', apply: (draft) => applyImport(draft, plan) });
  toast(t('{count} translation imported|{count} translations imported', { count: plan.changes.length }));
}
