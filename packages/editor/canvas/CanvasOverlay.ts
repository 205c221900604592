import type { WidgetNode } from '@claspo/common/document/types';
import type { PlacedNode } from '@claspo/common/document/walk';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { iconButton } from '@popsmith/ui/iconButton';
import { html, nothing, unsafeCSS, type PropertyDeclarations } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { Bold, Check, CopyPlus, Ellipsis, GripVertical, Italic, Link, Trash2 } from 'lucide';
import { isTranslating } from '../actions/guards';
import { deleteSelection, duplicateSelection, selectedNodes, selection } from '../actions/nodeActions';
import { openNodeMenu } from '../actions/nodeMenu';
import type { Locks } from '../config';
import type { DragController } from '../drag/DragController';
import { boxStyle } from '../drag/DragFeedback';
import { shifted, type Box, type Point } from '../drag/geometry';
import { componentLabel } from '../state/labels';
import { isLocked } from '../state/locks';
import { placeOf } from '../state/nodeIndex';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import './CanvasHandles';
import type { CanvasHost } from './CanvasHost';
import './ColumnEdges';
import type { InlineEditor } from './InlineEditor';
import styles from './overlay.css';

// These are in pixels. A bar of buttons is `THICKNESS` by `LENGTH`, its margin included.
const MARGIN = 6;
const THICKNESS = 42;
const LENGTH = 134;

const within = (value: number, most: number): number => Math.max(MARGIN, Math.min(value, most));

/** Outlines, handles and buttons above the canvas. They are in the editor's page, so no widget style reaches them. */
export class CanvasOverlay extends StoreElement<Store> {
  static override properties: PropertyDeclarations = { host: {}, inline: {}, drag: {}, hoveredId: {} };
  static override styles = [StoreElement.styles, unsafeCSS(styles)];

  declare host: CanvasHost;
  declare inline: InlineEditor;
  declare drag: DragController;
  declare hoveredId?: string;

  protected override render(): unknown {
    if (this.state.draggedId) return nothing;
    const bounds = this.getBoundingClientRect();
    const origin = { x: -bounds.left, y: -bounds.top };
    const place = selection(this.store);
    const hovered = placeOf(this.state.widget, this.hoveredId)?.node;
    const box = place && this.#boxOf(place.node, origin);
    const nodes = selectedNodes(this.store);
    if (place && nodes.length > 1) {
      return [
        this.#zoom(),
        hovered && !nodes.includes(hovered) ? this.#outline('hovered', hovered, origin) : nothing,
        nodes.map((node) => this.#outline('selected among', node, origin)),
        box ? this.#actions(place, box, origin, bounds) : nothing,
      ];
    }
    return [
      this.#zoom(),
      this.#accessory(origin),
      hovered && hovered !== place?.node ? this.#outline('hovered', hovered, origin) : nothing,
      box ? this.#outline('selected', place.node, origin) : nothing,
      box && !this.inline.current
        ? html`<ps-canvas-handles
              .store=${this.store}
              .host=${this.host}
              .place=${place}
              .origin=${origin}
            ></ps-canvas-handles>
            ${this.#actions(place, box, origin, bounds)}
            ${this.store.extras ? html`<ps-selection-extras .store=${this.store} .host=${this.host} .selection=${{ node: place.node, box, origin, bounds }}></ps-selection-extras>` : nothing}`
        : nothing,
      this.inline.current
        ? nothing
        : html`<ps-column-edges
            .store=${this.store}
            .host=${this.host}
            .origin=${origin}
            .hoveredId=${this.hoveredId}
          ></ps-column-edges>`,
      box && this.inline.current && !this.inline.current.plain ? this.#formatting(box, bounds) : nothing,
    ];
  }

  #zoom(): unknown {
    const percent = Math.round(this.host.zoom * 100);
    return percent < 100 ? html`<p class="zoom">${t('Shown at {percent}%', { percent })}</p>` : nothing;
  }

  #accessory(origin: Point): unknown {
    const element = this.host.accessories.elementOf(this.state.selectedAccessory);
    if (!element) return nothing;
    return html`<div
      class="outline selected accessory"
      style=${boxStyle(shifted(this.host.boxOf(element), origin))}
    ></div>`;
  }

  #boxOf(node: WidgetNode | undefined, origin: Point): Box | undefined {
    const element = this.host.elementOf(node?.id);
    return element?.getClientRects().length ? shifted(this.host.boxOf(element), origin) : undefined;
  }

  #outline(kind: string, node: WidgetNode, origin: Point): unknown {
    const box = this.#boxOf(node, origin);
    const label = node.id === this.state.viewId ? t('View') : componentLabel(node.name, this.state.manifests);
    // Drawn by CSS: a second copy of the name would only be noise to a screen reader or a search of the page.
    return box ? html`<div class="outline ${kind}" data-label=${label} style=${boxStyle(box)}></div>` : nothing;
  }

  /** Beside the widget, where they cover none of it. */
  #actions({ node, ancestors }: PlacedNode, box: Box, origin: Point, bounds: Box): unknown {
    const view = this.#boxOf(ancestors[0], origin);
    if (!view || isTranslating(this.state)) return nothing;
    const { store } = this;
    const hasLock = (ability: keyof Locks): boolean => selectedNodes(store).some((one) => isLocked(one, ability));
    const left = within(view.left + view.width + 14, bounds.width - THICKNESS);
    const top = within(box.top - 3, bounds.height - LENGTH);
    return html`<div
      class="bar actions"
      role="group"
      aria-label=${t('Selected component')}
      style=${styleMap({ translate: `${left}px ${top}px` })}
    >
      <span
        class="grip"
        title=${t('Drag to move')}
        ?hidden=${hasLock('move')}
        @pointerdown=${(event: PointerEvent) => this.drag.press(event, node, { eager: true })}
        >${icon(GripVertical)}</span
      >
      ${iconButton(t('Duplicate'), CopyPlus, () => duplicateSelection(store), { disabled: hasLock('clone') })}
      ${iconButton(t('Delete'), Trash2, () => deleteSelection(store), { disabled: hasLock('remove') })}
      ${iconButton(t('More actions'), Ellipsis, (button) => openNodeMenu(store, button))}
    </div>`;
  }

  #formatting(box: Box, bounds: Box): unknown {
    const { inline } = this;
    const left = within(box.left + box.width - LENGTH + MARGIN, bounds.width - LENGTH);
    const fitsAbove = box.top > THICKNESS + MARGIN;
    const top = fitsAbove ? box.top - THICKNESS : box.top + box.height + 8;
    const keepCaret = (event: Event): void => event.preventDefault();
    return html`<div
      class="bar"
      role="group"
      aria-label=${t('Text formatting')}
      style=${styleMap({ translate: `${left}px ${top}px` })}
      @mousedown=${keepCaret}
    >
      ${iconButton(t('Bold'), Bold, () => inline.format('bold'), { pressed: inline.isActive('bold'), keys: 'Mod+B' })}
      ${iconButton(t('Italic'), Italic, () => inline.format('italic'), { pressed: inline.isActive('italic'), keys: 'Mod+I' })}
      ${iconButton(t('Link'), Link, () => inline.editLink(), { keys: 'Mod+K' })}
      ${iconButton(t('Done'), Check, () => inline.finish())}
    </div>`;
  }
}

define('ps-canvas-overlay', CanvasOverlay);
