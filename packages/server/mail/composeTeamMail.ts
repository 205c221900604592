import type { Lead } from '@claspo/common/api/types';
import { languageName } from '@claspo/common/languages/tags';
import {
  button,
  DEFAULT_COLORS,
  escapeHtml,
  frame,
  heading,
  INK,
  oneLine,
  withLineBreaks,
  type MailContent,
} from '@claspo/common/mail/mailLayout';
import type { DeliveryContext } from '../destinations/defineDestination';

type About = Pick<DeliveryContext<unknown>, 'lead' | 'widget' | 'answers' | 'adminUrl' | 'isUpdate' | 'isTest'>;
type Row = [label: string, text: string];

const STATUS_TEXTS = { active: '', pending: 'Not confirmed yet', confirmed: 'Confirmed' };

function factsOf({ source, language, createdAt, status }: Lead): Row[] {
  const facts: [string, string | null | undefined][] = [
    ['Address', STATUS_TEXTS[status]],
    ['Page', source?.page],
    ['Referrer', source?.referrer],
    ...Object.entries(source?.utm ?? {}).map(([name, value]): [string, string] => [`UTM ${name}`, value]),
    ['Device', source?.device],
    ['Language', languageName(language) ?? language],
    ['Received', `${createdAt.slice(0, 16).replace('T', ' ')} UTC`],
  ];
  return facts.filter((fact): fact is Row => !!fact[1]);
}

const answerBlock = ([label, text]: Row): string =>
  `<div style="padding:10px 0;border-top:1px solid ${INK.line}">
<div style="font-size:13px;color:${INK.muted}">${escapeHtml(label)}</div>
<div dir="auto" style="text-align:left">${withLineBreaks(escapeHtml(text))}</div>
</div>`;

const factRow = ([label, text]: Row): string =>
  `<tr><td width="112" valign="top" style="padding:2px 0;color:${INK.muted}">${escapeHtml(label)}</td><td style="padding:2px 0">${escapeHtml(text)}</td></tr>`;

/** Further lines are indented, so that an answer cannot pass for another field. */
const textLine = ([label, text]: Row): string =>
  `${oneLine(label)}: ${text.replace(/\r\n|[\n\v\f\r\x85\u2028\u2029]/g, '\n    ')}`;

/** Tells the team of a lead. Nothing that came from the visitor becomes a link. */
export function composeTeamMail({ lead, widget, answers, adminUrl, isUpdate, isTest }: About): MailContent {
  const news = isUpdate ? 'Updated lead' : 'New lead';
  const title = isTest ? 'Test lead' : news;
  const subject = oneLine(`${title} from ${widget.name}${lead.email ? `: ${lead.email}` : ''}`);
  let intro = '';
  if (isUpdate) intro = 'This is an update to a lead that you were told of before. These are all of its answers now.';
  if (isTest) intro = 'This is an example. Real leads will look the same.';
  const rows = answers.map(({ label, text }): Row => [label, text]);
  const facts = factsOf(lead);
  const footer = `You get this mail because your address is a destination of the widget “${oneLine(widget.name)}”.`;

  const body = [
    `<div style="margin-bottom:4px;font-size:13px;font-weight:600;color:${DEFAULT_COLORS.accent}">${escapeHtml(widget.name)}</div>`,
    heading(title),
    intro && `<p style="margin:0 0 16px;color:${INK.muted}">${intro}</p>`,
    ...rows.map(answerBlock),
    `<div style="margin-top:12px;padding:12px 16px;border-radius:8px;background:${INK.sunken}">
<table role="presentation" cellpadding="0" cellspacing="0" width="100%" style="table-layout:fixed;font-size:13px">${facts.map(factRow).join('\n')}</table>
</div>`,
    adminUrl ? button('Open the lead', adminUrl, DEFAULT_COLORS) : '',
  ].join('\n');
  const text = [
    `${title} from ${oneLine(widget.name)}`,
    intro,
    rows.map(textLine).join('\n'),
    facts.map(textLine).join('\n'),
    adminUrl && `Open the lead: ${adminUrl}`,
    footer,
  ];
  return {
    subject,
    html: frame({ language: 'en', subject, colors: DEFAULT_COLORS, body, footer: escapeHtml(footer) }),
    text: `${text.filter(Boolean).join('\n\n')}\n`,
  };
}
