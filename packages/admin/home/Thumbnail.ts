import type { Widget } from '@claspo/common/document/types';
import { define } from '@popsmith/ui/define';
import { icon } from '@popsmith/ui/icon';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { AppWindow } from 'lucide';
import { drawWidget } from './drawWidget';

/** How much of the box the widget may fill. */
const FILL = 0.84;

/** A widget drawn by the real renderer and scaled to fit, once it scrolls into view. It is a picture: nothing in it works. */
class Thumbnail extends LitElement {
  static override properties = { failed: { state: true } };
  static override styles = css`
    :host {
      position: relative;
      display: grid;
      place-items: center;
      overflow: clip;
      background: linear-gradient(135deg, #ebeafb, #f3eef8);
      color: #a3a0c9;
    }

    .stage {
      position: absolute;
      top: 50%;
      left: 50%;
      width: max-content;
      max-width: 900px;
      filter: drop-shadow(0 12px 24px rgb(28 27 41 / 0.18));
      /* At no size at all, its pictures could not be fitted to its corners. */
      transform: translate(-50%, -50%) scale(var(--scale, 0.01));

      &.bar {
        --ps-view-width: 100%;
        --ps-view-radius: 0;
        width: 600px;
      }
    }
  `;

  declare load: () => Promise<Widget>;
  declare failed?: boolean;
  #cleanUp?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      this.#draw().catch(() => (this.failed = true));
    });
    observer.observe(this);
    this.#cleanUp = () => observer.disconnect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#cleanUp?.();
  }

  async #draw(): Promise<void> {
    const widget = await this.load();
    const stage = this.renderRoot.querySelector('.stage') as HTMLElement;
    stage.classList.toggle('bar', widget.layout === 'FLOATING_BAR');
    const canvas = await drawWidget(stage, widget);
    const sizes = new ResizeObserver(() => {
      const scale = Math.min(this.clientWidth / stage.offsetWidth, this.clientHeight / stage.offsetHeight, 1);
      stage.style.setProperty('--scale', String(scale * FILL));
    });
    for (const element of [this, stage]) sizes.observe(element);
    this.#cleanUp = () => {
      sizes.disconnect();
      canvas.destroy();
    };
    if (!this.isConnected) this.#cleanUp();
  }

  protected override render(): TemplateResult {
    return html`<div class="stage" inert aria-hidden="true"></div>
      ${this.failed ? icon(AppWindow, 28) : ''}`;
  }
}

define('ps-thumbnail', Thumbnail);
