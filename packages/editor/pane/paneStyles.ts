import { css } from 'lit';
import { colorStyles } from './inputs/colorStyles';
import { inputStyles } from './inputs/inputStyles';

/** The layout of the panes and of their dialogs. */
export const paneStyles = css`
  .items,
  ps-control {
    display: flex;
    flex-direction: column;
    gap: 10px;
    min-width: 0;
  }

  ps-control,
  .items.tight {
    gap: 6px;
  }

  /* Out of the flow but not hidden, so that screen readers announce what appears in it. */
  .error:empty {
    position: absolute;
  }

  .pane {
    position: relative;
    padding: 14px 16px 24px;
  }

  .notice {
    font-size: 12px;
    overflow-wrap: anywhere;
  }

  hr {
    width: 100%;
    margin: 2px 0;
    border: 0;
    border-top: 1px solid var(--ui-line);
  }

  .tabs {
    display: flex;
    margin: 6px 16px 0;
    padding: 2px;
    border-radius: calc(var(--ui-radius) + 2px);
    background: var(--ui-hover);

    & > button {
      flex: 1;
      min-height: 28px;
      border: 0;
      font-size: 12px;

      &[aria-selected='false'] {
        background: none;
        color: var(--ui-muted);
      }

      &[aria-selected='true'] {
        background: var(--ui-surface);
        box-shadow: var(--ui-shadow);
      }
    }
  }

  .section {
    & > summary {
      display: flex;
      align-items: center;
      justify-content: space-between;
      height: 40px;
      outline-offset: -2px;
      font-weight: 600;
      list-style: none;
      cursor: pointer;

      & svg {
        color: var(--ui-muted);
        transition: rotate 0.15s;
      }
    }

    &[open] > summary svg {
      rotate: 180deg;
    }
  }

  .pane > .section {
    margin: 6px -16px 0;
    border-top: 1px solid var(--ui-line);

    & > * {
      padding-inline: 16px;
    }

    &:not([open]) {
      margin-bottom: -16px;
    }

    &:first-child {
      margin-top: -10px;
      border: 0;
    }
  }

  .more > summary {
    padding: 4px 0;
    color: var(--ui-muted);
    font-size: 12px;
    font-weight: 500;
    cursor: pointer;

    & + * {
      margin: 4px 0;
    }
  }

  .label,
  ps-control > label:not([class]) {
    color: var(--ui-muted);
    font-size: 12px;
    font-weight: 500;
  }

  /* Keeps a focused field clear of the list of differences, which covers the pane's foot. */
  ps-control :focus {
    scroll-margin-bottom: 120px;
  }

  .for-mobile {
    margin-left: -9px;
    padding-left: 7px;
    border-left: 2px solid var(--ui-accent);
  }

  .subtitle {
    font-weight: 600;
  }

  .prop {
    display: grid;
    grid-template-columns: 84px minmax(0, 1fr);
    gap: 8px;
    align-items: center;

    & > .label {
      line-height: 1.2;
    }
  }

  .fields {
    display: flex;
    gap: 6px;
    align-items: center;

    & > :not(.icon, .percent) {
      flex: 1 1 0;
      min-width: 0;
    }
  }

  .tiles {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 6px;

    & > button {
      flex-direction: column;
      gap: 4px;
      font-size: 12px;
    }
  }

  .card {
    min-width: 0;
    margin: 0;
    padding: 8px;
    border: 1px solid var(--ui-line);
    border-radius: calc(var(--ui-radius) + 2px);

    &.items {
      gap: 6px;
      background: var(--ui-sunken);
    }

    & & {
      background: var(--ui-surface);
    }
  }

  .card-head {
    display: flex;
    gap: 4px;
    align-items: center;
    justify-content: space-between;
  }

  ${inputStyles}
  ${colorStyles}
`;
