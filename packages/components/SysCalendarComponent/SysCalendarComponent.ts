import { DATE } from '@claspo/common/validation/formats/DATE';
import { FieldElement, type FieldProps } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import { MonthView } from './MonthView';
import manifest from './SysCalendar.manifest';
import styles from './SysCalendarComponent.css';
import rules from './SysCalendarComponent.rules';

const asDay = (value: unknown): string | undefined => (DATE.check(value) ? undefined : (value as string));

export default class SysCalendarComponent extends FieldElement<FieldProps> {
  static override define = { name: 'sys-calendar', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, styles].flat();
  override manifest = manifest;

  protected render({ control: { validation } }: FieldProps): void {
    const month = new MonthView({
      language: this.getLanguage(),
      min: asDay(validation?.min) ?? '1000-01-01',
      max: asDay(validation?.max) ?? '9000-12-31',
      previousLabel: this.getMessage('PREVIOUS'),
      nextLabel: this.getMessage('NEXT'),
      onPick: (day) => this.control.setValue(day),
    });
    followValue(this.renderField(month.element, rules), (value) => month.select(asDay(value)));
  }
}
