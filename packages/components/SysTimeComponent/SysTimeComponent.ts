import { h } from '@claspo/common/dom/h';
import { isTimeOfDay } from '@claspo/common/validation/isTimeOfDay';
import { FieldElement } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import select from '../shared/select.css';
import manifest, { type TimeProps } from './SysTime.manifest';
import styles from './SysTimeComponent.css';
import rules from './SysTimeComponent.rules';
import { allowedTimes, formatTime } from './times';

/** In minutes, for a list whose field has no step. */
const LIST_STEP = 30;

export default class SysTimeComponent extends FieldElement<TimeProps> {
  static override define = { name: 'sys-time', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, select, styles].flat();
  override manifest = manifest;

  protected render(props: TimeProps): void {
    const field = props.content.picker === 'list' ? this.#list(props) : this.#input(props);
    const control = this.renderField(field, {
      ...rules,
      // A browser reports half a time as no value; it must not pass as an empty field.
      isEmpty: (value) => !value && !field.validity.badInput,
      describe: (time) => (isTimeOfDay(time) ? formatTime(time, this.getLanguage()) : ''),
      arrange: (label) => [label, field.matches('select') ? h('div', { class: 'select' }, field) : field],
    });
    // The field can show only `HH:MM`, and a default or the host page may write a time in another way.
    // What it cannot show at all is dropped, since the visitor could not put it right.
    followValue(control, (value) => {
      if (!value || value === field.value) return;
      const time = control.getParsedValue();
      control.setValue(time === value ? '' : time, { silent: true, skipValidation: true });
    });
  }

  #input({ control: { validation, step } }: TimeProps): HTMLInputElement {
    return h('input', {
      class: 'box',
      type: 'time',
      min: validation?.min,
      max: validation?.max,
      step: step && step * 60,
      'cl-element': 'input',
    });
  }

  #list({ content, control }: TimeProps): HTMLSelectElement {
    const times = allowedTimes(control, Math.max(1, control.step || LIST_STEP));
    return h(
      'select',
      { class: 'box', 'cl-element': 'input' },
      h('option', { value: '' }, content.placeholder || this.getMessage('CHOOSE')),
      ...times.map((value) => h('option', { value }, formatTime(value, this.getLanguage()))),
    );
  }
}
