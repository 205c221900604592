import { css, html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';

export const shareBarStyles = css`
  .share {
    display: block;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--ui-sunken);

    & > i {
      display: block;
      height: 100%;
      border-radius: inherit;
      background: #aaa5f5;
      forced-color-adjust: none;
    }
  }
`;

/** It only draws a number that stands beside it. The least part above nothing still shows. */
export function shareBar(part: number, whole: number): TemplateResult {
  const percent = part && whole ? Math.min(Math.max((100 * part) / whole, 1), 100) : 0;
  return html`<span class="share" aria-hidden="true"><i style=${styleMap({ width: `${percent}%` })}></i></span>`;
}
