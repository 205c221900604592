import { css, html, render } from 'lit';
import type { IconNode } from 'lucide';
import { icon } from './icon';
import { createLayer } from './layer';

export interface MenuItem {
  label: string;
  icon: IconNode;
  shortcut?: string;
  disabled?: boolean;
  danger?: boolean;
  run(): unknown;
}

/** The least distance from the window's edge, in pixels. */
const MARGIN = 8;

const menuStyles = css`
  dialog {
    min-width: 220px;
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: 10px;
    box-shadow: var(--ui-shadow-large);
    color: inherit;

    &::backdrop {
      background: none;
    }
  }

  [role='group'] {
    padding: 4px;

    & + & {
      border-top: 1px solid var(--ui-line);
    }
  }

  button {
    display: flex;
    gap: 10px;
    justify-content: start;
    width: 100%;
    padding: 0 8px;
    font-weight: 400;

    &:focus {
      background: var(--ui-hover);
      outline-offset: -2px;
    }

    &.destructive {
      color: var(--ui-danger);
    }
  }

  kbd {
    margin-inline-start: auto;
    padding-inline-start: 16px;
    color: var(--ui-muted);
    font: 12px var(--ui-font);
  }
`;

function moveFocus(dialog: HTMLElement, event: KeyboardEvent): void {
  const buttons = [...dialog.querySelectorAll<HTMLElement>('button:enabled')];
  const at = buttons.indexOf(event.target as HTMLElement);
  const to = { ArrowDown: (at + 1) % buttons.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  buttons.at(to)?.focus();
}

/** Opens a menu at a point or under a button. It is a modal dialog, so that a press on the canvas's frame closes it too. */
export function openMenu(label: string, groups: MenuItem[][], at: { x: number; y: number } | Element): void {
  const root = createLayer(menuStyles);
  const dialog = root.appendChild(document.createElement('dialog'));
  const close = (): void => {
    dialog.close();
    root.host.remove();
  };
  const choose = (run: MenuItem['run']): void => {
    close();
    run();
  };
  const item = ({ label: text, icon: glyph, shortcut, disabled, danger, run }: MenuItem): unknown => html`
    <button
      role="menuitem"
      class="quiet ${danger ? 'destructive' : ''}"
      ?disabled=${disabled}
      @pointermove=${(event: Event) => (event.currentTarget as HTMLElement).focus()}
      @click=${() => choose(run)}
    >
      ${icon(glyph)}${text}<kbd aria-hidden="true">${shortcut}</kbd>
    </button>
  `;
  const filled = groups
    .filter((group) => group.length)
    .map((group) => html`<div role="group">${group.map(item)}</div>`);
  render(html`<div role="menu" aria-label=${label}>${filled}</div>`, dialog);

  dialog.ariaLabel = label;
  dialog.addEventListener('close', close);
  dialog.addEventListener('contextmenu', (event) => event.preventDefault());
  dialog.addEventListener('pointerdown', (event) => {
    if (event.target === dialog) close();
  });
  dialog.addEventListener('keydown', (event) => moveFocus(dialog, event));
  dialog.showModal();

  const box = 'x' in at ? { left: at.x, bottom: at.y } : at.getBoundingClientRect();
  dialog.style.left = `${Math.max(MARGIN, Math.min(box.left, innerWidth - dialog.offsetWidth - MARGIN))}px`;
  dialog.style.top = `${Math.max(MARGIN, Math.min(box.bottom + 4, innerHeight - dialog.offsetHeight - MARGIN))}px`;
}
