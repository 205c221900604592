import { isEmptyList } from '../validation/isEmptyList';
import { FieldGroup, type Place } from './Form';
import { FormControl, type ControlDefinition } from './FormControl';

/** A field whose value is rows of other fields. */
export class ListControl extends FormControl {
  readonly rows: FieldGroup[];

  /** `value` is the rows of the control that this one takes over from, when its element was moved. */
  constructor(definition: ControlDefinition, place: Place, value?: unknown) {
    super(
      { isEmpty: (rows, { control }) => isEmptyList(rows as unknown[], control.validation), ...definition },
      place,
      value,
    );
    this.rows = Array.isArray(value) ? value.filter((row) => row instanceof FieldGroup) : [];
    for (const row of this.rows) row.list = this;
  }

  addRow(): FieldGroup {
    const row = new FieldGroup();
    row.form = this.place.group.form;
    row.list = this;
    this.rows.push(row);
    this.#rowsChanged();
    return row;
  }

  removeRow(row: FieldGroup): void {
    if (!this.rows.includes(row)) return;
    this.rows.splice(this.rows.indexOf(row), 1);
    this.#rowsChanged();
  }

  override getParsedValue(): Record<string, unknown>[] {
    return this.rows.map((row) => row.getFilteredData());
  }

  #rowsChanged(): void {
    this.setValue(this.rows, { skipValidation: !this.failure });
  }
}
