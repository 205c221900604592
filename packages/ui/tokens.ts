import { css } from 'lit';

/**
 * Every text colour here has a contrast of 4.5 or more on every surface here. Each element sets these anew, so the
 * editor's `theme` reaches them through the inherited `--popsmith-*`.
 */
export const tokens = css`
  :host {
    --ui-accent: var(--popsmith-accent, #4f46e5);
    --ui-accent-strong: var(--popsmith-accent-strong, #4338ca);
    --ui-accent-soft: var(--popsmith-accent-soft, #eeedfd);
    --ui-on-accent: var(--popsmith-on-accent, #fff);
    --ui-text: var(--popsmith-text, #1c1b29);
    --ui-muted: var(--popsmith-muted, #5f5e74);
    --ui-surface: var(--popsmith-surface, #fff);
    --ui-sunken: var(--popsmith-sunken, #f5f5f9);
    --ui-hover: var(--popsmith-hover, #ededf3);
    --ui-line: var(--popsmith-line, #e4e4ec);
    --ui-border: var(--popsmith-border, #c9c9d6);
    --ui-danger: var(--popsmith-danger, #c01c28);
    --ui-danger-soft: var(--popsmith-danger-soft, #fdeeee);
    --ui-success: var(--popsmith-success, #14713d);
    --ui-success-soft: var(--popsmith-success-soft, #e7f6ed);
    --ui-warning: var(--popsmith-warning, #8a4b00);
    --ui-warning-soft: var(--popsmith-warning-soft, #fff4df);
    --ui-radius: var(--popsmith-radius, 7px);
    --ui-radius-large: var(--popsmith-radius-large, 14px);
    --ui-control: var(--popsmith-control, 32px);
    --ui-shadow: 0 1px 2px rgb(28 27 41 / 0.1);
    --ui-shadow-large: 0 0 0 1px rgb(28 27 41 / 0.07), 0 12px 32px -4px rgb(28 27 41 / 0.22);
    --ui-font: var(--popsmith-font, Inter, ui-sans-serif, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif);
    --ui-font-size: var(--popsmith-font-size, 13px);
    --ui-mono: ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  }
`;
