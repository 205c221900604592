import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import type { FormControl } from '@claspo/common/form/FormControl';
import type { NodeContext } from '../../widget/NodeContext';
import { registry } from '../../widget/registry';

export interface BoundInput {
  input: HTMLInputElement | HTMLTextAreaElement;
  root: ShadowRoot;
  context: NodeContext;
  control: FormControl;
  /** Aborts when the field is drawn anew or leaves the page. */
  signal: AbortSignal;
}

/**
 * Calls `apply` each time that a `FieldElement` has drawn a box to type in, with `styles` in its shadow root. Other
 * components may have props of the same names, and are left alone.
 */
export function onInputBound(styles: string, apply: (bound: BoundInput) => void): void {
  const { bindField } = registry;
  const styled = new WeakSet<ShadowRoot>();
  registry.bindField = (host, root, context, control, options, signal) => {
    const field = bindField(host, root, context, control, options, signal);
    if (!options.element?.matches('input#field.box,textarea#field.box')) return field;
    if (!styled.has(root)) adoptStyles(root, styles);
    styled.add(root);
    apply({ input: options.element as BoundInput['input'], root, context, control, signal });
    return field;
  };
}

/** Has screen readers say the element's text with the field. */
export function describeBy(input: Element, { id }: Element): void {
  input.setAttribute('aria-describedby', `${input.getAttribute('aria-describedby') ?? ''} ${id}`.trim());
}
