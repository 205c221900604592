import type { WidgetNode } from '@claspo/common/document/types';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing, unsafeCSS, type PropertyDeclarations } from 'lit';
import { isTranslating } from '../actions/guards';
import { dispatch } from '../actions/shortcuts';
import { areColumnsLocked, setColumns } from '../commands/setColumns';
import { boxStyle } from '../drag/DragFeedback';
import { shareRow, shifted, type Box, type Point } from '../drag/geometry';
import { pointOf, trackPointer } from '../drag/trackPointer';
import { edgeAt, inPercent, NARROWEST, rowAround, sharesOf, snapped, withEdgeAt } from '../state/columns';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import type { CanvasHost } from './CanvasHost';
import styles from './columnEdges.css';

const GESTURE = 'columnEdge';
/** In per cent of the row. */
const KEY_STEP = 5;
/** Of the strip that takes the pointer, in pixels. */
const WIDTH = 10;

/** The edges between the columns of the row that is selected, or that the pointer was last in. */
class ColumnEdges extends StoreElement<Store> {
  static override properties: PropertyDeclarations = { host: {}, origin: {}, hoveredId: {}, dragged: { state: true } };
  static override styles = [StoreElement.styles, unsafeCSS(styles)];

  declare host: CanvasHost;
  /** Turns a point of the page into one of the overlay. */
  declare origin: Point;
  declare hoveredId?: string;
  /** The position of the edge that is being dragged. */
  declare dragged?: number;
  /** The pointer leaves the frame when it reaches an edge, so the last node under it still counts. */
  #pointedId?: string;

  protected override watch(): unknown[] {
    return [];
  }

  protected override render(): unknown {
    const { state, host } = this;
    if (this.dragged === undefined) this.#pointedId = this.hoveredId ?? this.#pointedId;
    const pointed = rowAround(state, this.#pointedId);
    const row = pointed && host.elementOf(pointed.id) ? pointed : rowAround(state, state.selectedId);
    const columns = row?.children ?? [];
    if (!row || isTranslating(state) || areColumnsLocked(row, columns.length, state.manifests)) return nothing;
    const boxes = columns
      .flatMap(({ id }) => host.elementOf(id) ?? [])
      .map((one) => shifted(host.boxOf(one), this.origin));
    if (boxes.length < columns.length) return nothing;

    const percents = inPercent(sharesOf(row, state.manifests)).map(Math.round);
    return html`
      ${boxes.slice(1).map((box, index) => this.#edge(row, index, boxes[index] as Box, box, percents))}
      ${boxes.map((box, index) => html`<div class="share" style=${boxStyle(box)}><output aria-hidden="true">${percents[index]}%</output></div>`)}
    `;
  }

  #edge(row: WidgetNode, index: number, before: Box, after: Box, percents: number[]): unknown {
    if (!before.width || !after.width || !shareRow(before, after)) return nothing;
    // In a language that reads from the right, the first column is the right one.
    const sign = before.left < after.left ? 1 : -1;
    const [left, right] = sign > 0 ? [before, after] : [after, before];
    const top = Math.min(left.top, right.top);
    const height = Math.max(left.top + left.height, right.top + right.height) - top;
    return html`<div
      class="edge"
      role="separator"
      tabindex="0"
      aria-orientation="vertical"
      aria-label=${t('Edge after column {number}', { number: index + 1 })}
      aria-valuemin=${NARROWEST}
      aria-valuemax=${100 - NARROWEST}
      aria-valuenow=${Math.round(edgeAt(percents, index))}
      aria-valuetext=${percents.map((percent) => `${percent}%`).join(', ')}
      title=${t('Drag to share out the width. A double click evens it.')}
      ?data-active=${this.dragged === index}
      style=${boxStyle({ left: (left.left + left.width + right.left - WIDTH) / 2, top, width: WIDTH, height })}
      @pointerdown=${(event: PointerEvent) => this.#press(event, row, index, sign)}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event, row, index, sign)}
      @dblclick=${() =>
        this.store.run(
          setColumns(
            row.id,
            percents.map(() => 1),
          ),
        )}
    ></div>`;
  }

  #press(event: PointerEvent, row: WidgetNode, index: number, sign: number): void {
    const { store, host } = this;
    const shares = sharesOf(row, this.state.manifests);
    const start = pointOf(event);
    // Columns share out what their padding leaves.
    const shared = (row.children ?? []).reduce((sum, { id }) => {
      const element = host.elementOf(id) as HTMLElement;
      const { paddingLeft, paddingRight } = getComputedStyle(element);
      return sum + (element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight)) * host.zoom;
    }, 0);
    store.endGesture();

    trackPointer(event, {
      eager: true,
      move: ({ x }) => {
        this.dragged = index;
        const percent = snapped(edgeAt(shares, index) + ((x - start.x) * sign * 100) / Math.max(shared, 1));
        store.run(setColumns(row.id, withEdgeAt(shares, index, percent)), { gesture: GESTURE });
      },
      end: (point) => {
        this.dragged = undefined;
        if (point) store.endGesture();
        else store.cancelGesture(GESTURE);
      },
    });
  }

  /** The presses until the focus leaves are one undo step. */
  #onKey(event: KeyboardEvent, row: WidgetNode, index: number, sign: number): void {
    const shares = sharesOf(row, this.state.manifests);
    const now = Math.round(edgeAt(shares, index));
    const to = (percent: number) => () =>
      this.store.run(setColumns(row.id, withEdgeAt(shares, index, percent)), { gesture: GESTURE });
    dispatch(event, {
      ArrowLeft: to(now - sign * KEY_STEP),
      ArrowRight: to(now + sign * KEY_STEP),
      'Shift+ArrowLeft': to(now - sign),
      'Shift+ArrowRight': to(now + sign),
      Home: to(0),
      End: to(100),
    });
  }
}

define('ps-column-edges', ColumnEdges);
