// `execCommand` is old, but it alone keeps the browser's undo and leaves an input method undisturbed.
import { h } from '@claspo/common/dom/h';
import type { WcElement } from '@claspo/renderer/sdk/WcElement';
import { icon } from '../shared/icon';
import { Caret } from './Caret';
import { linkRow } from './linkRow';

const LINK = 'createLink';
const TOOLS = [
  { command: 'bold', key: 'FORMAT_BOLD', drawing: 'M7 12h7a3.5 3.5 0 0 1 0 7H7V5h6a3.5 3.5 0 0 1 0 7' },
  { command: 'italic', key: 'FORMAT_ITALIC', drawing: 'M18 5h-8M14 19H6M14 5l-4 14' },
  { command: 'insertUnorderedList', key: 'FORMAT_BULLETS', drawing: 'M9 6h11M9 12h11M9 18h11M4 6h.1M4 12h.1M4 18h.1' },
  {
    command: 'insertOrderedList',
    key: 'FORMAT_NUMBERS',
    drawing: 'M11 6h9M11 12h9M11 18h9M4 5l2-1v6M4 15c1-2 4-1 2 2l-2 3h3',
  },
  {
    command: LINK,
    key: 'FORMAT_LINK',
    drawing: 'M10 13a4 4 0 0 0 6 1l3-3a4 4 0 0 0-6-6l-1 1M14 11a4 4 0 0 0-6-1l-3 3a4 4 0 0 0 6 6l1-1',
  },
];

/** One stop for Tab, with the arrow keys inside it. */
function followArrows(host: WcElement, bar: HTMLElement, buttons: HTMLButtonElement[]): void {
  host.listen(bar, 'keydown', (event) => {
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const forward = getComputedStyle(bar).direction === 'rtl' ? -1 : 1;
    const targets: Record<string, number> = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 };
    const index = targets[event.key];
    if (index === undefined) return;
    event.preventDefault();
    const next = buttons.at(index % buttons.length);
    for (const button of buttons) button.tabIndex = button === next ? 0 : -1;
    next?.focus();
  });
}

/** The buttons that format `editor`, and the row in which a link's address is typed. */
export function toolbar(host: WcElement, editor: HTMLElement, isDisabled?: boolean): HTMLElement[] {
  const caret = new Caret(editor);
  const link = linkRow(host, editor, caret);
  const buttons = TOOLS.map(({ command, key, drawing }, index) => {
    const name = host.getMessage(key);
    const state = { 'aria-pressed': 'false', tabindex: index ? -1 : 0, disabled: isDisabled };
    return h('button', { type: 'button', value: command, title: name, 'aria-label': name, ...state }, icon(drawing));
  });
  const bar = h('div', { role: 'toolbar', 'aria-label': host.getMessage('FORMAT_TOOLBAR') }, ...buttons);

  const showState = (): void => {
    if (!caret.save()) return;
    for (const button of buttons) {
      const isOn = button.value === LINK ? !!caret.link : document.queryCommandState(button.value);
      button.setAttribute('aria-pressed', String(isOn));
    }
  };
  const run = (command: string): void => {
    caret.restore();
    caret.save();
    if (command !== LINK) document.execCommand(command);
    else if (!caret.link) link.open();
    else {
      getSelection()?.selectAllChildren(caret.link);
      document.execCommand('unlink');
    }
    showState();
  };

  for (const button of buttons) host.listen(button, 'click', () => run(button.value));
  // The selection stays in the text, and a phone keeps its keyboard up.
  host.listen(bar, 'mousedown', (event) => event.preventDefault());
  host.listen(document, 'selectionchange', showState);
  // `selectionchange` comes late for a quick Tab, and not at all for Ctrl+B with nothing selected.
  for (const type of ['keydown', 'keyup', 'input']) host.listen(editor, type, showState);
  followArrows(host, bar, buttons);
  return [bar, link.element];
}
