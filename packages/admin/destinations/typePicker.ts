import type { DestinationType } from '@claspo/common/api/destinations';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, type TemplateResult } from 'lit';
import { badge, cardHeader } from '../shared/parts';
import { emblem } from '../shared/destinationEmblem';

export const typePickerStyles = css`
  .types {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(240px, 100%), 1fr));
    gap: 10px;

    & button {
      gap: 12px;
      align-items: start;
      justify-content: start;
      padding: 14px;
      border-color: var(--ui-line);
      border-radius: 12px;
      text-align: start;

      &:hover {
        border-color: var(--ui-accent);
        background: var(--ui-surface);
      }
    }

    & .words {
      display: grid;
      gap: 2px;
      justify-items: start;
      overflow-wrap: anywhere;
    }

    & strong {
      font-weight: 600;
    }

    & .hint {
      font-weight: 400;
    }
  }
`;

export const typePicker = (types: DestinationType[], choose: (type: string) => void): TemplateResult => html`
  <section class="card">
    ${cardHeader(t('Add a destination'), t('Each new lead is sent there, and sent again if that fails.'))}
    <div class="inside types">
      ${types.map(
        (type) => html`
          <button data-type=${type.type} @click=${() => choose(type.type)}>
            ${emblem(type)}
            <span class="words">
              <strong>${t(type.label)}</strong>
              <span class="hint">${t(type.description)}</span>
              ${type.missing ? badge(t('Needs setting up'), 'warning') : ''}
            </span>
          </button>
        `,
      )}
    </div>
  </section>
`;
