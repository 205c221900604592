import { getAtPath } from '@claspo/common/document/propPath';
import type { NodeProps } from '@claspo/common/document/types';
import type { Write } from './Scope';

const CSS_ATTRIBUTES = ['styleAttributes', 'hoverStyleAttributes', 'placeholderStyleAttributes'];

/** Whether the path leads to one CSS property in `styles`. */
export const isSharedStyle = (path: readonly string[]): boolean =>
  path.length === 4 && path[0] === 'styles' && CSS_ATTRIBUTES.includes(path[2] ?? '');

/** `styles` serve both devices, so in the mobile view a change to one of them is made in the mobile list instead. */
export function onMobileOnly(props: NodeProps, [path, value]: Write): Write[] {
  const [list = '', entry = '', attributes = '', key = ''] = path;
  // An index counts in `styles`, whose order the mobile list need not share.
  const element = getAtPath(props, [list, entry, 'element']);
  const inList = [typeof element === 'string' ? `[element=${element}]` : entry, attributes, key];
  const desktop = ['adaptiveStyles', 'desktop', ...inList];
  const mobile = ['adaptiveStyles', 'mobile', ...inList];
  const [shared, onDesktop] = [getAtPath(props, path), getAtPath(props, desktop)];
  if (shared == null) return [[mobile, value]];
  if (value != null) return [[mobile, onDesktop == null && value === shared ? undefined : value]];
  // No list can unset what `styles` set, so the style becomes desktop's own.
  return [
    [path, undefined],
    [desktop, onDesktop ?? shared],
    [mobile, undefined],
  ];
}
