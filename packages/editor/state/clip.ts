import type { Widget, WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { pickTranslations, type Translations } from '@claspo/common/i18n/changeTranslations';
import { clone } from './clone';
import { newId } from './createNode';

/** A node lifted out of its widget, as plain data. */
export interface Clip {
  node: WidgetNode;
  translations?: Translations;
}

/** A clip that is ready to be inserted. `newIds` leads from the ids that its translations know to its own. */
export interface Copy extends Clip {
  newIds?: Map<string, string>;
}

export const clipOf = (widget: Widget, node: WidgetNode): Clip => ({
  node,
  translations: pickTranslations(widget, node),
});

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
