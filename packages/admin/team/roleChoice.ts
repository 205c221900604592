import { ROLES, type Role } from '@claspo/common/api/team';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, type TemplateResult } from 'lit';
import { describeRole, mayActAs, roleName } from '../shared/session';

export const roleChoiceStyles = css`
  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    margin-bottom: 5px;
    padding: 0;
  }

  .role {
    align-items: start;
    padding: 8px 12px;
    border: 1px solid var(--ui-border);
    border-radius: var(--ui-radius);
    cursor: pointer;

    &:has(:checked) {
      border-color: var(--ui-accent);
      background: var(--ui-accent-soft);
    }

    & input {
      margin-top: 2px;
    }

    & strong {
      display: block;
      font-weight: 600;
    }
  }
`;

/** The field `role` of a form, with the roles up to the reader's own. */
export const roleChoice = (chosen: Role): TemplateResult => html`
  <fieldset class="field">
    <legend class="label">${t('Role')}</legend>
    ${ROLES.filter(mayActAs).map(
      (role) =>
        html`<label class="role row">
          <input type="radio" name="role" value=${role} ?checked=${role === chosen} />
          <span><strong>${roleName(role)}</strong> <span class="hint">${describeRole(role)}</span></span>
        </label>`,
    )}
  </fieldset>
`;
