import type { Template } from '@claspo/common/api/types';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { textOf } from '@popsmith/ui/textOf';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { Plus } from 'lucide';
import { action } from '../shared/action';
import { adminStyles } from '../shared/adminStyles';
import { Resource } from '../shared/Resource';
import { blankWidget, createAndEdit } from './createWidget';
import './Thumbnail';

class TemplateGallery extends LitElement {
  static override styles = [
    adminStyles,
    css`
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(140px, 45%), 1fr));
        gap: 16px;
        margin: 0;
        padding: 0;
        list-style: none;

        @media (min-width: 1200px) {
          grid-template-columns: repeat(7, minmax(0, 1fr));
        }
      }

      li {
        position: relative;
      }

      .picture {
        display: grid;
        place-items: center;
        aspect-ratio: 1.1;
        border: 1px solid var(--ui-line);
        border-radius: 12px;
        transition:
          box-shadow 0.15s,
          border-color 0.15s;
      }

      div.picture {
        border: 1px dashed var(--ui-border);
        background: var(--ui-surface);
        color: var(--ui-accent);
      }

      li:is(:hover, :focus-within) .picture {
        border-color: var(--ui-accent);
        box-shadow: 0 6px 18px -6px rgb(79 70 229 / 0.4);
      }

      li button {
        align-items: start;
        padding: 8px 2px 0;
        border: 0;
        background: none;
        font-size: 13px;
        font-weight: 600;
        text-align: start;

        /* The whole card is the button's target. */
        &::after {
          position: absolute;
          inset: 0;
          content: '';
        }
      }
    `,
  ];

  #templates = new Resource(this, () => api<{ items: Template[] }>('GET', '/api/templates'));

  protected override render(): TemplateResult {
    const { value, error } = this.#templates;
    return html`
      <div class="stack">
        <ul>
          <li>
            <div class="picture">${icon(Plus, 32)}</div>
            <button @click=${action(() => createAndEdit(blankWidget()))}>${t('Blank widget')}</button>
          </li>
          ${value?.items.map(
            ({ widget }) => html`
              <li>
                <ps-thumbnail class="picture" .load=${async () => widget}></ps-thumbnail>
                <button title=${t(textOf(widget.description))} @click=${action(() => createAndEdit(widget))}>
                  ${t(widget.name)}
                </button>
              </li>
            `,
          )}
        </ul>
        ${
          error
            ? html`<p class="notice warning row wrap" role="alert">
                ${t('The templates could not be loaded.')}
                <button @click=${() => this.#templates.reload()}>${t('Try again')}</button>
              </p>`
            : ''
        }
      </div>
    `;
  }
}

define('ps-template-gallery', TemplateGallery);
