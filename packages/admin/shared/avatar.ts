import { icon } from '@popsmith/ui/icon';
import { css, html, type TemplateResult } from 'lit';
import { KeyRound } from 'lucide';

export const avatarStyles = css`
  .avatar {
    display: grid;
    flex: none;
    place-items: center;
    width: 28px;
    height: 28px;
    border-radius: 50%;
    background: var(--ui-accent-soft);
    color: var(--ui-accent-strong);
    font-size: 12px;
    font-weight: 650;
    text-transform: uppercase;
  }
`;

/** The first letter of an address, or a key for the admin token. */
export const avatar = (email: string | null): TemplateResult =>
  html`<span class="avatar" aria-hidden="true">${email ? [...email][0] : icon(KeyRound, 14)}</span>`;
