import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { html, nothing, unsafeCSS, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { Keymap } from '../actions/shortcuts';
import type { DragController } from '../drag/DragController';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import type { EditorState } from '../state/types';
import { CanvasHost } from './CanvasHost';
import './CanvasOverlay';
import type { CanvasOverlay } from './CanvasOverlay';
import { canvasSurface } from './canvasSurface';
import { InlineEditor } from './InlineEditor';
import { listenOnCanvas } from './listenOnCanvas';
import styles from './stage.css';

/** The canvas's frame, at the width of the device, with the overlay above it. */
class CanvasStage extends StoreElement<Store> {
  static override properties: PropertyDeclarations = { drag: {}, keys: {}, failure: { state: true } };
  static override styles = [StoreElement.styles, unsafeCSS(styles)];

  declare drag: DragController;
  declare keys: Keymap;
  declare failure?: string;
  #parts?: { host: CanvasHost; inline: InlineEditor; aborter: AbortController };

  protected override watch({ environment, catalog }: EditorState): unknown[] {
    return [environment, catalog.sdkUrl];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#parts?.aborter.abort();
    this.#parts = undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // Components import the SDK, so a new one needs a new frame.
    if (this.isConnected && this.#parts?.host.frame.sdkUrl !== this.state.catalog.sdkUrl) this.#openFrame();
  }

  protected override render(): unknown {
    const { host, inline } = this.#parts ?? {};
    if (!host) return nothing;
    return html`
      <div class="device ${this.state.environment}">${host.frame.element}</div>
      <ps-canvas-overlay .store=${this.store} .host=${host} .inline=${inline} .drag=${this.drag}></ps-canvas-overlay>
      ${this.failure ? html`<p class="notice danger" role="alert">${t('The canvas could not be loaded: {reason}', { reason: this.failure })}</p>` : nothing}
    `;
  }

  #openFrame(): void {
    const { store, drag, keys } = this;
    this.#parts?.inline.finish();
    this.#parts?.aborter.abort();
    const aborter = new AbortController();
    const { signal } = aborter;
    const host = new CanvasHost(store, signal);
    const inline = new InlineEditor(store, host);
    const overlay = (): CanvasOverlay | null => this.renderRoot.querySelector('ps-canvas-overlay');
    const onHover = (hoveredId: string | undefined): void => {
      const element = overlay();
      if (element) element.hoveredId = hoveredId;
    };

    this.#parts = { host, inline, aborter };
    this.failure = undefined;
    store.canvasElement = (nodeId) => host.elementOf(nodeId);
    host.events.on('layout', () => overlay()?.requestUpdate(), signal);
    host.ready.then(
      () => {
        if (signal.aborted) return;
        listenOnCanvas({ store, host, inline, drag, keys, onHover }, signal);
        drag.addSurface(canvasSurface(store, host), signal);
      },
      (error: unknown) => (this.failure = messageOf(error)),
    );
  }
}

define('ps-canvas-stage', CanvasStage);
