// What the mail to a visitor takes from the rest of the widget.
import type { Condition } from '../conditions/types';
import { fieldsOf, type Field } from '../document/fieldsOf';
import { resolveProps } from '../document/resolveProps';
import type { Widget } from '../document/types';
import { walkNodes } from '../document/walk';
import type { Manifests } from '../manifest/types';
import { MERGE_TAG } from '../markup/answers';
import { PRIZE_TAG } from '../prizes/mergeTags';
import { own, toArray } from '../utils/objects';
import { toText } from '../utils/toText';

/** The merge tag of the welcome's code, unless a field has this name. */
export const CODE_TAG = 'code';

/** The fields that a merge tag in a mail can name: those that are sent, outside the rows of a list. */
export const mergeFields = (widget: Widget, manifests: Manifests): Field[] =>
  fieldsOf(widget, manifests).filter(({ name, path, props }) => name === path && props.control?.submit !== false);

export const mergeTagsIn = (text: string): string[] => [
  ...new Set([...text.matchAll(MERGE_TAG)].map(([, name = '']) => name.trim())),
];

export const asksForEmail = ({ name, props }: Field): boolean =>
  /e-?mail|^mail$/i.test(name) ||
  props.control?.autocomplete === 'email' ||
  toArray(props.control?.validation?.validator).some((rule) => /^email$/i.test(rule));

/** The code that was typed for the welcome, or else that of the first Promo code whose conditions hold. */
export function welcomeCode(
  widget: Widget,
  manifests: Manifests,
  holds: (conditions: Condition[]) => boolean = () => true,
): string {
  const typed = toText(widget.mail?.welcome?.code).trim();
  if (typed) return typed;
  for (const { node, ancestors } of walkNodes(widget.document.views)) {
    if (own(manifests, node.name)?.componentType !== 'PROMO_CODE') continue;
    const props = [...ancestors, node].map((each) => resolveProps(each, own(manifests, each.name)));
    if (!holds(props.flatMap(({ conditions }) => conditions ?? []))) continue;
    const { text, fallback } = props.at(-1)?.content ?? {};
    return fallback && PRIZE_TAG.test(toText(text)) ? `{{prize.code|${toText(fallback)}}}` : toText(text).trim();
  }
  return '';
}
