import type { WidgetNode } from '@claspo/common/document/types';
import { setAttributes } from '@claspo/common/dom/h';
import { LiveWidget } from '../widget/LiveWidget';
import { contexts, propsOf } from '../widget/NodeContext';
import { renderNode } from '../widget/renderNode';
import type { WidgetOptions } from '../widget/types';
import { drawnDocument } from './drawnDocument';

export interface CanvasState extends Pick<WidgetOptions, 'document' | 'components' | 'pack' | 'environment'> {
  viewIndex: number;
}

const sameJson = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/**
 * Keeps a widget in step with the document being edited. Nodes that are the same object as before are not
 * visited, so an edit costs what it changed. Every element carries `data-node-id`.
 */
export class Canvas {
  readonly widget: LiveWidget;
  /** Node id → what its component threw, or that it is missing. Its element carries `data-failed`. */
  readonly failures = new Map<string, unknown>();
  #elements = new Map<string, HTMLElement>();
  #view?: HTMLElement;

  constructor(container: Element, state: CanvasState, config: Partial<WidgetOptions['config']> = {}) {
    this.widget = new LiveWidget({
      ...state,
      document: { ...state.document, views: [] },
      config: { ...config, mode: 'edit' },
      onError: (error, nodeId) => {
        this.failures.set(nodeId, error);
        this.#elements.get(nodeId)?.setAttribute('data-failed', '');
      },
    });
    container.append(this.widget.host);
    this.update(state);
  }

  elementOf(nodeId: string): HTMLElement | undefined {
    const element = this.#elements.get(nodeId);
    return element?.isConnected ? element : undefined;
  }

  update({ viewIndex, ...draft }: CanvasState): void {
    const { widget } = this;
    const state = { ...draft, document: drawnDocument(draft.document, draft.components) };
    const before = widget.options;
    widget.options = { ...before, ...state };
    const newCode = Object.entries(state.components).some(([name, Component]) => before.components[name] !== Component);
    const newPrizes = !sameJson(before.pack.prizes, state.pack.prizes);
    const rebuild = newCode || newPrizes || before.pack.language !== state.pack.language;
    const sharedChanged = before.document.shared !== state.document.shared;
    if (sharedChanged || rebuild) widget.applyTheme();

    const node = state.document.views[viewIndex];
    const reusable = !rebuild && this.#view && contexts.get(this.#view)?.node.id === node?.id ? this.#view : undefined;
    if (!reusable) {
      this.#elements.clear();
      this.failures.clear();
    }
    const oldTexts = sameJson(before.pack.texts, state.pack.texts) ? undefined : (before.pack.texts ?? {});
    const view = node && this.#reconcile(node, reusable, oldTexts);
    if (view !== this.#view) {
      this.#view = view;
      if (view) setAttributes(view, { 'data-view': true });
      widget.root.replaceChildren(...(view ? [view] : []));
    }
    if (reusable && sharedChanged) widget.notify('shared');
    if (reusable && before.environment !== state.environment) widget.notify('environment');
  }

  destroy(): void {
    this.widget.destroy();
  }

  /** `oldTexts` is given when translations changed, which can touch a node that is otherwise the same. */
  #reconcile(
    node: WidgetNode,
    element: HTMLElement | undefined,
    oldTexts?: WidgetOptions['pack']['texts'],
  ): HTMLElement {
    const context = element && contexts.get(element);
    if (!element || context?.node.name !== node.name) return this.#create(node);
    if (context.node === node && !oldTexts) return element;

    const before = context.node;
    const retranslated = oldTexts && !sameJson(oldTexts[node.id], this.widget.options.pack.texts?.[node.id]);
    const propsChanged = before.props !== node.props || retranslated;
    if (propsChanged && this.failures.delete(node.id)) return this.#create(node);
    context.node = node;
    if (before.children !== node.children || oldTexts) this.#reconcileChildren(element, node, oldTexts);
    if (propsChanged) context.props = propsOf(this.widget, node);
    // Containers such as tabs draw from their children's props.
    if (propsChanged || before.children !== node.children) context.hooks?.changed('props');
    return element;
  }

  #reconcileChildren(parent: HTMLElement, node: WidgetNode, oldTexts?: WidgetOptions['pack']['texts']): void {
    const current = [...parent.children].filter((child) => contexts.has(child)) as HTMLElement[];
    const byId = new Map(current.map((child) => [child.dataset.nodeId, child]));
    const wanted = (node.children ?? []).map((child) => this.#reconcile(child, byId.get(child.id), oldTexts));
    const kept = new Set(wanted);
    for (const child of current) if (!kept.has(child)) child.remove();

    // Moving an element reconnects it, so one that was dragged down steps out rather than have all others pass it.
    const standing = current.filter((child) => kept.has(child));
    let at = 0;
    for (const child of wanted) {
      if (standing[at] !== child && standing[at + 1] === child) {
        standing[at]?.remove();
        at++;
      }
      if (standing[at] === child) at++;
      else {
        const from = standing.indexOf(child, at);
        if (from >= 0) standing.splice(from, 1);
        parent.insertBefore(child, standing[at] ?? null);
      }
    }
  }

  #create(node: WidgetNode): HTMLElement {
    const created = renderNode(this.widget, node, { group: this.widget.form });
    for (const element of [created, ...created.querySelectorAll<HTMLElement>('*')]) {
      const id = contexts.get(element)?.node.id;
      if (id === undefined) continue;
      setAttributes(element, { 'data-node-id': id, 'data-failed': this.failures.has(id) });
      this.#elements.set(id, element);
    }
    return created;
  }
}
