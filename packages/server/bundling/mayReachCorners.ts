import type { WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';

const textOf = ({ props }: WidgetNode): string => JSON.stringify(props ?? {});

const PICTURES = ['SysImageComponent', 'SysVideoComponent'];
const BACKGROUND = /"background\w*":"(?!none"|transparent"|rgba\([^)]*, ?0\)")/;
/** A corner's curve reaches less than a third of its radius inwards, so 16px clear any likely one. */
const THIN_PADDING = /"padding\w*":(\d|"([^"]* )?(\d|1[0-5])(\.\d+)?[a-z%]*[ "])/;
const PULLED_OUT = /"margin\w*":"[^"]*-\d/;

/** Whether a picture or a background may reach a corner of the view. In doubt it may. */
export function mayReachCorners(view: WidgetNode): boolean {
  const inside = [...walkNodes(view.children ?? [])].map(({ node }) => node);
  if (!inside.some((node) => PICTURES.includes(node.name) || BACKGROUND.test(textOf(node)))) return false;
  return (
    view.name !== 'SysContainerComponent' ||
    THIN_PADDING.test(textOf(view)) ||
    inside.some((node) => PULLED_OUT.test(textOf(node)))
  );
}
