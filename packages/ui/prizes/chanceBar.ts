import { css, html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';

export const chanceBarStyles = css`
  .chance-bar {
    display: flex;
    gap: 2px;
    height: 10px;
    overflow: hidden;
    border-radius: 5px;
    background: var(--ui-hover);

    & i {
      min-width: 3px;
      transition: width 0.15s;
    }
  }

  .chance-bar i,
  .dot {
    background: var(--color);
    forced-color-adjust: none;
  }

  .dot {
    display: inline-block;
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }
`;

/** Only a picture: the figures stand beside it. */
export const chanceBar = (parts: { percent: number; color: string }[]): TemplateResult =>
  html`<div class="chance-bar" aria-hidden="true">
    ${parts
      .filter(({ percent }) => percent > 0)
      .map(({ percent, color }) => html`<i style=${styleMap({ width: `${percent}%`, '--color': color })}></i>`)}
  </div>`;

export const dot = (color: string): TemplateResult => html`<i class="dot" style=${styleMap({ '--color': color })}></i>`;
