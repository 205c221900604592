import type { Shared, Widget, WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { pickTranslations, type Translations } from '@claspo/common/i18n/changeTranslations';
import { clone } from './clone';
import { newId } from './createNode';

/** A node lifted out of its widget, as plain data. */
export interface Clip {
  node: WidgetNode;
  translations?: Translations;
  /** `node` only holds several nodes together, and its children are what is inserted. */
  isGroup?: boolean;
  /** Set on the clipboard, from which a clip may reach another widget. */
  source?: ClipSource;
}

export interface ClipSource {
  widgetId: string;
  viewIds: string[];
  /** The position of the view that the clip was in. */
  viewIndex: number;
  shared: Shared;
}

/** A clip that is ready to be inserted. `newIds` leads from the ids that its translations know to its own. */
export interface Copy extends Clip {
  newIds?: Map<string, string>;
}

export const clipOf = (widget: Widget, node: WidgetNode): Clip => ({
  node,
  translations: pickTranslations(widget, node),
});

/** As one clip, so that conditions among the copies follow one another. */
export function clipOfAll(widget: Widget, nodes: WidgetNode[]): Clip {
  const [only] = nodes;
  if (only && nodes.length === 1) return clipOf(widget, only);
  return { ...clipOf(widget, { id: newId(), name: 'SysContainerComponent', children: nodes }), isGroup: true };
}

export const nodesIn = ({ node, isGroup }: Clip): WidgetNode[] => (isGroup ? (node.children ?? []) : [node]);

export function copyOf(clip: Clip): Copy {
  const node = clone(clip.node);
  const newIds = new Map<string, string>();
  for (const { node: inner } of walkNodes([node])) {
    const id = newId();
    newIds.set(inner.id, id);
    inner.id = id;
  }
  return { ...clip, node, newIds };
}
