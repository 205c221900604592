import { plainItems } from '@claspo/common/display/pageValues';
import { fillMergeTags } from '@claspo/common/markup/fillMergeTags';
import { POLL_MS } from '../embed/gate/signs';
import { readPageValue } from '../embed/rules/readPageValue';
import type { FillTeaserText } from './types';

const PREFIX = 'page.';

/** Lets `{{page.NAME}}` in a teaser's text follow the page's value. A teaser has no form, so other tags show their fallback. */
export const showValuesInTeaser: FillTeaserText = (label, { embed, signal }) => {
  const template = label.textContent;
  const valueOf = (tag: string): string =>
    tag.startsWith(PREFIX) ? plainItems(readPageValue(embed.page, tag.slice(PREFIX.length))).join(', ') : '';
  let shown = template;
  const update = (): void => {
    const text = fillMergeTags(template, valueOf);
    // Writing the same text again would undo the work of the page's translator.
    if (text !== shown) label.textContent = text;
    shown = text;
  };
  const timer = setInterval(update, POLL_MS);
  signal.addEventListener('abort', () => clearInterval(timer));
  update();
};
