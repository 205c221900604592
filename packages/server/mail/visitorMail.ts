import { composeVisitorMail } from '@claspo/common/mail/composeVisitorMail';
import { isMailAddress } from '@claspo/common/mail/isMailAddress';
import { oneLine } from '@claspo/common/mail/mailLayout';
import { MAIL_KINDS, type MailKind } from '@claspo/common/mail/types';
import {
  broken,
  delivered,
  skipped,
  type AnyDestination,
  type DeliveryContext,
  type Outcome,
} from '../destinations/defineDestination';
import type { ReleaseStore } from '../releases/ReleaseStore';
import type { Database } from '../storage/tables';
import { countMailTo } from './addressCap';
import { CONFIRM_PATH, renewLink } from './confirmations';
import { NO_PUBLIC_URL, NO_SMTP_URL, type Mailer } from './Mailer';
import { partsFor, promisesMissingPrize, releaseWithMail } from './mailParts';
import { mailIdOf, markOf, noteSent } from './marks';
import { VISITOR_MAILS } from './queueVisitorMail';

/** Enough for two typing mistakes. The steps of one lead must not reach any number of people. */
const MOST_ADDRESSES_OF_A_LEAD = 3;

interface Needs {
  db: Database;
  releases: ReleaseStore;
  mailer: Mailer;
  mailsPerAddress: number;
  /** Keys the hashes that addresses are counted under. */
  secret: string;
}

type Context = DeliveryContext<unknown>;

/** Counts the mail once, however many tries it takes. Answers why it may not go, if it may not. */
async function overCap(
  { db, mailsPerAddress, secret }: Needs,
  context: Context,
  address: string,
): Promise<string | undefined> {
  const { id, progress } = context;
  const mark = markOf(`${id} ${address}`);
  if (progress.get('counted') === mark) return;
  const addresses = Number(progress.get('addresses') ?? 0);
  if (addresses >= MOST_ADDRESSES_OF_A_LEAD) return 'The visitor has changed the address too often.';
  if ((await countMailTo(db, address, secret)) > mailsPerAddress)
    return `This address has had its limit of ${mailsPerAddress} mails in a day. You can send this one again tomorrow.`;
  await progress.set('counted', mark);
  await progress.set('addresses', addresses + 1);
}

/** What the lead's state or the server's settings say against this mail. */
function obstacleOf({ mailer }: Needs, kind: MailKind, { lead }: Context): Outcome | undefined {
  if (kind === 'confirmation' && lead.status !== 'pending') return skipped('The address is already confirmed.');
  if (kind === 'welcome' && lead.status === 'pending') return skipped('The visitor has not confirmed the address yet.');
  if (mailer.status.transport === 'none') return broken(NO_SMTP_URL);
  if (kind === 'confirmation' && !mailer.linkBase) return broken(NO_PUBLIC_URL);
}

async function deliver(needs: Needs, kind: MailKind, context: Context): Promise<Outcome> {
  const { db, releases, mailer } = needs;
  const { lead, widget, isUpdate, progress, signal } = context;
  const address = lead.email;
  if (!address || !isMailAddress(address)) return skipped('The visitor did not give one valid email address.');
  const obstacle = obstacleOf(needs, kind, context);
  if (obstacle) return obstacle;
  // The visitor has gone back to an address that has had its welcome.
  if (isUpdate && progress.get(`welcomed ${markOf(address)}`)) return delivered();

  const release = await releaseWithMail(db, releases, widget.id, lead);
  const parts = partsFor(release, lead);
  if (!parts) return skipped('The widget no longer sends mail.');
  if (kind === 'welcome' && promisesMissingPrize(lead, parts))
    return skipped('The visitor won nothing, and the welcome names a prize or its code with no fallback.');
  // Whoever has confirmed did ask for the welcome, and strangers who used up the cap must not keep it from them.
  const excess = lead.status !== 'confirmed' && (await overCap(needs, context, address));
  if (excess) return skipped(excess);

  const link = kind === 'confirmation' ? mailer.linkBase + CONFIRM_PATH + (await renewLink(db, lead.id, address)) : '';
  const { senderName, replyTo } = release.widget.mail ?? {};
  const { outcome } = await mailer.send(
    {
      ...composeVisitorMail(kind, { ...parts, link }),
      id: `${mailIdOf(context)} ${address}`,
      leadId: lead.id,
      from: { ...mailer.from, name: oneLine(senderName ?? '') || mailer.from.name },
      to: [address],
      replyTo: replyTo?.trim() || undefined,
    },
    signal,
  );
  if (outcome.status !== 'delivered') return outcome;
  await noteSent(context);
  if (kind === 'welcome') await progress.set(`welcomed ${markOf(address)}`, true);
  return outcome;
}

/** The confirmation and the welcome, as destinations that the outbox serves and no marketer sets up. */
export const visitorMailDestinations = (needs: Needs): AnyDestination[] =>
  MAIL_KINDS.map((kind) => ({
    type: VISITOR_MAILS[kind].type,
    label: VISITOR_MAILS[kind].name,
    kind: 'message',
    concurrency: 4,
    settings: {},
    deliver: (context) => deliver(needs, kind, context),
  }));
