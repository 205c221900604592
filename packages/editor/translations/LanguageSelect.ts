import { offeredLanguages } from '@claspo/common/languages/tags';
import { baseStyles } from '@popsmith/ui/baseStyles';
import { define } from '@popsmith/ui/define';
import { nameOf } from '@popsmith/ui/i18n/nameOf';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html, type TemplateResult } from 'lit';
import { Languages } from 'lucide';
import { StoreElement } from '../state/StoreElement';
import type { EditorState } from '../state/types';

/** No language tag looks like this. */
const MANAGE = '+';

/** Chooses the language being edited, and leads to the list of languages and the table of texts. */
class LanguageSelect extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        gap: 2px;
      }

      select {
        width: auto;
        max-width: 150px;
        field-sizing: content;
        padding-inline: 8px;
        text-overflow: ellipsis;
        cursor: pointer;
      }

      .translating {
        border-color: var(--ui-accent);
        background: var(--ui-accent-soft);
        color: var(--ui-accent-strong);
      }
    `,
  ];

  declare openLanguages: () => void;
  declare openTranslations: () => void;

  protected override watch({ widget, language }: EditorState): unknown[] {
    return [language, offeredLanguages(widget).join()];
  }

  override render(): TemplateResult {
    const { widget, language } = this.state;
    return html`
      <select
        aria-label=${t('Language')}
        class=${language === widget.language ? '' : 'translating'}
        @change=${this.#choose}
      >
        ${offeredLanguages(widget).map((tag) => html`<option value=${tag}>${nameOf(tag)}</option>`)}
        <hr />
        <option value=${MANAGE}>${t('Add or remove…')}</option>
      </select>
      <button class="icon" aria-label=${t('Translations')} title=${t('Translations')} @click=${this.openTranslations}>
        ${icon(Languages)}
      </button>
    `;
  }

  /** After the options exist, which a binding would not wait for. */
  protected override updated(): void {
    const select = this.renderRoot.querySelector('select');
    if (select) select.value = this.state.language;
  }

  #choose(event: Event): void {
    const { value } = event.target as HTMLSelectElement;
    if (value !== MANAGE) return this.store.setLanguage(value);
    this.requestUpdate();
    this.openLanguages();
  }
}

define('ps-language-select', LanguageSelect);
