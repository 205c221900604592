import { css } from 'lit';

export const colorStyles = css`
  ps-color-picker {
    position: relative;
    display: block;

    & > .swatch {
      position: absolute;
      top: 4px;
      left: 4px;
    }

    & > input {
      padding-left: 34px;
    }
  }

  .swatch,
  .swatch:hover {
    width: 24px;
    min-height: 24px;
    padding: 0;
    border: 0;
    border-radius: 5px;
    background:
      linear-gradient(var(--color) 0 0),
      repeating-conic-gradient(#d9d9e3 0 25%, #fff 0 50%) 0 0 / 8px 8px;
    box-shadow: inset 0 0 0 1px rgb(0 0 0 / 0.2);
    forced-color-adjust: none;

    &[aria-pressed='true'] {
      box-shadow:
        0 0 0 1px #fff,
        0 0 0 3px var(--ui-text);
    }
  }

  .swatch.faint::after {
    content: '';
    align-self: stretch;
    width: 100%;
    border-radius: inherit;
    background: linear-gradient(135deg, #0000 45%, #fff 0 48%, #1c1b29 0 52%, #fff 0 55%, #0000 0);
  }

  .notice.contrast {
    display: grid;
    gap: 2px;
    justify-items: start;
  }

  .gradient-sample {
    height: 28px;
    border-radius: 6px;
    background:
      var(--gradient),
      repeating-conic-gradient(#d9d9e3 0 25%, #fff 0 50%) 0 0 / 8px 8px;
    box-shadow: inset 0 0 0 1px rgb(0 0 0 / 0.15);
    forced-color-adjust: none;
  }

  .stop {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 76px auto;
    gap: 6px;
    align-items: center;
  }

  .swatches {
    display: grid;
    grid-template-columns: repeat(8, 24px);
    gap: 5px;
  }

  .color-popover:popover-open {
    display: grid;
    gap: 10px;
    max-height: calc(100dvh - 16px);
    margin: 0;
    padding: 12px;
    border: 0;
    border-radius: 12px;
    background: var(--ui-surface);
    box-shadow: var(--ui-shadow-large);
    color: inherit;

    & .prop {
      grid-template-columns: 72px 147px;
    }

    & [type='color'] {
      width: 100%;
      cursor: pointer;
    }

    & .percent {
      width: 32px;
      text-align: end;
    }
  }
`;
