import type { ControlProps, NodeProps } from '@claspo/common/document/types';
import { h, setAttributes } from '@claspo/common/dom/h';
import { showMarkup } from '@claspo/common/dom/showMarkup';
import type { FormControl } from '@claspo/common/form/FormControl';
import { looselyEqual } from '@claspo/common/utils/looselyEqual';
import {
  WcControlledElement,
  type CreateControlWithValidationOptionsI,
} from '@claspo/renderer/sdk/WcControlledElement';
import styles from './field.css';

/** The props of a field, with what a component adds to `content` and `control`. */
export type FieldProps<Content = unknown, Control = unknown> = NodeProps & {
  content: { label?: string; placeholder?: string; description?: string } & Content;
  control: ControlProps & Control;
};

export interface FieldOptions extends CreateControlWithValidationOptionsI {
  /** The nodes above the description and the error; the label and then the field by default. */
  arrange?(label: HTMLLabelElement): Node[];
  validators?: Parameters<WcControlledElement['createControlWithValidation']>[0];
}

/** The base of the built-in inputs: a label, the field, a description and the error, tied together. */
export abstract class FieldElement<Props extends FieldProps = FieldProps> extends WcControlledElement<Props> {
  static override styles: string | string[] = styles;

  /** Builds the field and hands it to `renderField`. Runs on connecting and after each edit; the value survives. */
  protected abstract render(props: Props): void;

  override connectedCallback(): void {
    this.observeProps((previous, props) => {
      const { defaultValue } = props.control;
      this.render(props);
      if (previous && !looselyEqual(previous.control.defaultValue, defaultValue))
        this.control.setValue(defaultValue, { skipValidation: true });
    });
  }

  /** Fills the shadow root and joins the form. `field` is a native field, or a `<fieldset>` around several. */
  protected renderField(field: HTMLElement, options: FieldOptions = {}): FormControl {
    const { content, control, styles } = this.getProps();
    const { enabled, position, margin } = styles?.find(({ element }) => element === 'label')?.params ?? {};
    const hidden = enabled === false || !content.label;
    const label = h('label', {
      id: 'label',
      for: 'field',
      class: control.validation?.required && 'required',
      hidden,
      'cl-element': 'label',
      'cl-inline-edit': 'content,label',
    });
    const description = content.description
      ? h('div', { id: 'description', 'cl-element': 'description', 'cl-inline-edit': 'content,description' })
      : '';
    const tooltipElement = h('div', { class: 'input-tooltip' });

    // A hidden label still names the field, by the words that a sighted visitor sees.
    showMarkup(label, (hidden && content.placeholder) || content.label || control.name);
    if (description) showMarkup(description, content.description);
    if (margin != null) label.style.setProperty('--gap', `${margin as number}px`);
    this.toggleAttribute('data-label-beside', !hidden && position === 'LEFT');
    setAttributes(field, {
      id: 'field',
      disabled: control.disabled,
      'aria-labelledby': 'label',
      'aria-describedby': description ? 'description' : null,
    });
    this.getRootElement().replaceChildren(...(options.arrange?.(label) ?? [label, field]), description, tooltipElement);
    this.control = this.createControlWithValidation(options.validators, { element: field, tooltipElement, ...options });
    return this.control;
  }
}

export default FieldElement;
