import { css } from 'lit';

/** Every text colour here has a contrast of 4.5 or more on every surface here. */
export const tokens = css`
  :host {
    --ui-accent: #4f46e5;
    --ui-accent-strong: #4338ca;
    --ui-accent-soft: #eeedfd;
    --ui-text: #1c1b29;
    --ui-muted: #5f5e74;
    --ui-surface: #fff;
    --ui-sunken: #f5f5f9;
    --ui-hover: #ededf3;
    --ui-line: #e4e4ec;
    --ui-border: #c9c9d6;
    --ui-danger: #c01c28;
    --ui-danger-soft: #fdeeee;
    --ui-success: #14713d;
    --ui-success-soft: #e7f6ed;
    --ui-warning: #8a4b00;
    --ui-warning-soft: #fff4df;
    --ui-radius: 7px;
    --ui-radius-large: 14px;
    --ui-control: 32px;
    --ui-shadow: 0 1px 2px rgb(28 27 41 / 0.1);
    --ui-shadow-large: 0 0 0 1px rgb(28 27 41 / 0.07), 0 12px 32px -4px rgb(28 27 41 / 0.22);
    --ui-font: Inter, ui-sans-serif, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif;
    --ui-mono: ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  }
`;
