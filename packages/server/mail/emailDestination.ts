import { isMailAddress } from '@claspo/common/mail/isMailAddress';
import { defineDestination, delivered, refused, type AnyDestination } from '../destinations/defineDestination';
import { composeTeamMail } from './composeTeamMail';
import { NO_SMTP_URL, type Mailer } from './Mailer';
import { mailIdOf, markOf, noteSent } from './marks';

const MOST_RECIPIENTS = 50;

/** Mail to the team. */
export const emailDestination = (mailer: Mailer): AnyDestination =>
  defineDestination({
    type: 'email',
    label: 'Email',
    description: 'Sends each lead to your team. A reply goes to the visitor.',
    kind: 'message',
    concurrency: 2,
    settings: {
      to: { type: 'emails', label: 'Send to', placeholder: 'sales@example.com', required: true },
    },
    missing: () => (mailer.status.transport === 'none' ? NO_SMTP_URL : undefined),

    check({ to }) {
      if (to.length > MOST_RECIPIENTS) return { to: `Name at most ${MOST_RECIPIENTS} addresses.` };
      const wrong = to.filter((address) => !isMailAddress(address));
      return wrong.length ? { to: `"${wrong[0]}" is not an email address.` } : undefined;
    },

    async deliver(context) {
      const { id, lead, settings, progress, isTest, signal } = context;
      // When the server put off only some recipients, the next try is for them alone.
      const reached = String(progress.get('reached') ?? '').split(' ');
      const to = [...new Set(settings.to)].filter((address) => !reached.includes(markOf(`${id} ${address}`)));
      if (!to.length) return delivered();

      const replyTo = lead.email && isMailAddress(lead.email) ? lead.email : undefined;
      const from = { ...mailer.from, name: mailer.from.name || 'Popsmith' };
      const mail = {
        ...composeTeamMail(context),
        id: mailIdOf(context),
        leadId: isTest ? null : lead.id,
        from,
        to,
        replyTo,
      };
      const { outcome, accepted } = await mailer.send(mail, signal);

      const served = settings.to.filter((address) => accepted.includes(address) || !to.includes(address));
      const goesOn = outcome.status === 'retry' || outcome.status === 'broken';
      if (goesOn && served.length)
        await progress.set('reached', served.map((each) => markOf(`${id} ${each}`)).join(' '));
      else if (progress.get('reached')) await progress.set('reached', undefined);
      if (!goesOn && accepted.length) await noteSent(context);
      return outcome.status === 'refused' && served.length
        ? refused(`${outcome.reason} (The others got it.)`)
        : outcome;
    },
  });
