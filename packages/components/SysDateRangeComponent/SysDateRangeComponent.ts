import { h } from '@claspo/common/dom/h';
import { isRealDay } from '@claspo/common/validation/formats/isRealDay';
import { FieldElement } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import { giveAnswer } from '../shared/giveAnswer';
import group from '../shared/group.css';
import manifest, { type DateRangeProps } from './SysDateRange.manifest';
import styles from './SysDateRangeComponent.css';
import rules, { type DateRange } from './SysDateRangeComponent.rules';

/** A browser reports half a date, or 31 February, as no value; it must not pass as an empty field. */
const dayIn = (input: HTMLInputElement): string => (input.validity.badInput ? '?' : input.value);

function describeRange({ start, end }: DateRange, language: string): string {
  if (!isRealDay(start) || !isRealDay(end) || end < start) return '';
  const format = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeZone: 'UTC' });
  return format.formatRange(new Date(start), new Date(end));
}

export default class SysDateRangeComponent extends FieldElement<DateRangeProps> {
  static override define = { name: 'sys-date-range', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, group, styles].flat();
  override manifest = manifest;

  protected render({ content, control: { validation } }: DateRangeProps): void {
    const earliest = String(validation?.min ?? '');
    const dayInput = (): HTMLInputElement =>
      h('input', {
        class: 'box',
        type: 'date',
        min: validation?.min,
        // Without a maximum the year takes six digits.
        max: validation?.max || '9999-12-31',
        'aria-required': validation?.required && 'true',
        'aria-describedby': 'error',
        'cl-element': 'input',
      });
    const [start, end] = [dayInput(), dayInput()];
    const fields = h(
      'fieldset',
      {},
      h('label', {}, h('span', {}, content.startLabel || this.getMessage('RANGE_START')), start),
      h('label', {}, h('span', {}, content.endLabel || this.getMessage('RANGE_END')), end),
    );
    const control = this.renderField(fields, {
      ...rules,
      describe: (range) => describeRange(range as DateRange, this.getLanguage()),
    });

    let typed: DateRange = { start: '', end: '' };
    followValue(control, (value) => {
      // Writing to a field would wipe a date that is half typed.
      if (value !== typed) {
        const range = (control.getParsedValue() ?? {}) as Partial<DateRange>;
        start.value = range.start ?? '';
        end.value = range.end ?? '';
        typed = { start: start.value, end: end.value };
        // What the fields cannot show is dropped, since the visitor could not put it right.
        if (value) control.setValue(typed, { silent: true, skipValidation: !control.failure });
      }
      // The picker of the end opens at the start. Setting the same limit again would wipe what is being typed.
      const earliestEnd = start.value > earliest ? start.value : earliest;
      if (end.min !== earliestEnd) end.min = earliestEnd;
    });
    // Half a date fires no `input`.
    for (const type of ['input', 'change', 'keyup', 'focusout']) {
      this.listen(fields, type, () => {
        if (dayIn(start) === typed.start && dayIn(end) === typed.end) return;
        typed = { start: dayIn(start), end: dayIn(end) };
        giveAnswer(control, typed);
      });
    }
  }
}
