import type { WidgetNode } from '@claspo/common/document/types';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { html, nothing, unsafeCSS, type PropertyDeclarations, type PropertyValues } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { ChevronRight, Lock, MonitorOff, Smartphone, Split, type IconNode } from 'lucide';
import { selection, selectParent, toggleSelection } from '../actions/nodeActions';
import { openNodeMenu } from '../actions/nodeMenu';
import { dispatch, multiSelectKeys } from '../actions/shortcuts';
import type { DragController, DropSurface } from '../drag/DragController';
import { contains } from '../drag/geometry';
import { pointOf, RIGHT_BUTTON } from '../drag/trackPointer';
import { componentLabel, nodeExcerpt, viewLabel } from '../state/labels';
import { addsToSelection, selectedIds } from '../state/selected';
import { currentView } from '../state/slots';
import type { Store } from '../state/Store';
import { StoreElement } from '../state/StoreElement';
import type { EditorState } from '../state/types';
import { accessoryList } from './accessoryList';
import { componentIcon } from './componentIcon';
import glyphStyles from './glyph.css';
import { INDENT, layerDrop, type LayerRow } from './layerDrop';
import styles from './layers.css';

const SMARTPHONE_OFF: IconNode = [...Smartphone, ['path', { d: 'm2 2 20 20' }]];

/** The open view as a tree. The focus stays on the tree itself, so that no move or delete can lose it. */
class LayersTree extends StoreElement<Store> {
  static override properties: PropertyDeclarations = { drag: {} };
  static override styles = [StoreElement.styles, unsafeCSS(glyphStyles + styles)];

  declare drag: DragController;
  #collapsed = new Set<string>();
  #rows: LayerRow[] = [];
  #revealed?: string;

  protected override watch(state: EditorState): unknown[] {
    const { layout, display } = state.widget;
    return [
      currentView(state),
      state.selectedId,
      state.alsoSelected,
      state.selectedAccessory,
      state.catalog,
      layout,
      display,
    ];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.drag.addSurface(this.#surface, this.signal);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    for (const { id } of selection(this.store)?.ancestors ?? []) this.#collapsed.delete(id);
    const view = currentView(this.state);
    this.#rows = view ? this.#list(view, []) : [];
  }

  protected override render(): unknown {
    const { selectedId, catalog } = this.state;
    const selected = selectedIds(this.state);
    const row = (shown: LayerRow): unknown =>
      guard([shown.node, shown.ancestors.length, shown.expanded, selected.includes(shown.node.id), catalog], () =>
        this.#row(shown),
      );
    return html`<div
        role="tree"
        tabindex="0"
        aria-multiselectable="true"
        aria-label=${t('Layers')}
        aria-activedescendant=${selectedId ? `layer-${selectedId}` : nothing}
        @keydown=${this.#onKey}
        @contextmenu=${this.#onMenu}
      >
        ${repeat(this.#rows, ({ node }) => node.id, row)}
      </div>
      ${accessoryList(this.store)}`;
  }

  protected override updated(): void {
    if (this.state.selectedId === this.#revealed) return;
    this.#revealed = this.state.selectedId;

    this.#selectedRow?.scrollIntoView({ block: 'nearest' });
  }

  get #selectedRow(): Element | null {
    return (this.renderRoot as ShadowRoot).getElementById(`layer-${this.state.selectedId}`);
  }

  #list(node: WidgetNode, ancestors: WidgetNode[]): LayerRow[] {
    const children = this.#collapsed.has(node.id) ? [] : (node.children ?? []);
    const inside = children.length ? [...ancestors, node] : [];
    return [
      { node, ancestors, expanded: children.length > 0 },
      ...children.flatMap((child) => this.#list(child, inside)),
    ];
  }

  #row({ node, ancestors, expanded }: LayerRow): unknown {
    const { manifests, catalog, widget } = this.state;
    const isSelected = (): boolean => selectedIds(this.state).includes(node.id);
    const press = (event: PointerEvent): void => {
      if (addsToSelection(event)) return toggleSelection(this.store, node.id);
      const toggles = (event.target as Element).closest('.toggle');
      // A press on one of several may be the start of a drag, or ask for the menu of them all.
      if (toggles || !isSelected()) this.store.select(node.id);
      if (toggles) this.#setExpanded(node, !expanded);
      else if (ancestors.length) this.drag.press(event, node);
    };
    const mark = (shown: unknown, label: string, glyph: typeof Lock): unknown =>
      shown
        ? html`<span class="mark" role="img" aria-label=${label} title=${label}>${icon(glyph, 13)}</span>`
        : nothing;
    return html`<div
      id="layer-${node.id}"
      role="treeitem"
      aria-level=${ancestors.length + 1}
      aria-selected=${isSelected()}
      aria-expanded=${node.children?.length ? expanded : nothing}
      style=${styleMap({ paddingInlineStart: `${ancestors.length * INDENT}px` })}
      @pointerdown=${press}
      @click=${(event: MouseEvent) => addsToSelection(event) || this.store.select(node.id)}
    >
      <span class="toggle">${node.children?.length ? icon(ChevronRight, 14) : nothing}</span>
      ${componentIcon(catalog.components[node.name]?.iconUrl, 15)}
      <span class="truncate">
        ${ancestors.length ? componentLabel(node.name, manifests) : viewLabel(node, widget.document.views.indexOf(node))}
        <span class="muted">${nodeExcerpt(node, manifests)}</span>
      </span>
      ${mark(node.props?.hiddenOn === 'desktop', t('Hidden on desktop'), MonitorOff)}
      ${mark(node.props?.hiddenOn === 'mobile', t('Hidden on mobile'), SMARTPHONE_OFF)}
      ${mark(node.props?.conditions?.length, t('Has conditions'), Split)}
      ${mark(Object.values(node.builder ?? {}).includes(false), t('Locked'), Lock)}
    </div>`;
  }

