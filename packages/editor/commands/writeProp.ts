import { getAtPath, parsePath, setAtPath, type PathLike } from '@claspo/common/document/propPath';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { ElementStyles, WidgetNode } from '@claspo/common/document/types';
import type { Manifest } from '@claspo/common/manifest/types';
import { isRecord } from '@claspo/common/utils/objects';
import { clone } from '../state/clone';
import { snapshot } from './locate';
import { startFollowing, writeMobileStyle } from './writeMobileStyle';

const isStyleList = (value: unknown): value is ElementStyles[] =>
  Array.isArray(value) && !!(value[0] as ElementStyles | undefined)?.element;

/** Defaults would show through where `value` has nothing, so those places get a null. */
function covering(defaults: unknown, value: unknown, key?: string): unknown {
  if (value === undefined) return defaults == null ? undefined : null;
  if (key === 'options' || !isRecord(defaults) || !isRecord(value)) return value;
  const covered = Object.keys(defaults).map((name) => [name, covering(defaults[name], value[name], name)]);
  return { ...value, ...Object.fromEntries(covered) };
}

/** Changes a node's own props, by as little as makes its resolved props hold `value` at `path`. */
export function writeProp(node: WidgetNode, manifest: Manifest | undefined, path: PathLike, value: unknown): void {
  const segments = parsePath(path);
  const resolved = resolveProps(snapshot(node), manifest);
  const [group, environment] = segments;
  if (group === 'adaptiveStyles' && environment === 'mobile')
    return writeMobileStyle(node, manifest, segments.slice(2), value);
  if (JSON.stringify(getAtPath(resolved, segments)) === JSON.stringify(value)) return;

  if (group === 'adaptiveStyles' && environment === 'desktop') startFollowing(node, manifest);
  node.props ??= {};
  const { props } = node;
  if (segments.join() === 'adaptiveStyles') delete props.mobileStyles;
  let defaults: unknown = manifest?.props ?? manifest?.defaultProps;

  for (const [depth, segment] of segments.slice(0, -1).entries()) {
    const above = segments.slice(0, depth + 1);
    const container = getAtPath(resolved, above);
    if (isStyleList(container)) {
      // An index counts in the merged list, and the node's own may be shorter.
      const entry = container[Number(segments[depth + 1])];
      if (entry) segments[depth + 1] = `[element=${entry.element}]`;
    } else if (Array.isArray(container) || (segment === 'options' && container)) {
      if (getAtPath(props, above) == null) setAtPath(props, above, clone(container));
      defaults = undefined;
    }
  }
  setAtPath(props, segments, clone(covering(getAtPath(defaults, segments), value, segments.at(-1))));
}
