import { directionOf, escapeHtml, FONT, INK, type Colors } from '@claspo/common/mail/mailLayout';
import type { MailTexts } from '@claspo/common/mail/mailTexts';

type PageState = 'asking' | 'confirmed' | 'alreadyConfirmed' | 'expired' | 'unknown';

export interface Page {
  state: PageState;
  texts: MailTexts;
  colors: Colors;
  senderName?: string;
  /** The address that the button confirms. */
  address?: string;
}

const ICONS = {
  letter: '<rect x="3" y="5" width="18" height="14" rx="2"/><path d="m3 8 9 6 9-6"/>',
  tick: '<path d="m5 12.5 4.5 4.5L19 7.5"/>',
  clock: '<circle cx="12" cy="12" r="9"/><path d="M12 7v5l3 2"/>',
  info: '<circle cx="12" cy="12" r="9"/><path d="M12 11v5m0-8.5v.01"/>',
};

const contentOf = (texts: MailTexts): Record<PageState, [icon: string, title: string, note: string]> => ({
  asking: [ICONS.letter, texts.CONFIRM_SUBJECT, ''],
  confirmed: [ICONS.tick, texts.CONFIRMED, texts.CLOSE_PAGE],
  alreadyConfirmed: [ICONS.tick, texts.ALREADY_CONFIRMED, texts.CLOSE_PAGE],
  expired: [ICONS.clock, texts.LINK_EXPIRED, texts.GET_NEW_LINK],
  unknown: [ICONS.info, texts.LINK_UNKNOWN, texts.GET_NEW_LINK],
});

const styles = ({ accent, onAccent }: Colors): string => `
* { box-sizing: border-box; }
body { display: flex; align-items: center; justify-content: center; min-height: 100vh; margin: 0; padding: 16px;
  background: ${INK.sunken}; color: ${INK.text}; font: 16px/1.5 ${FONT}; text-align: center; overflow-wrap: anywhere; }
main { width: 100%; max-width: 440px; padding: 40px 28px 32px; border-radius: 16px; background: #fff;
  box-shadow: 0 16px 48px -16px rgba(28, 27, 41, 0.2); }
svg { width: 64px; height: 64px; padding: 16px; border-radius: 50%; background: ${accent}; fill: none;
  stroke: ${onAccent}; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round; }
h1 { margin: 14px 0 10px; font-size: 24px; line-height: 1.25; }
p { margin: 0; color: ${INK.muted}; }
.sender { margin-top: 24px; font-size: 13px; }
button { width: 100%; margin-top: 24px; padding: 14px 20px; border: 1px solid transparent; border-radius: 10px;
  background: ${accent}; color: ${onAccent}; font: inherit; font-weight: 600; cursor: pointer; }
button:hover { filter: brightness(0.93); }
button:focus-visible { outline: 2px solid ${INK.text}; outline-offset: 2px; }
`;

/** It has no script, and its form names no address, so it works wherever the server is mounted. */
export function confirmationPage({ state, texts, colors, senderName, address = '' }: Page): string {
  const [icon, title, note] = contentOf(texts)[state];
  const form = `<p><bdi translate="no">${escapeHtml(address)}</bdi></p>
<form method="post"><button name="confirm" value="yes">${escapeHtml(texts.CONFIRM_BUTTON)}</button></form>`;
  return `<!doctype html>
<html lang="${escapeHtml(texts.language)}" dir="${directionOf(texts.language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${styles(colors)}</style>
</head>
<body>
<main>
<svg viewBox="0 0 24 24" aria-hidden="true">${icon}</svg>
<h1>${escapeHtml(title)}</h1>
${state === 'asking' ? form : `<p>${escapeHtml(note)}</p>`}
${senderName ? `<p class="sender">${escapeHtml(senderName)}</p>` : ''}
</main>
</body>
</html>
`;
}