  #setExpanded({ id }: WidgetNode, expanded: boolean): void {
    if (expanded) this.#collapsed.delete(id);
    else this.#collapsed.add(id);
    this.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const rows = this.#rows;
    const at = rows.findIndex(({ node }) => node.id === this.state.selectedId);
    const row = rows[at];
    const go = (index: number): void => {
      if (rows[index]) this.store.select(rows[index].node.id);
    };
    dispatch(event, {
      ...multiSelectKeys(this.store),
      ArrowDown: () => go(at + 1),
      ArrowUp: () => go(at < 0 ? 0 : at - 1),
      Home: () => go(0),
      End: () => go(rows.length - 1),
      ArrowRight: () => {
        if (row?.expanded) go(at + 1);
        else if (row) this.#setExpanded(row.node, true);
      },
      ArrowLeft: () => {
        if (row?.expanded) this.#setExpanded(row.node, false);
        else if (row?.ancestors.length) selectParent(this.store);
      },
      Escape: () => selectParent(this.store),
    });
  }

  #onMenu(event: MouseEvent): void {
    event.preventDefault();
    openNodeMenu(this.store, event.button === RIGHT_BUTTON ? pointOf(event) : (this.#selectedRow ?? this));
  }

  #surface: DropSurface = {
    scroller: () => ({ element: this, box: this.getBoundingClientRect() }),
    dropFinder: (dragged) => (point) => {
      const elements = this.renderRoot.querySelector('[role="tree"]')?.children;
      const first = elements?.[0]?.getBoundingClientRect();
      if (!first || !contains(this.getBoundingClientRect(), point)) return undefined;
      // All rows are equally high. Below the last one is the view itself.
      const under = Math.floor((point.y - first.top) / first.height);
      const index = this.#rows[under] ? under : 0;
      const box = { left: first.left, top: first.top + index * first.height, width: first.width, height: first.height };
      const y = index === under ? point.y : box.top + box.height / 2;
      return layerDrop(this.#rows[index] as LayerRow, box, y, dragged, this.state.manifests);
    },
  };
}

define('ps-layers-tree', LayersTree);
