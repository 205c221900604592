import type { Environment, Widget } from '@claspo/common/document/types';
import { define } from '@popsmith/ui/define';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { iconButton } from '@popsmith/ui/iconButton';
import { messageOf } from '@popsmith/ui/messageOf';
import { textOf } from '@popsmith/ui/textOf';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { Monitor, RotateCcw, Smartphone } from 'lucide';
import { action } from '../shared/action';
import { adminStyles } from '../shared/adminStyles';
import { createAndEdit } from './createWidget';
import { createPreviewFrame, type PreviewFrame } from './previewFrame';

/** The stand-in page is at least this large, and is scaled down where the dialog is smaller. */
const SCREENS: Record<Environment, { width: number; height: number }> = {
  desktop: { width: 1000, height: 640 },
  mobile: { width: 390, height: 700 },
};

class TemplatePreview extends LitElement {
  static override properties = { environment: { state: true }, viewIndex: { state: true }, failure: { state: true } };
  static override styles = [
    adminStyles,
    css`
      .ends {
        justify-content: space-between;
      }

      .ends p {
        flex: 1 1 240px;
      }

      .segmented {
        flex-wrap: wrap;
      }

      .stage {
        position: relative;
        height: clamp(280px, 100dvh - 230px, 700px);
        overflow: clip;
        border: 1px solid var(--ui-line);
        border-radius: 12px;
        background: var(--ui-hover);

        @media (max-width: 600px) {
          height: max(280px, 100dvh - 350px);
        }
      }

      iframe {
        position: absolute;
        top: 50%;
        left: 50%;
        width: var(--screen-width);
        height: var(--screen-height);
        border: 0;
        background: #fff;
        box-shadow: var(--ui-shadow-large);
        transform: translate(-50%, -50%) scale(var(--scale));
      }
    `,
  ];

  declare widget: Widget;
  declare close: () => void;
  declare environment: Environment;
  declare viewIndex: number;
  declare failure?: string;
  #frame?: PreviewFrame;
  #sizes = new ResizeObserver(() => this.#fit());

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sizes.observe(this);
    this.#restart(innerWidth < 700 ? 'mobile' : 'desktop', 0);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizes.disconnect();
  }

  protected override updated(): void {
    this.#fit();
  }

  #fit(): void {
    const stage = this.renderRoot.querySelector<HTMLElement>('.stage');
    if (!stage) return;
    const { width, height } = SCREENS[this.environment];
    const scale = Math.min(stage.clientWidth / width, stage.clientHeight / height, 1);
    const fills = this.environment === 'desktop';
    stage.style.setProperty('--scale', String(scale));
    stage.style.setProperty('--screen-width', `${fills ? stage.clientWidth / scale : width}px`);
    stage.style.setProperty('--screen-height', `${stage.clientHeight / scale}px`);
  }

  #restart(environment: Environment, viewIndex: number): void {
    const frame = createPreviewFrame(this.widget, environment, () => this.close());
    Object.assign(this, { environment, viewIndex, failure: undefined });
    this.#frame = frame;
    this.requestUpdate();
    frame.shown.then(
      ({ live }) => {
        live.showView(this.viewIndex);
        live.events.on('viewChanged', (index) => (this.viewIndex = index));
      },
      (error: unknown) => {
        if (frame === this.#frame) this.failure = messageOf(error);
      },
    );
  }

  async #showView(index: number): Promise<void> {
    this.viewIndex = index;
    const shown = await this.#frame?.shown.catch(() => undefined);
    shown?.live.showView(index);
    shown?.open();
  }

  protected override render(): TemplateResult {
    const { widget } = this;
    const device = (environment: Environment, label: string, glyph: typeof Monitor): TemplateResult =>
      html`<button
        aria-pressed=${environment === this.environment}
        @click=${() => this.#restart(environment, this.viewIndex)}
      >
        ${icon(glyph)}${label}
      </button>`;
    return html`<div class="stack">
      <div class="ends row wrap">
        <div class="segmented" role="group" aria-label=${t('Views')}>
          ${widget.document.views.map(
            ({ label }, index) =>
              html`<button aria-pressed=${index === this.viewIndex} @click=${() => this.#showView(index)}>
                ${label || t('View {number}', { number: index + 1 })}
              </button>`,
          )}
        </div>
        <div class="row">
          <div class="segmented" role="group" aria-label=${t('Device')}>
            ${device('desktop', t('Desktop'), Monitor)}${device('mobile', t('Mobile'), Smartphone)}
          </div>
          ${iconButton(t('Start again'), RotateCcw, () => this.#restart(this.environment, 0))}
        </div>
      </div>
      <div class="stage">${this.#frame?.element}</div>
      ${this.failure ? html`<p class="notice danger" role="alert">${this.failure}</p>` : nothing}
      <div class="ends row wrap">
        <p>
          ${t(textOf(widget.description))}
          <span class="muted">${t('Try it as a visitor would. No lead is stored.')}</span>
        </p>
        <button class="primary" @click=${action(() => createAndEdit(widget))}>${t('Use this template')}</button>
      </div>
    </div>`;
  }
}

define('ps-template-preview', TemplatePreview);

/** Lets a marketer try a template on both screens. Nothing is created until "Use this template". */
export const openPreview = (widget: Widget): Promise<void> =>
  openDialog({
    title: t(widget.name),
    width: 1140,
    content: (close) => html`<ps-template-preview .widget=${widget} .close=${() => close()}></ps-template-preview>`,
  });
