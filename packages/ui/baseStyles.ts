import { css } from 'lit';
import { buttonStyles } from './buttonStyles';
import { fieldStyles } from './fieldStyles';
import { tokens } from './tokens';

/** What every element of the editor and the admin pages starts from. */
export const baseStyles = css`
  ${tokens}

  :host {
    display: block;
    color: var(--ui-text);
    font: var(--ui-font-size) / 1.45 var(--ui-font);
    -webkit-font-smoothing: antialiased;
  }

  :host,
  *,
  ::before,
  ::after {
    box-sizing: border-box;
    scrollbar-color: var(--ui-border) transparent;
    scrollbar-width: thin;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  :where(h1, h2, h3, h4, p) {
    margin: 0;
  }

  :where(h2, h3, h4) {
    font-size: inherit;
    font-weight: 600;
  }

  :where(dialog, [popover]) {
    background: var(--ui-surface);
    color: var(--ui-text);
  }

  :where(a) {
    color: var(--ui-accent);
  }

  :where(code, pre, kbd) {
    font: 12px/1.5 var(--ui-mono);
  }

  :where(:focus-visible) {
    outline: 2px solid var(--ui-accent);
    outline-offset: 1px;
  }

  svg {
    flex: none;
  }

  ${buttonStyles}
  ${fieldStyles}

  .row {
    display: flex;
    gap: 8px;
    align-items: center;
  }

  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }

  .muted {
    color: var(--ui-muted);
  }

  .truncate {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .notice {
    padding: 9px 12px;
    border-radius: var(--ui-radius);
    background: var(--ui-accent-soft);

    &.warning {
      background: var(--ui-warning-soft);
      color: var(--ui-warning);
    }

    &.danger {
      background: var(--ui-danger-soft);
      color: var(--ui-danger);
    }
  }

  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (prefers-reduced-motion) {
    * {
      animation: none !important;
      transition: none !important;
    }
  }
`;
