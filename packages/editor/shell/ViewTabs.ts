import type { WidgetNode } from '@claspo/common/document/types';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { iconButton } from '@popsmith/ui/iconButton';
import { openMenu } from '@popsmith/ui/menu';
import { html, nothing, unsafeCSS, type PropertyDeclarations } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ArrowLeft, ArrowRight, ChevronDown, CopyPlus, Pencil, Plus, Trash2 } from 'lucide';
import { dispatch } from '../actions/shortcuts';
import { addView, askViewName, deleteView, duplicateView, reorderView } from '../actions/viewActions';
import type { DragController, DropSurface } from '../drag/DragController';
import { DragFeedback } from '../drag/DragFeedback';
import { contains, type Point } from '../drag/geometry';
import { pointOf, RIGHT_BUTTON, trackPointer } from '../drag/trackPointer';
import { viewLabel } from '../state/labels';
import { endSlot } from '../state/slots';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import type { EditorState } from '../state/types';
import styles from './viewTabs.css';

/** The widget's views in order. Drag one to reorder; drop a component on one to move it there. */
class ViewTabs extends StoreElement<Store> {
  static override properties: PropertyDeclarations = { drag: {} };
  static override styles = [StoreElement.styles, unsafeCSS(styles)];

  declare drag: DragController;
  #revealed?: Element | null;

  get #views(): WidgetNode[] {
    return this.state.widget.document.views;
  }

  protected override watch({ widget, viewId }: EditorState): unknown[] {
    return [widget.document.views, viewId];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.drag.addSurface(this.#surface, this.signal);
  }

  protected override render(): unknown {
    return html`<nav aria-label=${t('Views')}>
      <ol>
        ${repeat(
          this.#views,
          ({ id }) => id,
          (view, index) => this.#tab(view, index),
        )}
      </ol>
      ${iconButton(t('Add view'), Plus, () => addView(this.store))}
    </nav>`;
  }

  protected override updated(): void {
    const current = this.renderRoot.querySelector('[aria-current]')?.parentElement;
    if (current === this.#revealed) return;
    this.#revealed = current;
    current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  #tab(view: WidgetNode, index: number): unknown {
    const { store } = this;
    const isOpen = view.id === this.state.viewId;
    const onMenu = (event: MouseEvent): void => {
      event.preventDefault();
      this.#openMenu(view, index, event.button === RIGHT_BUTTON ? pointOf(event) : (event.target as Element));
    };
    const rename = (): unknown => askViewName(store, view);
    return html`<li @contextmenu=${onMenu}>
      <button
        class="quiet view"
        aria-current=${isOpen || nothing}
        @click=${() => (isOpen ? store.select(view.id) : store.openView(view.id))}
        @dblclick=${rename}
        @keydown=${(event: KeyboardEvent) => dispatch(event, { F2: rename })}
        @pointerdown=${(event: PointerEvent) => this.#press(event, view, index)}
      >
        <span class="truncate">${viewLabel(view, index)}</span>
      </button>
      ${isOpen ? iconButton(t('View actions'), ChevronDown, (button) => this.#openMenu(view, index, button)) : nothing}
    </li>`;
  }

  #openMenu(view: WidgetNode, index: number, at: Point | Element): void {
    const { store } = this;
    const last = this.#views.length - 1;
    const groups = [
      [
        { label: t('Rename'), icon: Pencil, shortcut: 'F2', run: () => askViewName(store, view) },
        { label: t('Duplicate'), icon: CopyPlus, run: () => duplicateView(store, view) },
      ],
      [
        { label: t('Move earlier'), icon: ArrowLeft, disabled: !index, run: () => reorderView(store, view, index - 1) },
        {
          label: t('Move later'),
          icon: ArrowRight,
          disabled: index === last,
          run: () => reorderView(store, view, index + 1),
        },
      ],
      [{ label: t('Delete'), icon: Trash2, danger: true, disabled: !last, run: () => deleteView(store, view) }],
    ];
    openMenu(viewLabel(view, index), groups, at);
  }

  #boxes(): DOMRect[] {
    return [...this.renderRoot.querySelectorAll('li')].map((tab) => tab.getBoundingClientRect());
  }

  #press(event: PointerEvent, view: WidgetNode, from: number): void {
    const boxes = this.#boxes();
    const indexAt = ({ x }: Point): number =>
      Math.max(
        boxes.findLastIndex(({ left }) => left <= x),
        0,
      );
    let feedback: DragFeedback | undefined;
    trackPointer(event, {
      move: (point) => {
        const to = indexAt(point);
        const { left, right, top, height } = boxes[to] as DOMRect;
        const line = { left: to > from ? right : left, top, width: 0, height };
        feedback ??= new DragFeedback(viewLabel(view, from));
        feedback.show(point, { line });
      },
      end: (point) => {
        feedback?.remove();
        if (point) reorderView(this.store, view, indexAt(point));
      },
    });
  }

  #surface: DropSurface = {
    dropFinder: (node) => {
      const boxes = this.#boxes();
      return (point) => {
        const index = boxes.findIndex((box) => contains(box, point));
        const view = this.#views[index];
        const slot = view && endSlot(view, node, this.state.manifests);
        return slot && { slot, area: boxes[index] };
      };
    },
  };
}

define('ps-view-tabs', ViewTabs);
