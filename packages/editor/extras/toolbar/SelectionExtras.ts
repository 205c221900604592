import type { WidgetNode } from '@claspo/common/document/types';
import { controlsIn, resolveControls, type ResolvedItem } from '@claspo/common/manifest/resolveModel';
import { resolvePane } from '@claspo/common/manifest/resolvePane';
import type { Manifest } from '@claspo/common/manifest/types';
import { own, toArray } from '@claspo/common/utils/objects';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { html, nothing, unsafeCSS, type PropertyDeclarations } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { SlidersHorizontal } from 'lucide';
import { isTranslating } from '../../actions/guards';
import type { CanvasHost } from '../../canvas/CanvasHost';
import { boxStyle } from '../../drag/DragFeedback';
import { shifted, type Box, type Point } from '../../drag/geometry';
import { paneStyles } from '../../pane/paneStyles';
import type { ControlModel } from '../../pane/runtime/Control';
import '../../pane/runtime/ControlElement';
import { renderItems } from '../../pane/runtime/renderItems';
import { nodeScope } from '../../pane/scopes/nodeScope';
import type { Scope } from '../../pane/scopes/Scope';
import { isLocked } from '../../state/locks';
import type { Store } from '../../state/Store';
import { StoreElement } from '../../state/StoreElement';
import { placeBar } from './placeBar';
import styles from './selectionExtras.css';
import { textBar } from './textBar';

/** In pixels: enough for a few rows of settings, which scroll. */
const LEAST_ROOM = 170;

/** What a manifest adds at its selected node: outlines of its `focusableElements`, and a toolbar. */
class SelectionExtras extends StoreElement<Store> {
  static override properties: PropertyDeclarations = { host: {}, selection: {}, openFor: { state: true } };
  static override styles = [StoreElement.styles, paneStyles, unsafeCSS(styles)];

  declare host: CanvasHost;
  /** `box` is in the overlay, and `origin` turns a point of the page into one there. */
  declare selection: { node: WidgetNode; box: Box; origin: Point; bounds: Box };
  /** The node whose further settings are unfolded. */
  declare openFor?: string;
  #scope?: Scope;
  /** Controls render after their toolbar, and change its size. */
  #sizes = new ResizeObserver(() => this.#place());
  /** The node that the toolbar was last placed at. */
  #placedAt?: string;

  protected override watch(): unknown[] {
    return [];
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    for (const type of ['click', 'change', 'focusout']) root.addEventListener(type, () => this.store.endGesture());
    return root;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizes.disconnect();
  }

  protected override render(): unknown {
    const { node } = this.selection;
    const manifest = own(this.state.manifests, node.name);
    if (!manifest) return nothing;
    const mayEdit = !isTranslating(this.state) && !isLocked(node, 'edit');
    return [this.#outlines(manifest), mayEdit ? keyed(node.id, this.#toolbar(manifest)) : nothing];
  }

  protected override updated(): void {
    const toolbar = this.renderRoot.querySelector('.toolbar-box');
    this.#sizes.disconnect();
    if (toolbar) this.#sizes.observe(toolbar);
  }

  #outlines({ focusableElements }: Manifest): unknown {
    const { node, origin } = this.selection;
    const root = this.host.elementOf(node.id)?.shadowRoot;
    return toArray(focusableElements)
      .flatMap((name) => [...(root?.querySelectorAll(`[cl-element="${CSS.escape(name)}"]`) ?? [])])
      .filter((element) => element.getClientRects().length)
      .map(
        (element) => html`<div class="focusable" style=${boxStyle(shifted(this.host.boxOf(element), origin))}></div>`,
      );
  }

  #toolbar(manifest: Manifest): unknown {
    const { node } = this.selection;
    const { environment } = this.state;
    const panel = controlsIn(resolvePane(manifest.floatingPanelModel, manifest, environment));
    const all = [...(resolveControls(manifest.floatingControlsModel, environment) as ControlModel[]), ...panel];
    const inBar: ControlModel[] = [
      ...all.filter(({ name }) => name === 'VIEW_SWITCHER'),
      ...panel.filter(({ name }) => name === 'TEXT_PARAMS').map((control) => ({ ...control, definition: textBar })),
    ];
    const folded: ResolvedItem[] = panel.filter(({ name }) => name !== 'VIEW_SWITCHER');
    if (!inBar.length && !folded.length) return nothing;

    if (this.#scope?.nodeId !== node.id) this.#scope = nodeScope(this.store, node.id);
    const isOpen = this.openFor === node.id;
    const toggle = (): void => {
      this.openFor = isOpen ? undefined : node.id;
    };
    const more = html`<button
      class="icon small"
      title=${t('More settings')}
      aria-label=${t('More settings')}
      aria-expanded=${isOpen}
      @click=${toggle}
    >
      ${icon(SlidersHorizontal, 15)}
    </button>`;
    return html`<div
      class="toolbar-box"
      role="group"
      aria-label=${t('Quick settings')}
      @pointerleave=${() => this.#place()}
    >
      <div class="quick">${renderItems(inBar, this.#scope)}${folded.length ? more : nothing}</div>
      ${isOpen ? html`<div class="items unfolded">${renderItems(folded, this.#scope)}</div>` : nothing}
    </div>`;
  }

  #place(): void {
    const toolbar = this.renderRoot.querySelector<HTMLElement>('.toolbar-box');
    const { node, box, bounds } = this.selection;
    // An edit may move the selection, but must not pull the toolbar from under the pointer.
    if (!toolbar || (this.#placedAt === node.id && toolbar.matches(':hover'))) return;
    const { x, y } = placeBar({ width: toolbar.offsetWidth, height: toolbar.offsetHeight }, box, bounds);
    toolbar.style.translate = `${x}px ${y}px`;
    // What unfolds goes away from the selection, so that its changes can be seen, unless there is no room there.
    const opensUp = y < box.top ? y >= LEAST_ROOM : bounds.height - y - toolbar.offsetHeight < LEAST_ROOM;
    toolbar.classList.toggle('opens-up', opensUp);
    toolbar.style.setProperty('--room', `${opensUp ? y : bounds.height - y - toolbar.offsetHeight}px`);
    this.#placedAt = node.id;
  }
}

define('ps-selection-extras', SelectionExtras);
