import { buildLanguagePack } from '@claspo/common/i18n/buildLanguagePack';
import { Emitter } from '@claspo/common/utils/Emitter';
import type { Canvas, CanvasState } from '@claspo/renderer/canvas/Canvas';
import { framePlace } from '../drag/framePlace';
import type { Box } from '../drag/geometry';
import { assetsUrl } from '../state/resources';
import { selectedIds } from '../state/selected';
import { currentView } from '../state/slots';
import type { Store } from '../state/Store';
import type { EditorState } from '../state/types';
import { markEmpty, showFailures } from './decorate';
import { DrawnAccessories } from './DrawnAccessories';
import editingStyles from './editing.css';
import { Frame, type Sdk } from './Frame';
import { markHidden } from './markHidden';
import frameStyles from './frame.css';
import { showFonts } from './showFonts';
import { zoomToFit } from './zoomToFit';
import { showFocalPoints } from './showFocalPoints';

const DRAWN_FROM = ['widget', 'viewId', 'environment', 'language', 'catalog', 'catalogs'] as const;

/** Keeps the canvas's frame in step with the store. */
export class CanvasHost {
  readonly frame: Frame;
  readonly accessories = new DrawnAccessories();
  /** `layout`: something on the canvas may have moved. */
  readonly events = new Emitter<{ layout: void }>();
  /** Settles when the frame can be listened to. */
  readonly ready: Promise<void>;
  /** Below 1 while the view is wider than the stage. */
  zoom = 1;
  #store: Store;
  #stageWidth = 0;
  #signal: AbortSignal;
  #sdk?: Sdk;
  #canvas?: Canvas;
  #drawn?: EditorState;
  #dragged: HTMLElement[] = [];
  #held = false;

