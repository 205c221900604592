import { baseStyles } from '@popsmith/ui/baseStyles';
import { css } from 'lit';

const cards = css`
  .card {
    min-width: 0;
    border: 1px solid var(--ui-line);
    border-radius: var(--ui-radius-large);
    background: var(--ui-surface);
    box-shadow: 0 1px 2px rgb(28 27 41 / 0.04);

    & > :is(header, footer) {
      display: flex;
      flex-wrap: wrap;
      gap: 10px;
      align-items: center;
      padding: 16px 20px;

      & > :first-child {
        flex: 1 1 260px;
        min-width: 0;
      }
    }

    & > footer {
      padding-block: 12px;
      border-top: 1px solid var(--ui-line);
    }

    & > .card {
      border: 0;
      box-shadow: none;
    }

    & > .inside {
      padding: 0 20px 20px;
    }
  }

  .empty {
    display: grid;
    gap: 6px;
    justify-items: center;
    padding: 56px 20px;
    text-align: center;

    & strong {
      font-size: 16px;
      font-weight: 600;
    }

    & p {
      max-width: 46ch;
      color: var(--ui-muted);
    }

    & :is(button, .button) {
      margin-top: 10px;
    }
  }

  .emblem {
    display: grid;
    place-items: center;
    width: 52px;
    height: 52px;
    margin-bottom: 8px;
    border-radius: 16px;
    background: var(--ui-accent-soft);
    color: var(--ui-accent);
  }

  .skeleton {
    display: grid;
    gap: 18px;
    padding: 28px 20px;

    & i {
      height: 18px;
      border-radius: 6px;
      background: var(--ui-hover);
      animation: pulse 0.8s infinite alternate;

      &:last-child {
        width: 55%;
      }
    }
  }

  @keyframes pulse {
    to {
      opacity: 0.4;
    }
  }
`;

const tables = css`
  .scroller {
    position: relative;
    overflow-x: auto;
    outline-offset: -2px;

    &:last-child {
      border-radius: 0 0 var(--ui-radius-large) var(--ui-radius-large);
    }
  }

  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }

  th,
  td {
    padding: 8px 12px;
    border-top: 1px solid var(--ui-line);
    text-align: start;
    white-space: nowrap;

    &:first-child {
      padding-inline-start: 20px;
    }

    &:last-child {
      padding-inline-end: 20px;
    }

    &:is(.number, .tools) {
      text-align: end;
    }
  }

  thead th {
    background: #fafafc;
    color: var(--ui-muted);
    font-size: 12px;
    font-weight: 600;
  }

  tbody :is(th, td) {
    height: 50px;
  }

  tbody th {
    font-weight: 600;
  }

  .tools > * {
    vertical-align: middle;
  }
`;

/** The editor's look, with the room that a full page has. */
export const adminStyles = css`
  ${baseStyles}
  ${cards}
  ${tables}

  :host {
    --ui-control: 34px;
    font-size: 14px;
  }

  h1 {
    font-size: 24px;
    font-weight: 650;
    letter-spacing: -0.02em;
    overflow-wrap: anywhere;
  }

  h2 {
    font-size: 16px;
  }

  .sections {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 20px;
  }

  .wrap {
    flex-wrap: wrap;
  }

  [aria-busy='true'] {
    cursor: progress;
  }

  .badge {
    display: inline-flex;
    flex: none;
    gap: 6px;
    align-items: center;
    padding: 2px 9px;
    border-radius: 99px;
    background: var(--ui-hover);
    color: var(--ui-muted);
    font-size: 12px;
    font-weight: 600;
    white-space: nowrap;

    &::before {
      width: 6px;
      height: 6px;
      border-radius: 50%;
      background: currentColor;
      content: '';
    }

    &[data-tone='success'] {
      background: var(--ui-success-soft);
      color: var(--ui-success);
    }

    &[data-tone='warning'] {
      background: var(--ui-warning-soft);
      color: var(--ui-warning);
    }

    &[data-tone='danger'] {
      background: var(--ui-danger-soft);
      color: var(--ui-danger);
    }
  }

  code.block {
    flex: 1 1 320px;
    min-width: 0;
    padding: 8px 12px;
    border-radius: var(--ui-radius);
    background: var(--ui-sunken);
    overflow-wrap: anywhere;
  }
`;
