import { optionValue, sortedOptions } from '@claspo/common/document/options';
import { h } from '@claspo/common/dom/h';
import type { FormControl } from '@claspo/common/form/FormControl';
import { toArray } from '@claspo/common/utils/objects';
import styles from './choices.css';
import { FieldElement, type FieldOptions, type FieldProps } from './FieldElement';
import { followValue } from './followValue';
import tick from './tick.css';

export interface Choice {
  value: string | number;
  label: Node | string;
  /** For screen readers, where the label is a picture. */
  name?: string;
}

export type OptionsProps = FieldProps<{
  /** The runtime draws `buttons` and `pictures`, in `columns`, and acts on `nextOnPick`. */
  layout?: 'list' | 'row' | 'cards' | 'buttons' | 'pictures';
  columns?: number;
  nextOnPick?: boolean;
}>;

export const choicesOf = ({ control }: FieldProps): Choice[] =>
  sortedOptions(control).map((option) => ({
    value: optionValue(option),
    label: h('span', { 'cl-inline-edit': `control,options,${option.id},label`, 'cl-inline-plain': true }, option.label),
  }));

/** The base of fields made of radio buttons, whose value is one choice, or of checkboxes, whose value is a list. */
export abstract class ChoiceElement<Props extends FieldProps> extends FieldElement<Props> {
  static override styles = [FieldElement.styles, tick, styles].flat();

  protected renderChoices(
    type: 'radio' | 'checkbox',
    choices: Choice[],
    layout = 'list',
    options?: FieldOptions,
  ): FormControl {
    const { name, validation } = this.getProps().control;
    const single = type === 'radio';
    const items = choices.map((choice) => ({
      ...choice,
      input: h('input', { type, name, value: choice.value, 'aria-label': choice.name }),
    }));
    const group = h(
      'fieldset',
      { class: layout, role: single && 'radiogroup', 'aria-required': single && validation?.required && 'true' },
      ...items.map(({ input, label }) => h('label', { class: 'tick', 'cl-element': 'option' }, input, label)),
    );
    const control = this.renderField(group, options);
    const read = (): unknown => {
      const values = items.filter(({ input }) => input.checked).map(({ value }) => value);
      return single ? values[0] : values;
    };

    followValue(control, (chosen) => {
      for (const { input, value } of items) {
        input.checked = toArray(chosen).map(String).includes(String(value));
        // Firefox 115 has no `:has(:checked)`.
        input.parentElement?.classList.toggle('chosen', input.checked);
      }
    });
    // A default that is no longer among the options would be refused by the server.
    control.setValue(read(), { silent: true, skipValidation: true });
    this.listen(group, 'change', () => control.setValue(read()));
    return control;
  }
}
