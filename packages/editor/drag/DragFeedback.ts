import { icon } from '@popsmith/ui/icon';
import { createLayer } from '@popsmith/ui/layer';
import { css, html, nothing, render } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { Ban, GripVertical } from 'lucide';
import type { Drop } from './findDrop';
import type { Box, Point } from './geometry';

export const boxStyle = ({ left, top, width, height }: Box): unknown =>
  styleMap({ translate: `${left}px ${top}px`, width: `${width}px`, height: `${height}px` });

const styles = css`
  div {
    position: fixed;
    top: 0;
    left: 0;
    z-index: 2147483647;
    pointer-events: none;
  }

  .area {
    border-radius: 4px;
    outline: 1.5px dashed var(--ui-accent);

    &.whole {
      background: rgb(79 70 229 / 0.14);
    }
  }

  .line {
    box-sizing: content-box;
    margin: -1.5px;
    padding: 1.5px;
    border-radius: 2px;
    background: var(--ui-accent);
    box-shadow: 0 0 0 1.5px #fff;
  }

  .ghost {
    gap: 4px;
    padding: 6px 12px 6px 6px;
    border-radius: 8px;
    background: var(--ui-text);
    box-shadow: var(--ui-shadow-large);
    color: var(--ui-surface);
    font-weight: 500;
    white-space: nowrap;
  }
`;

/** The label that follows the pointer, and the mark where the node would land. */
export class DragFeedback {
  #root = createLayer(styles);
  #label: string;

  constructor(label: string) {
    this.#label = label;
  }

  show({ x, y }: Point, drop: Partial<Drop> | undefined): void {
    const { area, line } = drop ?? {};
    render(
      html`
        ${area ? html`<div class="area ${line ? '' : 'whole'}" style=${boxStyle(area)}></div>` : nothing}
        ${line ? html`<div class="line" data-drop-indicator style=${boxStyle(line)}></div>` : nothing}
        <div class="ghost row" aria-hidden="true" style=${styleMap({ translate: `${x + 12}px ${y + 12}px` })}>
          ${icon(drop ? GripVertical : Ban)}${this.#label}
        </div>
      `,
      this.#root,
    );
  }

  remove(): void {
    this.#root.host.remove();
  }
}
