import { rendered } from '../inputs/focusAfter';
import { FIELDS, type ControlElement } from './ControlElement';

/** How well a control at `own` answers for a problem at `path`: 0 for not at all, and most for the same path. */
export function closeness(own: readonly string[], path: readonly string[]): number {
  const shared = Math.min(own.length, path.length);
  // A model's path may give a list's index as a number.
  const agrees = own.slice(0, shared).every((segment, at) => String(segment) === String(path[at]));
  if (!agrees || !shared) return 0;
  // Each shared segment counts two, so that a control which goes deeper than the problem can come second.
  return own.length > path.length ? shared * 2 - 1 : shared * 2;
}

function openSectionsAround(element: Element | null): void {
  const section = element?.closest('details');
  if (!section) return;
  section.open = true;
  openSectionsAround(section.parentElement);
}

/** Opens the sections around the control that edits `path`, and puts the focus in it. */
export async function focusControl(root: ParentNode, path: readonly string[]): Promise<void> {
  const score = ({ control, hidden }: ControlElement): number =>
    control && !hidden ? closeness([...control.scope.prefix, ...control.path], path) : 0;
  const [best] = (await rendered(root)).filter(score).sort((a, b) => score(b) - score(a));
  if (!best) return;
  const target =
    best.querySelector<HTMLElement>(`[data-key="${CSS.escape(path.at(-1) ?? '')}"]`) ??
    best.querySelector<HTMLElement>('[aria-invalid="true"]') ??
    [...best.querySelectorAll<HTMLElement>(FIELDS)].find((field) => !field.closest('[hidden], [popover]')) ??
    best.querySelector<HTMLElement>('button');
  openSectionsAround(target ?? best);
  (target ?? best).scrollIntoView({ block: 'center' });
  target?.focus({ preventScroll: true });
}
