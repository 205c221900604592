import { css } from 'lit';

export const tableStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: 12px;
    height: min(760px, 100dvh - 120px);
  }

  .tools {
    flex-wrap: wrap;

    & input[type='search'] {
      width: 190px;
    }

    & .segmented {
      margin-inline-end: auto;
    }
  }

  .scroller {
    flex: 1;
    overflow: auto;
    border: 1px solid var(--ui-line);
    border-radius: 10px;
    scroll-padding: 64px 0 0 180px;
  }

  table {
    width: 100%;
    min-width: calc(180px + var(--columns) * 230px);
    border-spacing: 0;
    table-layout: fixed;
  }

  th,
  td {
    padding: 0;
    border: solid var(--ui-line);
    border-width: 0 1px 1px 0;
    text-align: start;
    vertical-align: top;

    &:last-child {
      border-right: 0;
    }
  }

  th {
    position: sticky;
    padding: 9px 12px;
    background: var(--ui-surface);
    font-weight: 400;
    overflow-wrap: anywhere;

    &:first-child {
      left: 0;
      z-index: 1;
      width: 180px;
    }

    & code {
      display: block;
      color: var(--ui-muted);
      font-size: 11px;
    }
  }

  thead {
    position: sticky;
    top: 0;
    z-index: 2;

    & th {
      background: var(--ui-sunken);
    }

    & .row {
      justify-content: space-between;
    }

    & b {
      font-weight: 600;
    }
  }

  .group th {
    padding-block: 14px 6px;
    color: var(--ui-muted);
    font-size: 11px;
    font-weight: 600;
    letter-spacing: 0.04em;
    text-transform: uppercase;

    & span {
      position: sticky;
      left: 12px;
    }
  }

  textarea {
    display: block;
    max-height: 180px;
    padding: 9px 12px;
    border: 0;
    border-radius: 0;
    background: none;
    resize: none;
    field-sizing: content;

    &:focus-visible {
      outline: 0;
    }
  }

  td:focus-within {
    outline: 2px solid var(--ui-accent);
    outline-offset: -2px;
  }

  td p {
    padding: 0 12px 8px;
  }

  td.missing {
    background: var(--ui-danger-soft);

    & ::placeholder {
      color: var(--ui-danger);
    }
  }

  td.outdated {
    background: var(--ui-warning-soft);
  }

  .note {
    display: flex;
    gap: 8px;
    align-items: center;
    justify-content: space-between;
    color: var(--ui-warning);
    font-size: 12px;

    & button {
      min-height: 24px;
      padding-inline: 8px;
    }
  }

  .counts {
    display: flex;
    gap: 8px;
    font-size: 12px;

    & .missing {
      color: var(--ui-danger);
    }

    & .outdated {
      color: var(--ui-warning);
    }

    & .complete {
      color: var(--ui-success);
    }
  }

  .end {
    position: sticky;
    left: 0;
    padding: 24px;
    text-align: center;
  }
`;
