import { css } from 'lit';

export const testCardStyles = css`
  .verdict {
    flex-wrap: wrap;
    gap: 12px;
    padding: 14px 16px;
    border-radius: 10px;
    background: var(--ui-sunken);

    & > svg {
      color: var(--ui-muted);
    }

    & > div {
      flex: 1 1 220px;
      min-width: 0;
      overflow-wrap: anywhere;
    }

    & h3 {
      font-size: 15px;
    }

    &[data-kind='winner'] {
      background: var(--ui-success-soft);

      & > svg {
        color: var(--ui-success);
      }
    }

    &[data-kind='unbalanced'] {
      background: var(--ui-warning-soft);
    }

    & > button {
      max-width: 100%;
    }
  }

  .rates {
    display: grid;
    grid-template-columns: fit-content(200px) minmax(0, 1fr) auto;
    gap: 14px 20px;
    margin: 8px 0 0;
    padding: 0;
    font-variant-numeric: tabular-nums;

    & li {
      display: grid;
      grid-column: 1 / -1;
      grid-template-columns: subgrid;
      row-gap: 4px;
      align-items: center;
      --ink: var(--ui-accent);
    }

    & .won {
      --ink: var(--ui-success);
    }

    & .figures {
      text-align: end;
    }

    @media (max-width: 600px) {
      grid-template-columns: minmax(0, 1fr);

      & .figures {
        grid-row: 2;
        text-align: start;
      }
    }
  }

  .scale {
    position: relative;
    height: 16px;
    background: linear-gradient(var(--ui-line), var(--ui-line)) center / 100% 1px no-repeat;

    & > * {
      position: absolute;
      border-radius: 99px;
    }

    & .span {
      inset-block: 3px;
      background: color-mix(in srgb, var(--ink) 28%, var(--ui-surface));
    }

    & .point {
      width: 16px;
      height: 16px;
      border: 2px solid var(--ui-surface);
      background: var(--ink);
      translate: -50%;
    }
  }

  tbody th .truncate {
    max-width: 240px;
  }

  @media (max-width: 600px) {
    tbody th .truncate {
      max-width: 110px;
    }

    tbody th .row:has(> .truncate) {
      flex-direction: column;
      gap: 2px;
      align-items: start;
    }
  }
`;
