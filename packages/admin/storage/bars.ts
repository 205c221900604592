import { css, html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';

export interface Part {
  bytes: number;
  color: string;
}

export const barStyles = css`
  .bar {
    display: flex;
    gap: 2px;
    height: 14px;
    overflow: hidden;
    border-radius: 7px;
    background: var(--ui-hover);

    & i {
      min-width: 3px;
    }
  }

  .bar i,
  .swatch {
    background: var(--color);
    forced-color-adjust: none;
  }

  .swatch {
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 3px;
  }
`;

/** Only a picture: the figures stand beside it. Whatever `parts` leave of `whole` stays empty. */
export function bar(parts: Part[], whole: number): TemplateResult {
  const segment = ({ bytes, color }: Part): TemplateResult =>
    html`<i style=${styleMap({ width: `${(100 * bytes) / whole}%`, '--color': color })}></i>`;
  return html`<div class="bar" aria-hidden="true">${parts.filter(({ bytes }) => bytes > 0).map(segment)}</div>`;
}

export const swatch = (color: string): TemplateResult =>
  html`<i class="swatch" style=${styleMap({ '--color': color })}></i>`;
