import type { Manifest } from '../manifest/types';
import { isRecord } from '../utils/objects';
import type { ElementStyles, NodeProps, WidgetNode } from './types';

const isStyleList = (value: unknown): value is ElementStyles[] =>
  Array.isArray(value) && !!(value[0] as ElementStyles | undefined)?.element;

/**
 * Lays stored values over defaults. Objects merge key by key and style lists element by element. Other lists and
 * `options` are taken whole, so that what a marketer removed stays removed. Null switches a default off.
 */
export function mergeProps<T>(defaults: T, stored: unknown): T {
  if (isStyleList(defaults) && isStyleList(stored)) {
    const entryFor = (list: ElementStyles[], { element }: ElementStyles): ElementStyles | undefined =>
      list.find((entry) => entry.element === element);
    return [
      ...stored.map((entry) => mergeProps(entryFor(defaults, entry), entry)),
      ...defaults.filter((entry) => !entryFor(stored, entry)),
    ] as T;
  }
  if (!isRecord(defaults) || !isRecord(stored)) return (stored === undefined ? defaults : stored) as T;
  const merged: Record<string, unknown> = { ...defaults, ...stored };
  for (const key in defaults)
    merged[key] = key === 'options' ? (stored[key] ?? defaults[key]) : mergeProps(defaults[key], stored[key]);
  return merged as T;
}

function withText(target: unknown, [key, ...rest]: string[], text: string): unknown {
  if (key === undefined) return text;
  const child = withText((target as Record<string, unknown> | undefined)?.[key], rest, text);
  return Array.isArray(target)
    ? Object.assign([...(target as unknown[])], { [+key]: child })
    : { ...(target as object), [key]: child };
}

/** The manifest's props, then the node's own, then the translated texts. Outside visitor code use `resolveProps`. */
export function layerProps(
  node: WidgetNode,
  manifest: Manifest | undefined,
  texts: Record<string, string> = {},
): NodeProps {
  let props = mergeProps(manifest?.props ?? manifest?.defaultProps ?? {}, node.props ?? {});
  for (const [path, text] of Object.entries(texts)) props = withText(props, path.split(','), text) as NodeProps;
  return props;
}
