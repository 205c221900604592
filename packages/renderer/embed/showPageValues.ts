import { plainItems } from '@claspo/common/display/pageValues';
import type { LayoutFunction } from '../layouts/types';
import { readPageValue } from './rules/readPageValue';
import type { Embed } from './types';

const POLL_MS = 250;

/** Lets `{{page.NAME}}` show each of these values of the page, and follow it. */
export const showPageValues =
  ({ page }: Embed, names: string[], layout: LayoutFunction): LayoutFunction =>
  (widget, context) => {
    const { form } = widget;
    const update = (): void => {
      for (const name of names) {
        const tag = `page.${name}`;
        const text = plainItems(readPageValue(page, name)).join(', ');
        if (text === (form.facts?.[tag] ?? '')) continue;
        form.facts = { ...form.facts, [tag]: text };
        form.announce(tag);
      }
    };
    const timer = setInterval(update, POLL_MS);
    context.signal.addEventListener('abort', () => clearInterval(timer));
    update();
    return layout(widget, context);
  };
