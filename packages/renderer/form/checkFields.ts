import type { FormControl } from '@claspo/common/form/FormControl';
import type { LiveWidget } from '../widget/LiveWidget';

/** A control with its place on the page. */
export interface BoundField {
  control: FormControl;
  element: HTMLElement;
  /** Takes over a value that autofill or a script put in without an event. */
  sync(): void;
  focus(): void;
}

export const boundFields = new WeakMap<Element, BoundField>();

/** The available fields at or below `scope`, in document order. */
export const fieldsIn = (scope: Element): BoundField[] =>
  [scope, ...scope.querySelectorAll('*')]
    .flatMap((element) => boundFields.get(element) ?? [])
    .filter(({ control }) => control.available);

/** Opens the field's view, lets containers such as tabs uncover it through `reveal`, and focuses it. */
export function revealField(widget: LiveWidget, { element, focus }: BoundField): void {
  const index = widget.views.findIndex((view) => view?.contains(element));
  if (index !== widget.viewIndex) widget.showView(index);
  element.dispatchEvent(new Event('reveal', { bubbles: true }));
  focus();
}

/** Checks every available field in `scope`, and leads the visitor to the first that fails. */
export async function checkFields(widget: LiveWidget, scope: Element = widget.root): Promise<boolean> {
  for (const field of fieldsIn(scope)) field.sync();
  const answers = (): string => JSON.stringify(widget.form.getData());
  let checked;
  // The visitor may go on typing while a slow check runs; only answers that were all checked may pass.
  do {
    checked = answers();
    await Promise.all(fieldsIn(scope).map(({ control }) => control.validate()));
  } while (checked !== answers());
  const invalid = fieldsIn(scope).find(({ control }) => control.failure);
  if (invalid) revealField(widget, invalid);
  return !invalid;
}
