import { fillMergeTags } from '../markup/fillMergeTags';
import {
  button,
  escapeHtml,
  frame,
  heading,
  INK,
  oneLine,
  withLineBreaks,
  type Colors,
  type MailContent,
} from './mailLayout';
import type { MailTexts } from './mailTexts';
import type { MailKind } from './types';

export interface VisitorMailParts {
  texts: MailTexts;
  colors: Colors;
  /** What a merge tag stands for; empty when there is no answer. */
  answerTo(name: string): string;
  /** Of the welcome; empty for none. */
  code: string;
  /** The label of the prize that the visitor has won, which the welcome names with the code. */
  prize?: string;
  /** Where the confirmation's button leads. */
  link: string;
}

/** A web address in the marketer's text, with any merge tags in it and without the punctuation after it. */
const WEB_ADDRESS = String.raw`https?:\/\/(?:\{\{[^{}]+\}\}|[^\s<>"{}])*(?:\{\{[^{}]+\}\}|[^\s<>"{}.,:;!?)])`;
const TAG_OR_ADDRESS = new RegExp(String.raw`(${WEB_ADDRESS}|\{\{[^{}|][^{}]*\}\})`);

type Answers = VisitorMailParts['answerTo'];

/** Splits a text at its merge tags and web addresses, which are the pieces at odd places, and fills those. */
function piecesOf(template: string, answerTo: Answers): { text: string; kind: 'words' | 'answer' | 'link' }[] {
  // Half of a surrogate pair cannot be encoded.
  const inAddress: Answers = (name) => encodeURIComponent(answerTo(name).replace(/\p{Cs}/gu, ''));
  return template.split(TAG_OR_ADDRESS).map((piece, index) => {
    if (index % 2 === 0) return { text: piece, kind: 'words' };
    const isTag = piece.startsWith('{{');
    return { text: fillMergeTags(piece, isTag ? answerTo : inAddress), kind: isTag ? 'answer' : 'link' };
  });
}

/** Only what the marketer wrote becomes a link. An answer is isolated, so that its direction stays its own. */
function paragraphs(template: string, answerTo: Answers): string {
  const toHtml = (paragraph: string): string[] =>
    piecesOf(paragraph, answerTo).map(({ text, kind }) => {
      const html = withLineBreaks(escapeHtml(text));
      if (kind === 'link') return `<a href="${escapeHtml(text)}" dir="ltr" style="color:inherit">${html}</a>`;
      return kind === 'answer' ? `<bdi>${html}</bdi>` : html;
    });
  return template
    .trim()
    .split(/\n\s*\n/)
    .map((paragraph) => `<p style="margin:0 0 14px">${toHtml(paragraph).join('')}</p>`)
    .join('\n');
}

const codeBox = (label: string, code: string, { accent }: Colors): string =>
  `<div style="margin:24px 0 8px;padding:18px;border:2px dashed ${accent};border-radius:10px;background:${INK.sunken};text-align:center">
<div style="font-size:13px;color:${INK.muted}">${escapeHtml(label)}</div>
<div dir="ltr" translate="no" style="font:700 26px/1.4 ui-monospace,Menlo,Consolas,monospace;letter-spacing:2px">${escapeHtml(code)}</div>
</div>`;

/** The server sends what this makes, and the editor previews it. */
export function composeVisitorMail(kind: MailKind, parts: VisitorMailParts): MailContent {
  const { texts, colors, answerTo, code, link } = parts;
  const isWelcome = kind === 'welcome';
  const subject = oneLine(fillMergeTags(isWelcome ? texts.WELCOME_SUBJECT : texts.CONFIRM_SUBJECT, answerTo));
  const template = isWelcome ? texts.WELCOME_TEXT : texts.CONFIRM_TEXT;
  const label = oneLine(fillMergeTags(texts.CONFIRM_BUTTON, answerTo));

  let ending = { html: button(label, link, colors), text: `${label}:\n${link}` };
  const caption = parts.prize ? `${parts.prize} · ${texts.CODE}` : texts.CODE;
  if (isWelcome) ending = { html: code && codeBox(caption, code, colors), text: code && `${caption}: ${code}` };

  const body = [heading(escapeHtml(subject)), paragraphs(template, answerTo), ending.html].join('\n');
  const plain = piecesOf(template.trim(), answerTo).map(({ text }) => text);
  const footer = isWelcome ? '' : texts.IGNORE;
  return {
    subject,
    html: frame({ language: texts.language, subject, colors, body, footer: escapeHtml(footer) }),
    text: `${[plain.join(''), ending.text, footer].filter(Boolean).join('\n\n')}\n`,
  };
}
