import type { Build, BuiltComponent, Part } from '@claspo/common/build/types';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { NodeProps, Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { own, toArray } from '@claspo/common/utils/objects';
import { findFeatures } from './findFeatures';
import { mayReachCorners } from './mayReachCorners';

/** The share of a build that one widget uses. */
export interface Needs {
  components: Record<string, BuiltComponent>;
  formats: Record<string, Part>;
  validators: Record<string, Part>;
  conditions: Record<string, Part>;
  /** Runtime parts to install. */
  features: string[];
  /** Each node's, with its manifest's defaults. */
  props: NodeProps[];
}

export const mentions = (code: string, name: string): boolean =>
  [JSON.stringify(name), `'${name}'`, `\`${name}\``].some((quoted) => code.includes(quoted));

/** The parts that `text` names, and those that they name in turn. */
function namedIn(text: string, parts: Record<string, Part>): Record<string, Part> {
  const found = new Map<string, Part>();
  const sources = [text];
  for (const source of sources) {
    for (const [name, part] of Object.entries(parts)) {
      if (found.has(name) || !mentions(source, name)) continue;
      found.set(name, part);
      sources.push(part.code);
    }
  }
  return Object.fromEntries(found);
}

export function findNeeds(widget: Widget, build: Build): Needs {
  const components: Needs['components'] = {};
  const props = [...walkNodes(widget.document.views)].map(({ node }) => {
    const component = own(build.components, node.name);
    if (!component) throw new Error(`The widget uses ${node.name}, which is not in the build`);
    components[node.name] = component;
    return resolveProps(node, component.manifest);
  });

  const code = Object.values(components)
    .map(({ part }) => part.code)
    .join();
  const validatorNames = props.flatMap(({ control }) => toArray(control?.validation?.validator));
  const conditions = props.flatMap((nodeProps) => nodeProps.conditions ?? []);
  const validators = namedIn(JSON.stringify(validatorNames) + code, build.validators);

  // Code asks for a format as `{ rule: 'email' }`. The bare word would also match every `type="email"`.
  const ruleCode = [code, ...Object.values(validators).map((part) => part.code)].join();
  const rules = [...ruleCode.matchAll(/\brule:\s*["'`](\w+)/g)].map(([, name]) => name);
  const formats = [...validatorNames, ...rules].flatMap((name) => {
    const format = String(name).toUpperCase();
    const part = own(build.runtime, `format-${format}`);
    return part ? [[format, part] as const] : [];
  });

  const { views } = widget.document;
  const hasCorners =
    widget.layout !== 'FLOATING_BAR' || JSON.stringify(views.map((view) => view.props)).includes('Radius');
  return {
    components,
    formats: Object.fromEntries(formats),
    validators,
    conditions: namedIn(JSON.stringify(conditions) + code, build.conditions),
    features: [
      ...findFeatures(build, Object.values(components), props, widget.document.shared),
      ...(hasCorners && views.some(mayReachCorners) ? ['roundCorners'] : []),
    ],
    props,
  };
}
