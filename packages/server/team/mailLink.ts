import type { Role, UserLink } from '@claspo/common/api/team';
import { button, DEFAULT_COLORS, escapeHtml, frame, heading, type MailContent } from '@claspo/common/mail/mailLayout';
import type { Mailer } from '../mail/Mailer';
import { orderedId } from '../storage/ids';
import type { UserRow } from '../storage/teamTables';
import { urlOfLink, type Link } from './links';

const TIMEOUT_MS = 15_000;

const AS_ROLE: Record<Role, string> = { viewer: 'a viewer', editor: 'an editor', owner: 'an owner' };

export const canMailLinks = (mailer: Mailer): boolean => !mailer.status.missing.length;

function compose(base: string, user: UserRow, link: Link): MailContent {
  const { host } = new URL(base);
  const url = urlOfLink(base, link);
  const { subject, intro, label, footer } = {
    invitation: {
      subject: 'You are invited to Popsmith',
      intro: `You have been added to the team at ${host} as ${AS_ROLE[user.role]}.`,
      label: 'Accept the invitation',
      footer: 'If you did not expect this, you can ignore it.',
    },
    reset: {
      subject: 'Choose a new password for Popsmith',
      intro: `You, or an owner of your team, asked for a new password for your account at ${host}.`,
      label: 'Choose a password',
      footer: 'If you do nothing, your password stays as it is.',
    },
  }[link.purpose];
  const lifetime = `The link works once, until ${link.expiresAt.slice(0, 16).replace('T', ' ')} UTC.`;
  const body = [
    heading(subject),
    `<p style="margin:0">${escapeHtml(intro)} ${lifetime}</p>`,
    button(label, url, DEFAULT_COLORS),
  ].join('\n');
  return {
    subject,
    html: frame({ language: 'en', subject, colors: DEFAULT_COLORS, body, footer }),
    text: `${intro} ${lifetime}\n\n${label}: ${url}\n\n${footer}\n`,
  };
}

/** Tries once, and not through the outbox, which would store the link's secret. */
export async function mailLink(
  mailer: Mailer,
  user: UserRow,
  link: Link,
): Promise<Pick<UserLink, 'mailed' | 'mailProblem'>> {
  const { linkBase, from } = mailer;
  if (!linkBase || !canMailLinks(mailer)) return { mailed: false, mailProblem: null };
  const mail = { ...compose(linkBase, user, link), id: orderedId(), leadId: null, from, to: [user.email] };
  const { outcome, accepted } = await mailer.send(mail, AbortSignal.timeout(TIMEOUT_MS));
  return { mailed: !!accepted.length, mailProblem: ('reason' in outcome && outcome.reason) || null };
}
