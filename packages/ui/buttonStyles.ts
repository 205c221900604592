import { css } from 'lit';

/** `button` and `a.button`, in the kinds `.primary`, `.danger`, `.quiet` and `.icon`; `.segmented` holds toggles. */
export const buttonStyles = css`
  :where(button, .button) {
    display: inline-flex;
    flex: none;
    gap: 6px;
    align-items: center;
    justify-content: center;
    min-height: var(--ui-control);
    padding: 0 12px;
    border: 1px solid var(--ui-border);
    border-radius: var(--ui-radius);
    background: var(--ui-surface);
    color: var(--ui-text);
    font: inherit;
    font-weight: 500;
    text-decoration: none;
    cursor: pointer;
    transition: background-color 0.1s;

    &:hover {
      background: var(--ui-hover);
    }

    &:is(:disabled, [aria-disabled='true']) {
      opacity: 0.4;
      pointer-events: none;
    }
  }

  :is(button, .button):is(.primary, .danger) {
    border-color: transparent;
    background: var(--ui-accent);
    box-shadow: var(--ui-shadow);
    color: var(--ui-on-accent);

    &:hover {
      background: var(--ui-accent-strong);
    }

    &.danger {
      background: var(--ui-danger);
      color: var(--ui-surface);
    }
  }

  :where(button, .button):where(.quiet, .icon) {
    border-color: transparent;
    background: none;

    &[aria-pressed='true'] {
      background: var(--ui-accent-soft);
      color: var(--ui-accent);
    }
  }

  :where(button, .button):where(.icon) {
    width: var(--ui-control);
    padding: 0;
  }

  .segmented {
    display: flex;
    gap: 2px;
    padding: 2px;
    border-radius: calc(var(--ui-radius) + 2px);
    background: var(--ui-hover);

    & > button {
      flex: 1 1 auto;
      min-height: 28px;
      padding: 0 8px;
      border: 0;
      background: none;
      color: var(--ui-muted);

      &:hover {
        color: var(--ui-text);
      }

      &:is([aria-pressed='true'], [aria-selected='true'], [aria-checked='true']) {
        background: var(--ui-surface);
        box-shadow: var(--ui-shadow);
        color: var(--ui-text);
      }
    }
  }
`;
