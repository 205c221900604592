import { comparePlaceholders } from '@claspo/common/i18n/placeholders';
import type { TextCell, TextRow, WidgetTexts } from '@claspo/common/i18n/WidgetTexts';
import { isRightToLeft } from '@claspo/common/languages/tags';
import { isPrizeLabelPath } from '@claspo/common/prizes/labels';
import { nameOf } from '@popsmith/ui/i18n/nameOf';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isLocked } from '../state/locks';
import type { EditorStore } from '../state/types';
import { editText } from './editText';

/** In the widget's own language, a message that it has not reworded is inherited like any other. */
function sourceCell(texts: WidgetTexts, row: TextRow): TextCell {
  const isWritten = row.kind === 'content' || texts.isReworded(row);
  return { status: isWritten ? 'translated' : 'inherited', text: row.source };
}

const focusText = ({ target }: Event): void => (target as Element).closest('td')?.querySelector('textarea')?.focus();

/** One editable text. What is inherited shows as the placeholder, so that typing replaces it and clearing restores it. */
export function tableCell(
  store: EditorStore,
  texts: WidgetTexts,
  row: TextRow,
  language: string,
  label: string,
): TemplateResult {
  const isSource = language === texts.widget.language;
  const { status, text, madeFrom } = isSource ? sourceCell(texts, row) : texts.cell(row, language);
  const value = status === 'inherited' ? '' : text;
  const inheritedText = status === 'inherited' ? text : '';
  const { lost, unknown } = comparePlaceholders(row.source, value || row.source);
  const isMissing = status === 'missing' && !!row.source;
  // A prize's own label belongs to the pool, and is changed there.
  const isReadOnly = row.node ? isLocked(row.node, 'edit') : isSource && isPrizeLabelPath(row.path);
  const write = (event: Event): void =>
    store.run(editText(row, language, (event.target as HTMLTextAreaElement).value), {
      gesture: `${language} ${row.key}`,
    });
  const confirm = (event: Event): void => {
    focusText(event);
    store.run(editText(row, language, text));
  };

  return html`
    <td class=${status === 'missing' && !isMissing ? '' : status} @click=${focusText}>
      <textarea
        rows="1"
        lang=${language}
        dir=${isRightToLeft(language) ? 'rtl' : 'ltr'}
        aria-label="${label}, ${nameOf(language)}"
        aria-invalid=${lost.length + unknown.length > 0}
        placeholder=${isMissing ? t('Missing') : inheritedText}
        ?readonly=${isReadOnly}
        .value=${live(value)}
        @input=${write}
        @blur=${() => store.endGesture()}
      ></textarea>
      ${lost.length ? html`<p class="error">${t('Keep the placeholder {name}', { name: lost.join(' ') })}</p>` : nothing}
      ${unknown.length ? html`<p class="error">${t('Unknown placeholder {name}', { name: unknown.join(' ') })}</p>` : nothing}
      ${
        status === 'outdated'
          ? html`<p class="note">
              <span class="truncate" title=${madeFrom ?? ''}>
                ${madeFrom ? t('Outdated: made from “{text}”', { text: madeFrom }) : t('Outdated')}
              </span>
              <button @click=${confirm}>${t('Still right')}</button>
            </p>`
          : nothing
      }
    </td>
  `;
}
