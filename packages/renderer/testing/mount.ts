import { mergeProps } from '@claspo/common/document/resolveProps';
import type { Environment, NodeProps, WidgetNode } from '@claspo/common/document/types';
import { checkFields } from '../form/checkFields';
import type { WcElement } from '../sdk/WcElement';
import type { LiveWidget } from '../widget/LiveWidget';
import { contexts, propsOf } from '../widget/NodeContext';
import type { ComponentClass } from '../widget/types';
import { mountWidget, type MountWidgetOptions } from './mountWidget';

export interface MountOptions extends Partial<MountWidgetOptions> {
  props?: NodeProps;
  /** Their classes go in `components`. */
  children?: WidgetNode[];
}

export interface Mounted<Component extends WcElement> {
  element: Component;
  root: ShadowRoot;
  widget: LiveWidget;
  /** In the shadow root; throws where nothing matches. */
  find<T extends HTMLElement = HTMLInputElement>(selector: string): T;
  /** Lays these over the current props, as an edit in the pane does. */
  setProps(props: NodeProps): void;
  setEnvironment(environment: Environment): void;
  /** Replaces the text of a field, the first by default. */
  type(text: string, selector?: string): void;
  blur(selector?: string): Promise<void>;
  /** Runs every check, as a submit does. */
  validate(): Promise<boolean>;
  /** The error that the visitor sees; empty where there is none. */
  error(): string;
  /** What a submit would send. */
  data(): Record<string, unknown>;
}

const FIELD = 'input,textarea,select';

/** Renders one component with the real runtime. */
export function mount<Component extends WcElement>(
  Class: ComponentClass & (new () => Component),
  options: MountOptions = {},
): Mounted<Component> {
  const node = {
    id: 'subject',
    name: Class.define?.manifest.name ?? '',
    props: options.props,
    children: options.children,
  };
  const widget = mountWidget([node], { ...options, components: [Class, ...(options.components ?? [])] });
  const element = widget.views[0] as Component;
  const context = contexts.get(element);
  const root = element.shadowRoot;
  if (!context || !root) throw new Error(`${node.name} threw in its constructor`);

  const find = <T extends HTMLElement = HTMLInputElement>(selector: string): T => {
    const found = root.querySelector<T>(selector);
    if (!found) throw new Error(`Nothing in ${node.name} matches "${selector}"`);
    return found;
  };

  return {
    element,
    root,
    widget,
    find,
    setProps(props) {
      context.node = { ...context.node, props: mergeProps(context.node.props ?? {}, props) };
      context.props = propsOf(widget, context.node);
      context.hooks?.changed('props');
    },
    setEnvironment(environment) {
      widget.options.environment = environment;
      widget.notify('environment');
    },
    type(text, selector = FIELD) {
      const field = find(selector);
      field.focus();
      field.value = text;
      field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    },
    async blur(selector = FIELD) {
      find(selector).dispatchEvent(new FocusEvent('focusout', { bubbles: true, composed: true }));
      await new Promise((resolve) => setTimeout(resolve));
    },
    validate: () => checkFields(widget),
    error: () =>
      element.dataset.status === 'invalid'
        ? (root.querySelector('[aria-live].input-tooltip, #error')?.textContent ?? '')
        : '',
    data: () => widget.form.getFilteredData(),
  };
}
