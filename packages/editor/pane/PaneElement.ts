import { parsePath } from '@claspo/common/document/propPath';
import { baseStyles } from '@popsmith/ui/baseStyles';
import type { CSSResultGroup, PropertyValues } from 'lit';
import { StoreElement } from '../state/StoreElement';
import { paneStyles } from './paneStyles';
import { paneOfProblem, revealChannel } from './reveal';
import './runtime/ControlElement';
import { focusControl } from './runtime/focusControl';
import { registryOf, type Registry } from './runtime/Registry';

/** What the property, theme and display panes share: styles, undo steps, and the way to a problem's control. */
export abstract class PaneElement extends StoreElement {
  static override styles: CSSResultGroup = [baseStyles, paneStyles];

  /** Which problems lead here. A pane that none leads to has no kind. */
  protected abstract readonly kind: ReturnType<typeof paneOfProblem> | undefined;
  #awaited?: Registry;
  #listening?: AbortController;

  protected get isTranslating(): boolean {
    return this.state.language !== this.state.widget.language;
  }

  /** Called before the render in which the control for `path` must be present. */
  protected prepareToShow?(path: string[]): void;

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const end = (): void => this.store.endGesture();
    for (const type of ['click', 'change', 'focusout']) root.addEventListener(type, end);
    return root;
  }

  protected override willUpdate(changed: PropertyValues): void {
    const channel = revealChannel(this.store);
    if (changed.has('store')) {
      this.#listening?.abort();
      this.#listening = new AbortController();
      const signal = AbortSignal.any([this.#listening.signal, this.signal]);
      channel.events.addEventListener('reveal', () => this.requestUpdate(), { signal });
    }
    const registry = registryOf(this.store);
    if (!registry.isReady && registry !== this.#awaited) {
      this.#awaited = registry;
      void registry.ready.then(() => this.requestUpdate());
    }

    const { problem } = channel;
    if (!problem || paneOfProblem(problem) !== this.kind || !registry.isReady) return;
    channel.problem = undefined;
    const path = parsePath(problem.path ?? '');
    this.prepareToShow?.(path);
    // A frame later, the dialog that listed the problem has closed and handed the focus back.
    requestAnimationFrame(() => void focusControl(this.renderRoot, path));
  }
}
