import type {
  AdaptiveStyles,
  ElementStyles,
  Environment,
  NodeProps,
  Shared,
  WidgetNode,
} from '@claspo/common/document/types';
import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import type { FieldGroup } from '@claspo/common/form/Form';
import type { Manifest } from '@claspo/common/manifest/types';
import { toArray } from '@claspo/common/utils/objects';
import type { MessageParams } from '@claspo/common/validation/types';
import { construction, guard, type Change, type NodeContext } from '../widget/NodeContext';
import { registry } from '../widget/registry';
import { renderNode } from '../widget/renderNode';
import type { ComponentClass, ComponentDefinition } from '../widget/types';
import baseStyles from './element.css';
import type { Services } from './services';

/** `previous` is null in the first call. */
export type Observer<T> = (previous: T | null, next: T) => unknown;

export type { Services };

/** The base of every component. Props and services are there from the constructor on. */
export class WcElement<Props extends NodeProps = NodeProps> extends HTMLElement {
  declare static define?: ComponentDefinition;
  /** CSS text, parsed once for all instances. Unlike a `<style>` element, it passes a strict CSP. */
  declare static styles?: string | string[];
  /** Set by a container that calls `renderChildren` itself. On the editor's canvas the runtime renders them once. */
  declare static rendersChildren?: boolean;
  declare manifest?: Manifest;
  /** The document that the element is in. */
  declare htmlDocumentObject: Document;

  #context: NodeContext;
  #root = this.attachShadow({ mode: 'open' });
  #aborter?: AbortController;
  #observers: [Change, () => void][] = [];
  #removeStyles?: () => void;
  /** Repeats the component's last `applyAutoAdaptiveStyles`. */
  #restyle?: () => void;

  constructor() {
    super();
    const { context } = construction;
    if (!context) throw new Error('A component needs a widget around it');
    construction.context = undefined;
    this.#context = context;
    adoptStyles(this.#root, baseStyles, ...toArray((this.constructor as ComponentClass).styles));

    const style = (): void => (this.#restyle ? this.#restyle() : this.#style());
    context.hooks = {
      connected: () => {
        if (!this.#restyle) this.#style();
      },
      disconnected: () => {
        this.#aborter?.abort();
        this.#aborter = undefined;
        this.#observers = [];
      },
      changed: (change) => {
        for (const [observed, call] of [...this.#observers]) if (observed === change) call();
        guard(context, style);
      },
    };
    for (const extend of registry.extensions) extend(this, context);
  }

  connectedCallback(): void {}

  disconnectedCallback(): void {}

  /** Called for each element that a style entry names, once the styles are on. */
  stylesAppliedToElement?(element: HTMLElement, entry: ElementStyles): void;

  /** Aborts when the element leaves the page. Pass it to listeners and requests. */
  get signal(): AbortSignal {
    return (this.#aborter ??= new AbortController()).signal;
  }

  get services(): Services {
    const { form, events, options } = this.#context.widget;
    return { form, eventEmitter: events, config: options.config } as Services;
  }

  getRootElement(): ShadowRoot {
    return this.#root;
  }

  getHostElement(): this {
    return this;
  }

  /** By its `cl-element` attribute, or `host`. */
  getElement<T extends HTMLElement = HTMLElement>(name: string): T | null {
    return name === 'host' ? (this as HTMLElement as T) : this.#root.querySelector<T>(`[cl-element="${name}"]`);
  }

  /** With the manifest's defaults and the visitor's language applied. */
  getProps(): Props {
    return this.#context.props as Props;
  }

  /** `path` is the node's position, starting with the index of its view. */
  getModel(): WidgetNode & { path?: number[] } {
    return { ...this.#context.node, props: this.getProps() };
  }

  getShared(): Shared {
    return this.#context.widget.options.document.shared;
  }

  getEnvironment(): Environment {
    return this.#context.widget.environment;
  }

  getLanguage(): string {
    return this.#context.widget.options.pack.language;
  }

  /** True on the editor's canvas, where a component should show itself and do nothing. */
  isStaticRenderMode(): boolean {
    return this.services.config.mode === 'edit';
  }

  /** Like the other two observers: fires at once, then on each change, until the element leaves the page. */
  observeProps(observer: Observer<Props>): void {
    this.#observe('props', () => this.getProps(), observer);
  }

  observeShared(observer: Observer<Shared>): void {
    this.#observe('shared', () => this.getShared(), observer);
  }

  observeEnvironment(observer: Observer<Environment>): void {
    this.#observe('environment', () => this.getEnvironment(), observer);
  }

  /** Listens until the element leaves the page. What the listener throws stays out of the host page. */
  listen<Type extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: Type | (string & {}),
    listener: (event: HTMLElementEventMap[Type]) => unknown,
  ): void {
    target.addEventListener(type, (event) => guard(this.#context, () => listener(event as HTMLElementEventMap[Type])), {
      signal: this.signal,
    });
  }

  /**
   * Applies the styles, and again whenever the breakpoint is crossed. A component that never calls this gets its
   * props' styles after connecting and after each change; call it for `cl-element`s that are made later.
   */
  applyAutoAdaptiveStyles(adaptiveStyles?: AdaptiveStyles, styles?: ElementStyles[]): void {
    const props = this.getProps();
    // Styles that came from props keep following props, also for a component that calls this only once.
    // A component in plain JavaScript may pass null for styles that are not set.
    const ownAdaptive = adaptiveStyles === (props.adaptiveStyles ?? null) ? undefined : adaptiveStyles;
    const ownStyles = styles === (props.styles ?? null) ? undefined : styles;
    this.#restyle = () => this.#style(ownAdaptive, ownStyles);
    this.#restyle();
  }

  /** A catalog string (i18n/) in the visitor's language. Write the key out in full: a release carries those that its code names. */
  getMessage(key: string, params?: MessageParams): string {
    return this.#context.widget.translate(key, params);
  }

  /** Picks the visitor's language from a table by language, over English for what an object lacks. */
  getTranslationsMap<T>(byLanguage: Record<string, T>): { translations: T; language: string } {
    const language = this.getLanguage();
    return { translations: registry.pickTranslations?.(byLanguage, language) as T, language };
  }

  /** The URL of a file in the component's assets/ folder. */
  assets(path: string): string {
    return registry.assetUrl?.(this.#context, path) ?? path;
  }

  /** Fresh elements for the node's children, whose fields belong to `group`. Append them to the host's light DOM. */
  renderChildren(group?: FieldGroup): HTMLElement[] {
    const { widget, node, place } = this.#context;
    return (node.children ?? []).map((child) => renderNode(widget, child, { ...place, group: group ?? place.group }));
  }

  #style(adaptiveStyles = this.getProps().adaptiveStyles, styles = this.getProps().styles): void {
    this.#removeStyles?.();
    const entries = [...(styles ?? []), ...(adaptiveStyles?.[this.getEnvironment()] ?? adaptiveStyles?.desktop ?? [])];
    this.#removeStyles = registry.applyStyles?.(this.#root, entries, this.getShared());
  }

  #observe<T>(change: Change, read: () => T, observer: Observer<T>): void {
    let last: T | null = null;
    const call = (): void =>
      guard(this.#context, () => {
        const previous = last;
        last = read();
        return observer(previous, last);
      });
    this.#observers.push([change, call]);
    call();
  }
}

export default WcElement;
