// The mail that tells the team of a prize that runs low or out. The outbox sends it, as work for the lead that won.
import { button, DEFAULT_COLORS, escapeHtml, frame, heading, oneLine } from '@claspo/common/mail/mailLayout';
import type { MailContent } from '@claspo/common/mail/mailLayout';
import type { PoolPrize } from '@claspo/common/prizes/types';
import { toArray } from '@claspo/common/utils/objects';
import type { Compilable } from 'kysely';
import { skipped, type AnyDestination } from '../destinations/defineDestination';
import type { Mailer } from '../mail/Mailer';
import { enqueueInternal } from '../outbox/enqueue';
import type { Database } from '../storage/tables';
import { readPool } from '../pool/supply';

const WARNING = { type: 'prize-warning', name: 'Warning that a prize runs out' };

export const enqueueSupplyWarning = (trx: Database, widgetId: string, leadId: string): Compilable[] =>
  enqueueInternal(trx, { ...WARNING, widgetId, leadId });

/** The team's owners. A server that has no accounts writes to those who get the widget's leads by mail. */
async function recipientsOf(db: Database, widgetId: string): Promise<string[]> {
  const owners = await db.selectFrom('users').select('email').where('role', '=', 'owner').execute();
  if (owners.length) return owners.map(({ email }) => email);
  const destinations = await db
    .selectFrom('destinations')
    .select('settings')
    .where((where) => where.and({ widget_id: widgetId, type: 'email' }))
    .execute();
  return [...new Set(destinations.flatMap(({ settings }) => toArray((JSON.parse(settings) as { to?: string[] }).to)))];
}

function compose(widgetName: string, prizes: PoolPrize[], link: string | undefined): MailContent {
  const short = prizes.filter(({ supply }) => supply !== 'enough');
  let news = short.some(({ supply }) => supply === 'out') ? 'A prize has run out' : 'A prize is running low';
  if (prizes.every(({ supply }) => supply === 'out')) news = 'All prizes are gone';
  const subject = oneLine(`${news} in ${widgetName}`);
  const lines = short.map(({ label, left, given }) => `${oneLine(label)}: ${left || 'none'} left, ${given} won`);
  const advice = 'A prize that runs out leaves the draw, and leads are still stored. Add codes or raise its stock.';
  const body = [
    heading(escapeHtml(subject)),
    `<ul style="margin:0 0 14px;padding-left:20px">${lines.map((line) => `<li>${escapeHtml(line)}</li>`).join('')}</ul>`,
    `<p style="margin:0">${advice}</p>`,
    link ? button('Open the prizes', link, DEFAULT_COLORS) : '',
  ].join('\n');
  return {
    subject,
    html: frame({ language: 'en', subject, colors: DEFAULT_COLORS, body, footer: '' }),
    text: `${[subject, lines.join('\n'), advice, link].filter(Boolean).join('\n\n')}\n`,
  };
}

export const supplyWarningDestination = (db: Database, mailer: Mailer): AnyDestination => ({
  type: WARNING.type,
  label: WARNING.name,
  kind: 'message',
  settings: {},
  async deliver({ id, widget, signal }) {
    if (mailer.status.transport === 'none') return skipped('This server sends no mail. The admin pages warn of it.');
    const prizes = (await readPool(db, widget.id)).prizes.filter(({ noPrize, weight }) => !noPrize && weight > 0);
    if (prizes.every(({ supply }) => supply === 'enough')) return skipped('The prize has been topped up meanwhile.');
    const to = await recipientsOf(db, widget.id);
    if (!to.length) return skipped('The team has no owner to write to, and the widget has no Email destination.');
    const link = mailer.linkBase && `${mailer.linkBase}/widget.html?widget=${widget.id}#prizes`;
    const from = { ...mailer.from, name: mailer.from.name || 'Popsmith' };
    return (await mailer.send({ ...compose(widget.name, prizes, link), id, leadId: null, from, to }, signal)).outcome;
  },
});
