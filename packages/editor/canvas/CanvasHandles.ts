import { getAtPath } from '@claspo/common/document/propPath';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { PlacedNode } from '@claspo/common/document/walk';
import type { FloatingControl, PaneControls } from '@claspo/common/manifest/controls';
import { isStyleList, resolveControls, type Resolved } from '@claspo/common/manifest/resolveModel';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing, unsafeCSS, type PropertyDeclarations } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { isTranslating } from '../actions/guards';
import { batch } from '../commands/batch';
import { setProp } from '../commands/setProp';
import { boxStyle } from '../drag/DragFeedback';
import { shifted, type Box, type Point } from '../drag/geometry';
import { pointOf, trackPointer } from '../drag/trackPointer';
import { displayOf } from '../state/displayConditions';
import { isLocked } from '../state/locks';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import type { CanvasHost } from './CanvasHost';
import styles from './handles.css';
import { resized, respaced, SIDES, type Side, type Spacing } from './handleStyles';

type Control = Resolved<FloatingControl>;

const GESTURE = 'handle';

/** A handle with no address of its own changes the host, in its group's style list. */
function attributesPath({ path }: Control): string[] {
  const list = path.length ? path : ['styles'];
  return isStyleList(list) ? [...list, '[element=host]', 'styleAttributes'] : path;
}

function spacingOf(element: Element, kind: 'margin' | 'padding'): Spacing {
  const computed = getComputedStyle(element);
  return Object.fromEntries(SIDES.map((side) => [side, parseFloat(computed[`${kind}${side}`]) || 0])) as Spacing;
}

/** The selection's `floatingControlsModel`. They serve the pointer; the property pane has the same values as fields. */
class CanvasHandles extends StoreElement<Store> {
  static override properties: PropertyDeclarations = { host: {}, place: {}, origin: {}, readout: { state: true } };
  static override styles = [StoreElement.styles, unsafeCSS(styles)];

  declare host: CanvasHost;
  declare place: PlacedNode;
  /** Turns a point of the page into one of the overlay. */
  declare origin: Point;
  declare readout?: { handle: string; text: string };

  protected override watch(): unknown[] {
    return [];
  }

  protected override render(): unknown {
    const { node } = this.place;
    const { manifests, environment } = this.state;
    const element = this.host.elementOf(node.id);
    if (!element || isTranslating(this.state) || isLocked(node, 'edit')) return nothing;

    return resolveControls(manifests[node.name]?.floatingControlsModel, environment).map((control) => {
      if (!displayOf(this.state, node.id, control).isShown) return nothing;
      const target =
        element.shadowRoot?.querySelector(`[cl-element="${CSS.escape(control.element ?? '')}"]`) ?? element;
      const box = shifted(this.host.boxOf(target), this.origin);
      if (control.name === 'SIZE') return isLocked(node, 'resize') ? nothing : this.#size(control, box);
      if (control.name === 'MARGIN' && this.place.ancestors.length)
        return this.#spacing(control, 'margin', target, box);
      return control.name === 'CONTAINER_PADDING' ? this.#spacing(control, 'padding', target, box) : nothing;
    });
  }

  #size(control: Control, box: Box): unknown {
    // A view is centred, so each of its edges moves by half of what it grows.
    const scale = this.place.ancestors.length ? 1 : 2;
    const size = { width: box.width / this.host.zoom, height: box.height / this.host.zoom };
    const handle = (name: string, ...sides: Side[]): unknown =>
      this.#handle(`size-${name}`, t('Drag to resize'), control, ({ x, y }) =>
        resized(size, sides, { x: x * scale, y: y * scale }),
      );
    const { width, height } = (control.params ?? {}) as PaneControls['SIZE'];
    return html`<div class="box size" style=${boxStyle(box)}>
      ${width?.hide ? nothing : handle('right', 'Right')}${height?.hide ? nothing : handle('bottom', 'Bottom')}
      ${width?.hide || height?.hide ? nothing : handle('corner', 'Right', 'Bottom')}
    </div>`;
  }

  #spacing(control: Control, kind: 'margin' | 'padding', target: Element, box: Box): unknown {
    const spacing = spacingOf(target, kind);
    const sizes = Object.fromEntries(
      SIDES.map((side) => [`--${side.toLowerCase()}`, `${Math.max(spacing[side], 0) * this.host.zoom}px`]),
    );
    const title = kind === 'margin' ? t('Drag to change the margin') : t('Drag to change the padding');
    return html`<div class="box" style=${boxStyle(box)}>
      <div class=${kind} style=${styleMap(sizes)}>
        ${SIDES.map((side) => this.#handle(`${kind}-${side.toLowerCase()}`, title, control, (delta) => respaced(kind, spacing, side, delta)))}
      </div>
    </div>`;
  }

  #handle(name: string, title: string, control: Control, stylesAt: (delta: Point) => Record<string, string>): unknown {
    const text = this.readout?.handle === name && this.readout.text;
    return html`<div
      data-handle=${name}
      title=${title}
      aria-hidden="true"
      ?data-active=${!!text}
      @pointerdown=${(event: PointerEvent) => this.#press(event, name, control, stylesAt)}
    >
      ${text ? html`<output>${text}</output>` : nothing}
    </div>`;
  }

  #press(
    event: PointerEvent,
    handle: string,
    control: Control,
    stylesAt: (delta: Point) => Record<string, string>,
  ): void {
    const { store } = this;
    const { node } = this.place;
    const start = pointOf(event);
    const { zoom } = this.host;
    const path = attributesPath(control);
    const before = getAtPath(resolveProps(node, this.state.manifests[node.name]), path) as
      Record<string, unknown> | undefined;
    event.preventDefault();
    store.endGesture();

    trackPointer(event, {
      eager: true,
      move: ({ x, y }) => {
        const changes = stylesAt({ x: (x - start.x) / zoom, y: (y - start.y) / zoom });
        this.readout = { handle, text: Object.values(changes).join(' × ') };
        // Claspo's documents repeat a fixed size as a minimum, which would keep the element from shrinking.
        if (changes.width && before?.minWidth) changes.minWidth = changes.width;
        if (changes.height && before?.minHeight) changes.minHeight = changes.height;
        const commands = Object.entries(changes).map(([key, value]) => setProp(node.id, [...path, key], value));
        store.run(batch('dragHandle', commands), { gesture: GESTURE });
      },
      end: (point) => {
        this.readout = undefined;
        if (point) store.endGesture();
        else store.cancelGesture(GESTURE);
      },
    });
  }
}

define('ps-canvas-handles', CanvasHandles);
