import { languageName } from '@claspo/common/languages/tags';
import { baseStyles } from '@popsmith/ui/baseStyles';
import { define } from '@popsmith/ui/define';
import { EDITOR_LANGUAGES, editorLanguage, rememberEditorLanguage, t } from '@popsmith/ui/i18n/t';
import { css, html, LitElement, type TemplateResult } from 'lit';

/** Chooses the language of the editor and the admin pages, and loads the page again in it. */
class EditorLanguage extends LitElement {
  static override styles = [
    baseStyles,
    css`
      select {
        width: auto;
        max-width: 100%;
        border-color: transparent;
        background: none;
        color: var(--ui-muted);
        cursor: pointer;
      }
    `,
  ];

  override render(): TemplateResult {
    return html`
      <select aria-label=${t('Interface language')} @change=${this.#choose}>
        ${EDITOR_LANGUAGES.map(
          (tag) =>
            html`<option value=${tag} lang=${tag} ?selected=${tag === editorLanguage()}>
              ${languageName(tag, tag)}
            </option>`,
        )}
      </select>
    `;
  }

  #choose(event: Event): void {
    rememberEditorLanguage((event.target as HTMLSelectElement).value);
    location.reload();
  }
}

define('ps-editor-language', EditorLanguage);
