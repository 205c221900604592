import { h, setAttributes } from '@claspo/common/dom/h';
import type { FormControl } from '@claspo/common/form/FormControl';
import { toText } from '@claspo/common/utils/toText';
import { failureMessage } from '@claspo/common/validation/failureMessage';
import type { NodeContext } from '../widget/NodeContext';
import type { BoundField } from './checkFields';

export interface BindingOptions {
  /** Marked invalid, tied to the message and focused. A native field also gives and shows the value. */
  element?: HTMLElement | null;
  /** Shows the error as text. Made where the component has none. */
  tooltipElement?: HTMLElement | null;
  /** The element to listen on for `input`, `change` and `focusout`; `element` by default. */
  elementToListen?: HTMLElement | null;
  /** What is typed in `element` is a search and not the value, which the component gives with `setValue`. */
  isSearch?: boolean;
  validCallback?: () => void;
  invalidCallback?: () => void;
  pendingCallback?: () => void;
}

/** The native field that holds the value by itself. Radio buttons and file inputs do not. */
export const nativeField = (element: HTMLElement | null | undefined): HTMLInputElement | undefined =>
  element?.matches('input:not([type=radio],[type=file]),select,textarea') ? (element as HTMLInputElement) : undefined;

export const readNative = (field: HTMLInputElement): unknown =>
  field.type === 'checkbox' ? field.checked : field.value;

/** Ties a control to the DOM both ways: events set its value, and its status becomes ARIA state and visible text. */
export function bindField(
  host: HTMLElement,
  root: ShadowRoot,
  context: NodeContext,
  control: FormControl,
  options: BindingOptions,
  signal: AbortSignal,
): BoundField {
  const { widget } = context;
  const { element, elementToListen = element } = options;
  const native = options.isSearch ? undefined : nativeField(element);
  const tooltip = options.tooltipElement ?? root.appendChild(h('div', { class: 'input-tooltip' }));
  /** What the native field last held, as far as the control knows. */
  let shown: unknown;
  let { status } = control;

  const write = (): void => {
    const value = control.getValue();
    if (!native || value === shown) return;
    if (native.type === 'checkbox') native.checked = !control.checker.isEmpty(value);
    else native.value = toText(value);
    shown = readNative(native);
  };
  const sync = (): void => {
    if (!native || shown === readNative(native)) return;
    shown = readNative(native);
    // Until an error shows, `blur` leaves the visitor to type in peace.
    control.setValue(shown, { skipValidation: control.validateOn === 'blur' && !control.failure });
  };
  const render = (): void => {
    const failure = control.touched ? control.failure : undefined;
    let text = '';
    if (failure) text = failureMessage(failure, control.checker.validation, widget.options.pack);
    else if (control.status === 'validating') text = widget.translate('CHECKING');
    if (tooltip.textContent !== text) tooltip.textContent = text;
    if (element) setAttributes(element, { 'aria-invalid': failure && 'true' });
    setAttributes(host, { 'data-status': control.failure && !failure ? 'none' : control.status });
    if (status === control.status) return;
    status = control.status;
    const callbacks = {
      valid: options.validCallback,
      invalid: options.invalidCallback,
      validating: options.pendingCallback,
      none: undefined,
    };
    callbacks[status]?.();
  };

  tooltip.id ||= 'error';
  tooltip.setAttribute('aria-live', 'polite');
  if (element) {
    const describedBy = new Set(element.getAttribute('aria-describedby')?.split(' ')).add(tooltip.id);
    setAttributes(element, { 'aria-describedby': [...describedBy].join(' ') });
  }
  if (native) {
    native.name ||= control.name;
    setAttributes(native, { 'aria-required': control.checker.validation.required && 'true' });
  }
  write();

  // Listening on the control itself would miss a silent `setValue`, which must still reach the screen.
  control.on('statusChanged', () => {
    write();
    render();
  });
  for (const type of ['input', 'change']) elementToListen?.addEventListener(type, sync, { signal });
  (elementToListen ?? host).addEventListener(
    'focusout',
    ({ relatedTarget, currentTarget }) => {
      if ((currentTarget as Node).contains(relatedTarget as Node | null) || widget.options.config.mode === 'edit')
        return;
      // An error that came or went under a pressed mouse button would move its target away, and the click would miss.
      void widget.released.then(() => {
        if (signal.aborted || host.closest('[hidden]')) return;
        sync();
        if (control.validateOn === 'blur' || control.validateOn === 'change') void control.validate();
      });
    },
    { signal },
  );

  const focus = (): void => {
    const focusable = 'input:not([type=hidden]),select,textarea,button,[tabindex]';
    (element?.matches(focusable) ? element : (element ?? root).querySelector<HTMLElement>(focusable))?.focus();
  };
  return { control, element: host, sync, focus };
}
