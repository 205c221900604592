import { h } from '@claspo/common/dom/h';
import { isComposing } from '@claspo/common/dom/isComposing';
import { linkAddress } from '@claspo/common/richText/readRichText';
import type { WcElement } from '@claspo/renderer/sdk/WcElement';
import type { Caret } from './Caret';
import { insertLink } from './markup';

/** People leave out the `https://` or the `mailto:`. */
function addressOf(typed: string): string | undefined {
  if (!/^\S+\.\S+$/.test(typed)) return;
  const isMail = /^[^/:]+@/.test(typed);
  return linkAddress(typed) ?? linkAddress((isMail ? 'mailto:' : 'https://') + typed);
}

/** The row that asks for a link's address. It is hidden until `open` is called. */
export function linkRow(host: WcElement, editor: HTMLElement, caret: Caret): { element: HTMLElement; open(): void } {
  const input = h('input', {
    inputmode: 'url',
    autocapitalize: 'off',
    dir: 'ltr',
    placeholder: 'https://',
    'aria-label': host.getMessage('FORMAT_LINK'),
  });
  const add = h('button', { type: 'button' }, host.getMessage('FORMAT_LINK_ADD'));
  const error = h('small', { role: 'alert' });
  const element = h('div', { class: 'link', hidden: true }, input, add, error);

  const close = (): void => {
    caret.restore();
    element.hidden = true;
    input.value = '';
    error.textContent = '';
  };
  const apply = (): void => {
    const typed = input.value.trim();
    const address = addressOf(typed);
    if (typed && !address) {
      error.textContent = host.getMessage('URL_IS_INVALID');
      return;
    }
    close();
    if (address) insertLink(editor, address);
  };
  host.listen(add, 'click', apply);
  host.listen(element, 'keydown', (event) => {
    const isEnter = event.key === 'Enter' && event.target === input;
    if (isComposing(event) || (!isEnter && event.key !== 'Escape')) return;
    // Neither key may send the form or close the popup.
    event.preventDefault();
    event.stopPropagation();
    if (isEnter) apply();
    else close();
  });
  return {
    element,
    open() {
      element.hidden = false;
      input.focus();
    },
  };
}
