import { css, html, render } from 'lit';
import { createLayer } from './layer';
import { messageOf } from './messageOf';

const SHOWN_MS = { info: 4000, error: 9000 };

const toastStyles = css`
  [popover] {
    inset: auto 0 28px;
    max-width: min(520px, 100vw - 32px);
    padding: 10px 16px;
    border: 0;
    border-radius: 10px;
    background: var(--ui-text);
    box-shadow: var(--ui-shadow-large);
    color: var(--ui-surface);
    pointer-events: none;

    &.error {
      background: var(--ui-danger);
      font-size: inherit;
    }
  }
`;

let current: Element | undefined;

/** Says something briefly, above any dialog. A new message replaces the last. */
export function toast(message: string, kind: 'info' | 'error' = 'info'): void {
  const root = createLayer(toastStyles);
  current?.remove();
  current = root.host;
  render(html`<div popover="manual" class=${kind} role=${kind === 'error' ? 'alert' : 'status'}></div>`, root);
  const box = root.querySelector('div');
  box?.showPopover();
  // Screen readers announce what changes in a live region, not what it was born with.
  requestAnimationFrame(() => box?.append(message));
  setTimeout(() => root.host.remove(), SHOWN_MS[kind]);
}

export const toastError = (error: unknown): void => toast(messageOf(error), 'error');
