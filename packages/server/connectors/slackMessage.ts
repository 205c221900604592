import { range } from '@claspo/common/utils/range';
import type { Answer, DeliveryContext } from '../destinations/defineDestination';

const LIMITS = { header: 150, field: 2000, fieldsInSection: 10, label: 200 };
/** More is not read in a chat, and stays well within Slack's 50 blocks. */
const MAX_ANSWERS = 50;
const MAX_TOTAL = 12_000;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

type Subject = Pick<DeliveryContext<unknown>, 'lead' | 'widget' | 'answers' | 'adminUrl' | 'isUpdate' | 'isTest'>;

const escape = (text: string): string => text.replace(/[&<>]/g, (mark) => ENTITIES[mark] ?? mark);

/** Escapes the text and cuts it to the limit, never inside an entity or an emoji. */
function fit(text: string, limit: number): string {
  const escaped = escape(text);
  if (escaped.length <= limit) return escaped;
  return `${escaped.slice(0, limit - 1).replace(/&[a-z]*$|[\ud800-\udbff]$/, '')}…`;
}

/** Slack makes no links, mentions or formatting of plain text. */
const plain = (text: string): object => ({ type: 'plain_text', text, emoji: false });

function fieldsOf(answers: Answer[]): string[] {
  const fields: string[] = [];
  let total = 0;
  for (const { name, label, text } of answers.slice(0, MAX_ANSWERS)) {
    const heading = `${fit(label || name, LIMITS.label)}:\n`;
    const field = heading + fit(text, LIMITS.field - heading.length);
    total += field.length;
    if (total > MAX_TOTAL) break;
    fields.push(field);
  }
  return fields;
}

function footnotesOf({ lead, adminUrl }: Subject, leftOut: number): object[] {
  const { page, utm } = lead.source ?? {};
  const origin = [page, utm?.source, utm?.campaign].filter(Boolean).join(' · ');
  return [
    ...(leftOut ? [plain(`${leftOut} more in Popsmith`)] : []),
    ...(origin ? [plain(fit(origin, LIMITS.field))] : []),
    ...(adminUrl ? [{ type: 'mrkdwn', text: `<${escape(adminUrl)}|Open in Popsmith>`, verbatim: true }] : []),
  ];
}

export function slackMessage(subject: Subject): object {
  const { widget, answers, isUpdate, isTest } = subject;
  const event = isTest ? 'Test lead' : isUpdate ? 'Updated lead' : 'New lead';
  const title = fit(`${event}: ${widget.name}`, LIMITS.header);
  const fields = fieldsOf(answers).map(plain);
  const size = LIMITS.fieldsInSection;
  const footnotes = footnotesOf(subject, answers.length - fields.length);
  return {
    // The notification. Slack would make links of addresses here, so it holds nothing that a visitor typed.
    text: title,
    unfurl_links: false,
    unfurl_media: false,
    blocks: [
      { type: 'header', text: plain(title) },
      ...range(Math.ceil(fields.length / size)).map((index) => ({
        type: 'section',
        fields: fields.slice(index * size, (index + 1) * size),
      })),
      ...(footnotes.length ? [{ type: 'context', elements: footnotes }] : []),
    ],
  };
}
