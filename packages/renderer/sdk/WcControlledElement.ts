import type { NodeProps } from '@claspo/common/document/types';
import { FormControl, type ControlDefinition } from '@claspo/common/form/FormControl';
import type { FieldRules, Validator } from '@claspo/common/validation/types';
import { nativeField, readNative, type BindingOptions } from '../form/bindField';
import { boundFields } from '../form/checkFields';
import { contexts } from '../widget/NodeContext';
import { registry } from '../widget/registry';
import { WcElement } from './WcElement';

export interface CreateControlWithValidationOptionsI
  extends BindingOptions, Omit<FieldRules, 'validators'>, Pick<ControlDefinition, 'beforeSubmit' | 'describe'> {
  /** The check that runs last, after the built-in rules and the validators. One that the props name takes its place. */
  serverValidator?: Validator | string;
  /** The class of the control, for a field that holds other fields, as a `ListControl` does. */
  controlClass?: typeof FormControl;
}

/** The base of every field. Its value is sent under `props.control.name`. */
export class WcControlledElement<Props extends NodeProps = NodeProps> extends WcElement<Props> {
  /** Free for subclasses to assign. */
  declare control: FormControl;
  #registered?: FormControl;
  #unbind?: AbortController;

  /**
   * Joins the form until the element leaves the page. Call it in `connectedCallback`; the value survives a move.
   * `element` is the first `input` by default, and `tooltipElement` the first `.input-tooltip`.
   */
  createControlWithValidation(
    validators: Validator[] = [],
    options: CreateControlWithValidationOptionsI = {},
  ): FormControl {
    const context = contexts.get(this);
    if (!context) throw new Error('Create the control in connectedCallback');
    const root = this.getRootElement();
    const {
      element = root.querySelector('input'),
      tooltipElement = root.querySelector<HTMLElement>('.input-tooltip'),
      serverValidator,
      controlClass = FormControl,
    } = options;
    const props = this.getProps().control ?? {};
    const native = nativeField(element);
    const definition: ControlDefinition = {
      ...options,
      validators,
      name: props.name || context.node.id,
      control: serverValidator ? { ...props, validation: { serverValidator, ...props.validation } } : props,
    };
    const value = this.#registered
      ? this.#registered.getValue()
      : (props.defaultValue ?? (native && readNative(native)));
    const control = new controlClass(definition, context.place, value);

    const unbind = new AbortController();
    this.#unbind?.abort();
    this.#unbind = unbind;
    this.signal.addEventListener('abort', () => unbind.abort());
    unbind.signal.addEventListener('abort', () => control.destroy());
    boundFields.set(
      this,
      registry.bindField(this, root, context, control, { ...options, element, tooltipElement }, unbind.signal),
    );
    context.place.group.add(control);
    this.#registered = control;
    return control;
  }

  getRegisteredControl(): FormControl | undefined {
    return this.#registered;
  }
}

export default WcControlledElement;
