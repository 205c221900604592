import { h, setAttributes } from '@claspo/common/dom/h';
import { isComposing } from '@claspo/common/dom/isComposing';

const childrenOf = (parent: Element): HTMLElement[] =>
  [...parent.children].filter(
    (child) => !child.matches('style,input') && getComputedStyle(child).display !== 'none',
  ) as HTMLElement[];

/** The outermost elements that look as if they could be clicked. */
const clickableIn = (parent: Element): HTMLElement[] =>
  childrenOf(parent).flatMap((child) =>
    child.matches('button,a,li,[role=option]') || getComputedStyle(child).cursor === 'pointer'
      ? child
      : clickableIn(child),
  );

/** The component fills the menu as it likes, so its rows are told by their look, or else by standing side by side. */
function findRows(container: HTMLElement): HTMLElement[] {
  const clickable = clickableIn(container);
  if (clickable.length > 1) return clickable;
  let rows = clickable.length ? clickable : childrenOf(container);
  const isList = (element: HTMLElement): boolean => childrenOf(element).filter((child) => child.textContent).length > 1;
  while (rows.length === 1 && rows[0] && isList(rows[0])) rows = childrenOf(rows[0]);
  return rows;
}

export interface MenuParts {
  /** Where the keys of the field and of the menu both pass. */
  scope: Node;
  backdrop: HTMLElement;
  container: HTMLElement;
  close(): void;
}

/** Arrows move over the rows and Enter presses one, while the focus stays in the field so that typing goes on. */
export function listenForMenuKeys({ scope, backdrop, container, close }: MenuParts, signal: AbortSignal): void {
  // `aria-activedescendant` cannot point into another shadow root, so the row is read out from here.
  const announcer = backdrop.appendChild(h('div', { 'aria-live': 'polite' }));
  let active: HTMLElement | undefined;

  const giveRoles = (): void => {
    const rows = findRows(container);
    setAttributes(container, { role: rows.length ? 'listbox' : null });
    for (const row of rows) if (!row.hasAttribute('role')) row.setAttribute('role', 'option');
  };
  const move = (step: 1 | -1): void => {
    const rows = findRows(container);
    const from = active ? rows.indexOf(active) : -1;
    active?.removeAttribute('data-active');
    active = rows.at(from < 0 && step < 0 ? -1 : (from + step) % rows.length);
    active?.setAttribute('data-active', '');
    active?.scrollIntoView({ block: 'nearest' });
    announcer.textContent = active?.textContent ?? '';
  };
  const press = (): void => {
    const rows = findRows(container);
    const row = active?.isConnected ? active : rows.length === 1 && rows[0];
    if (!row) return close();
    for (const type of ['mousedown', 'mouseup', 'click'])
      row.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true }));
  };
  const actions = new Map([
    ['ArrowDown', () => move(1)],
    ['ArrowUp', () => move(-1)],
    ['Enter', press],
    ['Escape', close],
  ]);

  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Tab') return close();
    const action = actions.get(event.key);
    if (!action || event.defaultPrevented || isComposing(event)) return;
    // Otherwise Enter would send the form, and Escape would close the popup.
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  scope.addEventListener('keydown', onKey as EventListener, { signal });

  const observer = new MutationObserver(giveRoles);
  observer.observe(container, { childList: true, subtree: true });
  signal.addEventListener('abort', () => observer.disconnect());
  giveRoles();
}
