import { FieldGroup } from './Form';
import { FormControl } from './FormControl';

/** A field whose value is rows of other fields. */
export class ListControl extends FormControl {
  readonly rows: FieldGroup[] = [];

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
