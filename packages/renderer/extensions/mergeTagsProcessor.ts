import { markupSupport, showMarkup } from '@claspo/common/dom/showMarkup';
import { toDom } from '@claspo/common/dom/toDom';
import { cleanMarkup } from '@claspo/common/markup/cleanMarkup';
import { spellOutTags } from '@claspo/common/markup/declaredTags';
import type { Fill, MarkupTree } from '@claspo/common/markup/types';
import type { WcElement } from '../sdk/WcElement';
import { registry } from '../widget/registry';
import { afterDraw } from './afterDraw';
import { provide } from './provide';

interface Merged {
  /** With its placeholders. */
  source: MarkupTree;
  /** The first node that was drawn from it. While that is there, nobody has given the element other content. */
  drawn?: Node | null;
  unfollow?(): void;
}

const merged = new WeakMap<Element, Merged>();
/** Components that call the processor themselves. */
const selfServing = new WeakSet<WcElement>();

/** Fills the placeholders in the element's content, now and whenever an answer changes. The canvas leaves them. */
function fillPlaceholders(host: WcElement, element: Element | null | undefined, mergeTags: unknown): void {
  if (!element || host.isStaticRenderMode()) return;
  const last = merged.get(element);
  last?.unfollow?.();
  const source =
    last && last.drawn === element.firstChild ? last.source : spellOutTags(cleanMarkup(element), mergeTags);
  if (!JSON.stringify(source).includes('{{')) return;

  const state: Merged = { source };
  const draw = (fill: Fill): void => {
    element.replaceChildren(...fill(source).map(toDom));
    state.drawn = element.firstChild;
  };
  merged.set(element, state);
  state.unfollow = markupSupport.followAnswers?.(host.services.form, draw, host.signal);
}

/** `content.mergeTags` for the built-in text, and `mergeTagsProcessor` for its subclasses. */
export function installMergeTagsProcessor(): void {
  provide('mergeTagsProcessor', (host) => ({
    process(element: Element | null, mergeTags: unknown) {
      selfServing.add(host);
      fillPlaceholders(host, element, mergeTags);
    },
  }));
  registry.extensions.push((host, context) =>
    afterDraw(context, () => {
      const { text, mergeTags } = context.props.content ?? {};
      const element = !!mergeTags && Object.keys(mergeTags).length > 0 && host.getElement('text');
      if (!element || selfServing.has(host) || host.isStaticRenderMode()) return;
      // The text has filled in each `{{id}}` as if it were a field's name.
      showMarkup(element, text);
      fillPlaceholders(host, element, mergeTags);
    }),
  );
}
