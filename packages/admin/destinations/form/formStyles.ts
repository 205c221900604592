import { css } from 'lit';

export const formStyles = css`
  form.card {
    border-color: var(--ui-accent);
    box-shadow: 0 0 0 3px var(--ui-accent-soft);
  }

  .step {
    display: grid;
    grid-template-columns: minmax(0, 250px) minmax(0, 560px);
    gap: 12px 40px;
    align-items: start;
    padding: 20px;
    border-top: 1px solid var(--ui-line);

    @media (width < 760px) {
      grid-template-columns: minmax(0, 1fr);
    }
  }

  .field {
    grid-template-columns: minmax(0, 1fr);

    &.rows {
      gap: 8px;
    }
  }

  :is(.field, .stack) > button {
    justify-self: start;
  }

  .pair {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    gap: 8px;
    align-items: center;
    overflow-wrap: anywhere;

    /* The button lies over the end of the second column, so that the columns of all rows line up. */
    &.removable {
      & > :nth-child(2) {
        grid-area: 1 / 2;
        width: calc(100% - var(--ui-control) - 4px);
      }

      & > button {
        grid-area: 1 / 2;
        justify-self: end;
      }
    }
  }

  summary {
    width: fit-content;
    padding: 3px 0;
    color: var(--ui-muted);
    cursor: pointer;

    & + * {
      margin-top: 8px;
    }
  }

  .connected {
    gap: 4px;
    color: var(--ui-success);
    font-weight: 550;
  }

  .notice,
  .error,
  .hint {
    overflow-wrap: anywhere;
  }

  .card > footer {
    justify-content: end;
  }
`;
