import type { WidgetNode } from '@claspo/common/document/types';
import { h } from '@claspo/common/dom/h';
import type { Place } from '@claspo/common/form/Form';
import { own } from '@claspo/common/utils/objects';
import type { WcElement } from '../sdk/WcElement';
import type { LiveWidget } from './LiveWidget';
import { construction, contexts, guard, propsOf, type NodeContext } from './NodeContext';
import { registry } from './registry';
import type { ComponentClass } from './types';

const defined = new WeakMap<ComponentClass, new () => WcElement>();

/** Registers a subclass, so that the runtime's work is done even when a component never calls `super`. */
function define(Component: ComponentClass): new () => WcElement {
  const Guarded = class extends Component {
    override connectedCallback(): void {
      const context = contexts.get(this);
      if (!context) return;
      guard(context, () => super.connectedCallback());
      guard(context, () => context.hooks?.connected());
    }

    override disconnectedCallback(): void {
      const context = contexts.get(this);
      if (!context) return;
      guard(context, () => super.disconnectedCallback());
      context.hooks?.disconnected();
    }
  };
  const asked = Component.define?.name ?? '';
  const wanted = /^[a-z][a-z\d]*-[a-z\d-]*$/.test(asked) ? asked : 'ps-component';
  let tag = wanted;
  for (let suffix = 2; customElements.get(tag); suffix++) tag = `${wanted}-${suffix}`;
  customElements.define(tag, Guarded);
  defined.set(Component, Guarded);
  return Guarded;
}

/** Builds a node's element with its children. A component that is missing or throws leaves a plain box around them. */
export function renderNode(widget: LiveWidget, node: WidgetNode, place: Place): HTMLElement {
  const Component = own(widget.options.components, node.name);
  const editing = widget.options.config.mode === 'edit';
  const context: NodeContext = { widget, node, place, props: propsOf(widget, node) };
  const { conditions } = context.props;
  let made: HTMLElement | undefined;

  guard(context, () => {
    if (!Component) throw new Error(`No component ${node.name}`);
    const Guarded = defined.get(Component) ?? define(Component);
    construction.context = context;
    made = new Guarded();
  });
  construction.context = undefined;
  const element = made ?? h('div');
  contexts.set(element, context);

  if (conditions?.length && registry.Gate && !editing) {
    const environment = { conditions: registry.conditions, today: widget.today };
    context.place = {
      ...place,
      gate: new registry.Gate(conditions, context.place, environment, (open) => {
        element.hidden = !open;
      }),
    };
  }
  if (editing || !Component?.rendersChildren) {
    for (const child of node.children ?? []) element.append(renderNode(widget, child, context.place));
  }
  return element;
}
