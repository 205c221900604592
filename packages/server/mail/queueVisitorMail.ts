import { pathsWithParts } from '@claspo/common/document/answerParts';
import { mergeFields, mergeTagsIn } from '@claspo/common/mail/mailFields';
import { sendsMail } from '@claspo/common/mail/sendsVisitorMail';
import type { MailKind } from '@claspo/common/mail/types';
import type { Compilable } from 'kysely';
import { enqueueInternal, releaseInternal } from '../outbox/enqueue';
import type { Release } from '../releases/ReleaseStore';
import type { Database } from '../storage/tables';

/** How the outbox knows the two mails. */
export const VISITOR_MAILS: Record<MailKind, { type: string; name: string }> = {
  confirmation: { type: 'confirmation-mail', name: 'Confirmation mail' },
  welcome: { type: 'welcome-mail', name: 'Welcome mail' },
};

/** A lead that was just stored, or that a step has changed or closed. */
interface Written {
  id: string;
  email: string | null;
  isNew: boolean;
  isOpen: boolean;
  hasNewEmail: boolean;
  lead: { release: Release; data: Record<string, unknown>; mustConfirm?: boolean };
}

export const enqueueMail = (
  trx: Database,
  kind: MailKind,
  widgetId: string,
  leadId: string,
  isHeld = false,
): Compilable[] => enqueueInternal(trx, { ...VISITOR_MAILS[kind], widgetId, leadId, isHeld });

/** A welcome that greets by name is worth holding for the step that asks for the name. */
const awaitsAnswers = ({ isOpen, lead: { release, data } }: Written): boolean =>
  isOpen && welcomeFields(release).some((name) => !Object.hasOwn(data, name));

const welcomeFields = ({ widget, manifests, mailTexts = [] }: Release): string[] => {
  const texts = mailTexts.flatMap(({ WELCOME_SUBJECT, WELCOME_TEXT }) => [WELCOME_SUBJECT, WELCOME_TEXT]);
  const tags = mergeTagsIn(texts.join('\n'));
  return mergeFields(widget, manifests).flatMap(({ name, parts }) =>
    pathsWithParts(name, parts).some((path) => tags.includes(path)) ? name : [],
  );
};

/** Those of the leads that were asked to confirm an earlier address, whichever release their new step came from. */
async function askedBefore(trx: Database, written: Written[]): Promise<string[]> {
  const ids = written.filter(({ isNew, hasNewEmail }) => hasNewEmail && !isNew).map(({ id }) => id);
  if (!ids.length) return [];
  const rows = await trx
    .selectFrom('leads')
    .select('id')
    .where('id', 'in', ids)
    .where('status', '!=', 'active')
    .execute();
  return rows.map(({ id }) => id);
}

function askToConfirm(trx: Database, widgetId: string, { id, email, isNew }: Written): Compilable[] {
  const status = email ? 'pending' : 'active';
  return [
    trx.updateTable('leads').set({ status, confirmed_at: null }).where('id', '=', id),
    ...(isNew ? [] : [trx.deleteFrom('confirmations').where('lead_id', '=', id)]),
    ...(email ? enqueueMail(trx, 'confirmation', widgetId, id) : []),
  ];
}

/**
 * The queries that make each new address pending, or queue its welcome. They belong in the leads' own commit, so that
 * no list ever sees an unconfirmed lead. Only a step that changes an address waits for the database.
 */
export async function queueVisitorMail(trx: Database, widgetId: string, written: Written[]): Promise<Compilable[]> {
  const asked = await askedBefore(trx, written);
  return written.flatMap((entry) => {
    const { id, email, hasNewEmail, lead } = entry;
    if (asked.includes(id) || lead.mustConfirm || sendsMail(lead.release.widget, 'confirmation'))
      return hasNewEmail ? askToConfirm(trx, widgetId, entry) : [];
    if (!email || !sendsMail(lead.release.widget, 'welcome')) return [];
    if (hasNewEmail) return enqueueMail(trx, 'welcome', widgetId, id, awaitsAnswers(entry));
    return awaitsAnswers(entry) ? [] : releaseInternal(trx, { ...VISITOR_MAILS.welcome, widgetId, leadId: id });
  });
}
