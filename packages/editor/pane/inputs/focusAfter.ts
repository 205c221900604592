import type { ControlElement } from '../runtime/ControlElement';

/** The controls inside `root`, once all have rendered. Nested ones appear only after those around them. */
export async function rendered(root: ParentNode): Promise<ControlElement[]> {
  const controls = [...root.querySelectorAll<ControlElement>('ps-control')];
  await Promise.all(controls.map((control) => control.updateComplete));
  return root.querySelectorAll('ps-control').length > controls.length ? rendered(root) : controls;
}

/** Once the change that `event` made has rendered, focuses the first of the selectors that its control holds. */
export function focusAfter(event: Event, ...selectors: string[]): void {
  const control = (event.target as Element).closest('ps-control');
  if (!control?.parentNode) return;
  void rendered(control.parentNode).then(() => {
    const target = selectors.map((selector) => control.querySelector<HTMLElement>(selector)).find(Boolean);
    target?.focus();
    target?.closest('[data-item]')?.scrollIntoView({ block: 'nearest' });
    if (target instanceof HTMLInputElement) target.select();
  });
}
