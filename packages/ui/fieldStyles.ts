import { css } from 'lit';

/** Native form controls, and `.field`, which stacks a label, its control and a `.hint` or `.error`. */
export const fieldStyles = css`
  :where(input:not([type='checkbox'], [type='radio'], [type='range'], [type='file']), select, textarea) {
    width: 100%;
    min-width: 0;
    min-height: var(--ui-control);
    padding: 0 9px;
    border: 1px solid var(--ui-border);
    border-radius: var(--ui-radius);
    background: var(--ui-surface);
    color: var(--ui-text);
    font: inherit;
    font-weight: 400;

    &:focus-visible {
      border-color: var(--ui-accent);
      outline: 1px solid var(--ui-accent);
      outline-offset: 0;
    }

    &[aria-invalid='true'] {
      border-color: var(--ui-danger);
      outline-color: var(--ui-danger);
    }

    &:disabled {
      background: var(--ui-sunken);
      color: var(--ui-muted);
    }
  }

  :where(textarea) {
    padding-block: 6px;
    resize: vertical;
  }

  :where(select) {
    padding-inline: 5px;
  }

  :where(input[type='color']) {
    width: var(--ui-control);
    padding: 2px;
  }

  :where(input[type='checkbox'], input[type='radio']) {
    flex: none;
    width: 16px;
    height: 16px;
    margin: 4px 0;
  }

  input {
    accent-color: var(--ui-accent);
  }

  ::placeholder {
    color: var(--popsmith-muted, #727186);
  }

  input[role='switch'] {
    width: 32px;
    height: 18px;
    border-radius: 9px;
    appearance: none;
    background: radial-gradient(circle, #fff 6.5px, transparent 7.5px) 0 / 18px no-repeat #8d8ca1;
    cursor: pointer;
    transition: background 0.15s;

    &:checked {
      background-color: var(--ui-accent);
      background-position: 100%;
    }

    @media (forced-colors: active) {
      appearance: auto;
    }
  }

  .field {
    display: grid;
    gap: 5px;
  }

  .label {
    font-size: 12px;
    font-weight: 500;
  }

  .hint,
  .error {
    color: var(--ui-muted);
    font-size: 12px;
  }

  .error {
    color: var(--ui-danger);
  }
`;
