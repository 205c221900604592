import type { WidgetDocument, WidgetNode } from '@claspo/common/document/types';
import { isRecord } from '@claspo/common/utils/objects';
import { fixRems } from './fixRems';

/** Claspo's editor state, and `messages`, which reach the visitor in the language packs. */
const EDITOR_SHARED = ['actualSize', 'googleFonts', 'messages'];

const without = <T>(record: Record<string, T>, unwanted: (key: string) => boolean): Record<string, T> =>
  Object.fromEntries(Object.entries(record).filter(([key]) => !unwanted(key)));

function withoutStyleState(value: unknown, key = ''): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutStyleState(item));
  if (!isRecord(value)) return value;
  if (/styleAttributes$/i.test(key)) return without(value, (name) => name.startsWith('_'));
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, withoutStyleState(item, name)]));
}

const visitorNode = ({ id, name, props, children }: WidgetNode): WidgetNode => ({
  id,
  name,
  props: fixRems(withoutStyleState(props)) as WidgetNode['props'],
  children: children?.length ? children.map(visitorNode) : undefined,
});

/** The document without what only an editor reads. `componentCode` may name text classes that the views do not. */
export function visitorDocument({ shared, views }: WidgetDocument, componentCode: string): WidgetDocument {
  const visitorViews = views.map(visitorNode);
  const mentions = JSON.stringify(visitorViews) + componentCode;
  return {
    shared: {
      ...without(shared, (key) => EDITOR_SHARED.includes(key)),
      textClasses: shared.textClasses && without(shared.textClasses, (id) => !mentions.includes(id)),
    },
    views: visitorViews,
  };
}
