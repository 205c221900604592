import { baseStyles } from '@popsmith/ui/baseStyles';
import { LitElement, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { EditorState, EditorStore } from './types';

/** An element that renders again when the state of its `.store` changes. */
export class StoreElement<Store extends EditorStore = EditorStore> extends LitElement {
  static override properties: PropertyDeclarations = { store: { attribute: false } };
  static override styles: CSSResultGroup = baseStyles;

  declare store: Store;
  #connection?: AbortController;
  #subscription?: AbortController;

  get state(): EditorState {
    return this.store.state;
  }

  /** Aborts when the element leaves the page. */
  get signal(): AbortSignal {
    return (this.#connection ??= new AbortController()).signal;
  }

  /** Narrow this to render only when one of the listed values is no longer the same object. */
  protected watch(state: EditorState): unknown[] {
    return [state];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate('store', undefined);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#subscription?.abort();
    this.#connection?.abort();
    this.#connection = undefined;
  }

  protected override shouldUpdate(): boolean {
    return !!this.store;
  }

  protected override update(changed: PropertyValues): void {
    if (changed.has('store') && this.isConnected) this.#subscribe();
    super.update(changed);
  }

  #subscribe(): void {
    this.#subscription?.abort();
    this.#subscription = new AbortController();
    let seen = this.watch(this.state);
    this.store.subscribe(() => {
      const next = this.watch(this.state);
      if (next.length !== seen.length || next.some((value, index) => value !== seen[index])) this.requestUpdate();
      seen = next;
    }, this.#subscription.signal);
  }
}