  constructor(store: Store, signal: AbortSignal) {
    this.#store = store;
    this.#signal = signal;
    this.frame = new Frame('Canvas', store.state.catalog.sdkUrl);
    this.ready = this.frame.sdk.then((sdk) => this.#start(sdk));
  }

  elementOf(nodeId: string | undefined): HTMLElement | undefined {
    return nodeId === undefined ? undefined : this.#canvas?.elementOf(nodeId);
  }

  /** In the page's viewport. */
  boxOf(element: Element): Box {
    return framePlace(this.frame.element).boxOnPage(element.getBoundingClientRect());
  }

  /** While held nothing is drawn again, which is how the caret stays where it is during inline editing. */
  hold(held: boolean): void {
    this.#held = held;
    this.#sync();
  }

  #start(sdk: Sdk): void {
    const signal = this.#signal;
    if (signal.aborted) return;
    const { frame } = this;
    const moved = (): void => this.events.emit('layout');
    const container = frame.document.body.appendChild(frame.document.createElement('div'));
    container.id = 'widget';
    frame.addStyles(frameStyles);
    showFocalPoints(frame, this.#store.config, signal);
    showFonts(frame, this.#store, signal);
    frame.document.fonts.addEventListener('loadingdone', moved, { signal });
    for (const type of ['scroll', 'resize']) frame.window.addEventListener(type, moved, { signal });
    const sizes = new frame.window.ResizeObserver(moved);
    sizes.observe(container);
    const stage = new ResizeObserver(([entry]) => {
      this.#stageWidth = entry?.contentRect.width ?? 0;
      this.#fit();
      moved();
    });
    this.#stageWidth = frame.element.offsetWidth;
    stage.observe(frame.element.parentElement as HTMLElement);
    signal.addEventListener('abort', () => {
      sizes.disconnect();
      stage.disconnect();
      this.#canvas?.destroy();
    });

    this.#sdk = sdk;
    this.#store.subscribe(() => this.#sync(), signal);
    this.#sync();
  }

  #sync(): void {
    const { state } = this.#store;
    const before = this.#drawn;
    if (!this.#sdk || this.#held || this.#signal.aborted || state.catalog.sdkUrl !== this.frame.sdkUrl) return;
    if (DRAWN_FROM.some((key) => before?.[key] !== state[key])) {
      const view = currentView(state);
      const loading = this.frame.load(view ? [view] : [], state.catalog);
      if (loading) {
        void loading.then(() => this.#sync());
        return;
      }
      const canvas = this.#draw(this.#sdk, state);
      if (view) markEmpty(canvas, view, state);
      if (view) markHidden(canvas, view, state);
      showFailures(canvas, this.frame, state);
      this.accessories.draw(this.#sdk, canvas.widget, state);
      this.#fit();
      this.#store.canvasEvents?.dispatchEvent(new Event('drawn'));
    }
    this.#drawn = state;
    this.frame.document.body.toggleAttribute('data-has-selection', !!(state.selectedId ?? state.selectedAccessory));
    this.#markDragged(state);
    if (before?.selectedId !== state.selectedId) this.#reveal(this.elementOf(state.selectedId));
    this.events.emit('layout');
  }

  #markDragged(state: EditorState): void {
    const selected = selectedIds(state);
    const ids = state.draggedId && selected.includes(state.draggedId) ? selected : [state.draggedId];
    for (const element of this.#dragged) element.removeAttribute('data-dragged');
    this.#dragged = ids.flatMap((id) => this.elementOf(id) ?? []);
    for (const element of this.#dragged) element.setAttribute('data-dragged', '');
  }

  #draw(sdk: Sdk, state: EditorState): Canvas {
    const { widget, environment, catalog } = state;
    const { frame } = this;
    const next: CanvasState = {
      document: widget.document,
      components: frame.components(catalog),
      pack: buildLanguagePack(widget, state.language, state),
      environment,
      viewIndex: widget.document.views.findIndex(({ id }) => id === state.viewId),
    };
    Object.assign(frame.document.body.dataset, { layout: widget.layout, environment });
    if (this.#canvas && this.#drawn?.catalog === catalog && this.#drawn.catalogs === state.catalogs) {
      this.#canvas.update(next);
      return this.#canvas;
    }

    this.#canvas?.destroy();
    const container = frame.document.getElementById('widget') as HTMLElement;
    const canvas = new sdk.Canvas(container, next, { assetsUrl: assetsUrl(this.#store.config) });
    frame.addStyles(editingStyles, canvas.widget.host.shadowRoot as ShadowRoot);
    // A component may also fail later, in a promise.
    const failures = new frame.window.MutationObserver(() => showFailures(canvas, frame, this.#store.state));
    failures.observe(canvas.widget.root, { subtree: true, attributeFilter: ['data-failed'] });
    this.#canvas = canvas;
    return canvas;
  }

  /** A view with a width in pixels keeps it on desktop, and the frame zooms out to show it whole. */
  #fit(): void {
    const { viewId, environment, widget } = this.#store.state;
    const isBar = widget.layout === 'FLOATING_BAR';
    const { width = '', minWidth = '' } = this.elementOf(viewId)?.style ?? {};
    const pixels = [width, minWidth].map((length) => (length.endsWith('px') ? parseFloat(length) : 0));
    const viewWidth = isBar || environment === 'mobile' ? 0 : Math.max(...pixels);
    this.#canvas?.widget.host.toggleAttribute('data-bar', isBar);
    this.frame.document.body.style.setProperty('--view-width', `${viewWidth}px`);
    this.zoom = zoomToFit(viewWidth, this.#stageWidth);
    const size = `${100 / this.zoom}%`;
    Object.assign(this.frame.element.style, {
      width: size,
      height: size,
      transform: this.zoom < 1 ? `scale(${this.zoom})` : '',
    });
  }

  /** What is partly in sight stays put: it may be under the pointer that has just selected it. */
  #reveal(element: HTMLElement | undefined): void {
    const { top = 0, bottom = 0 } = element?.getBoundingClientRect() ?? {};
    const { innerHeight } = this.frame.window;
    if (bottom < 0 || top > innerHeight) this.frame.window.scrollBy(0, top - innerHeight / 3);
  }
}
