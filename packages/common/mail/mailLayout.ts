// Mail programs know tables and inline styles, and little else.
import type { Widget } from '../document/types';
import { isRightToLeft } from '../languages/tags';

export interface MailContent {
  subject: string;
  html: string;
  text: string;
}

export interface Colors {
  accent: string;
  onAccent: string;
}

export const DEFAULT_COLORS: Colors = { accent: '#4f46e5', onAccent: '#ffffff' };
export const INK = { text: '#1c1b29', muted: '#5f5e74', line: '#e4e4ec', sunken: '#f5f5f9' };
export const FONT = "-apple-system,'Segoe UI',Roboto,Helvetica,Arial,sans-serif";

/** Other kinds of colour are unknown to some mail programs, or could end the style that holds them. */
const PLAIN_COLOR = /^(#[\da-f]{3}|#[\da-f]{6}|rgb\([\d, ]+\))$/i;

export function colorsOf({ document }: Widget): Colors {
  const { '--ps-accent': accent = '', '--ps-on-accent': onAccent = '#ffffff' } = document.shared.cssVars ?? {};
  return PLAIN_COLOR.test(accent) && PLAIN_COLOR.test(onAccent) ? { accent, onAccent } : DEFAULT_COLORS;
}

export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const withLineBreaks = (html: string): string => html.replace(/\r\n?|\n/g, '<br>');

const LONGEST_HEADER = 200;

/** For a header: no line breaks, no control characters, and nothing that turns the text around. */
export function oneLine(text: string): string {
  const characters = [...text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069 ]+/gu, ' ').trim()];
  return characters.slice(0, LONGEST_HEADER).join('') + (characters.length > LONGEST_HEADER ? '…' : '');
}

export const directionOf = (language: string): 'rtl' | 'ltr' => (isRightToLeft(language) ? 'rtl' : 'ltr');

export const heading = (html: string): string =>
  `<h1 style="margin:0 0 16px;font-size:24px;line-height:1.25">${html}</h1>`;

export const button = (label: string, url: string, { accent, onAccent }: Colors): string =>
  `<table role="presentation" cellpadding="0" cellspacing="0" style="margin:24px 0 8px"><tr>
<td style="border-radius:8px;background:${accent}"><a href="${escapeHtml(url)}" style="display:inline-block;padding:13px 26px;color:${onAccent};font-weight:600;text-decoration:none">${escapeHtml(label)}</a></td>
</tr></table>`;

interface Frame {
  language: string;
  subject: string;
  colors: Colors;
  /** HTML, as `footer` is. */
  body: string;
  footer: string;
}

/** A white card on grey. The direction is repeated inside, since webmail drops the attributes of `<html>`. */
export function frame({ language, subject, colors, body, footer }: Frame): string {
  const dir = directionOf(language);
  const attributes = `lang="${escapeHtml(language)}" dir="${dir}"`;
  const align = `text-align:${dir === 'rtl' ? 'right' : 'left'}`;
  return `<!doctype html>
<html ${attributes}>
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1"><title>${escapeHtml(subject)}</title></head>
<body style="margin:0;background:${INK.sunken}">
<div ${attributes} style="padding:28px 12px;background:${INK.sunken}">
<table role="presentation" align="center" cellpadding="0" cellspacing="0" width="100%" style="max-width:560px;table-layout:fixed;font:16px/1.55 ${FONT};color:${INK.text};overflow-wrap:anywhere">
<tr><td style="padding:32px 28px 24px;border-top:4px solid ${colors.accent};border-radius:12px;background:#ffffff;${align}">
${body}
</td></tr>
<tr><td style="padding:16px 28px;font-size:13px;color:${INK.muted};${align}">${footer}</td></tr>
</table>
</div>
</body>
</html>
`;
}
