import type { UserLink } from '@claspo/common/api/team';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { css, html } from 'lit';
import { formatTime } from '../shared/format';
import { copyButton } from '../shared/parts';

const secretStyles = css`
  p {
    overflow-wrap: anywhere;
  }

  code {
    padding: 10px 12px;
    border-radius: var(--ui-radius);
    background: var(--ui-sunken);
    overflow-wrap: anywhere;
    user-select: all;
  }
`;

/** Shows what the server cannot show again. */
export const showSecret = (title: string, about: unknown, secret: string, copyLabel: string): Promise<void> =>
  openDialog({
    title,
    width: 520,
    styles: secretStyles,
    content: (close) => html`
      <div class="stack">${about} <code>${secret}</code></div>
      <div class="actions">
        ${copyButton(copyLabel, secret)}
        <button class="primary" @click=${() => close()}>${t('Done')}</button>
      </div>
    `,
  });

export function showLink(email: string, { purpose, url, expiresAt, mailed, mailProblem }: UserLink): Promise<void> {
  const about = html`
    <p class="notice warning" ?hidden=${!mailProblem}>${t('The mail did not leave.')} ${mailProblem}</p>
    <p>
      ${mailed ? t('We mailed this link to {email}.', { email }) : t('Send this link to {email}.', { email })}
      ${t('It works once, until {when}, for whoever has it.', { when: formatTime(expiresAt) })}
    </p>
  `;
  return showSecret(
    purpose === 'invitation' ? t('Invitation') : t('Link for a new password'),
    about,
    url,
    t('Copy link'),
  );
}
