import type { Gate } from '../conditions/Gate';
import { Emitter } from '../utils/Emitter';
import type { CheckEnvironment } from '../validation/FieldChecker';
import type { ValidateOn } from '../validation/types';
import type { FormControl } from './FormControl';
import type { ListControl } from './ListControl';

export interface FormEnvironment extends CheckEnvironment {
  validateOn?: ValidateOn;
}

/** Where a node stands in the form: whose data it belongs to, and the nearest conditions over it. */
export interface Place {
  group: FieldGroup;
  gate?: Pick<Gate, 'available' | 'cover'>;
}

/** The fields of a form, or of one row of a list. */
export class FieldGroup {
  /** Emits a field's name when its value or availability changes. */
  readonly changes = new Emitter<Record<string, void>>();
  form!: Form;
  list?: ListControl;
  /** Branches that exclude each other may share a name. */
  #byName = new Map<string, FormControl[]>();

  /** This group's own controls, without those in its lists' rows. */
  get controls(): FormControl[] {
    return [...this.#byName.values()].flat();
  }

  add(control: FormControl): void {
    this.#byName.set(control.name, [...(this.#byName.get(control.name) ?? []), control]);
    control.place.gate?.cover(control);
    this.announce(control.name);
  }

  remove(control: FormControl): void {
    this.#byName.set(control.name, this.#byName.get(control.name)?.filter((other) => other !== control) ?? []);
    this.announce(control.name);
  }

  /** Prefers the one that is available. */
  getControl(name: string): FormControl | undefined {
    const named = this.#byName.get(name);
    return named?.find((control) => control.available) ?? named?.[0];
  }

  announce(name: string): void {
    this.changes.emit(name);
    this.list?.place.group.announce(this.list.name);
  }

  /** Every answer, available or not. */
  getData(): Record<string, unknown> {
    return this.#collect(
      () => true,
      (control) => (control as ListControl).rows?.map((row) => row.getData()),
    );
  }

  /** What is sent: available fields only, without those marked `submit: false`. */
  getFilteredData(): Record<string, unknown> {
    return this.#collect((control) => control.available && control.definition.control.submit !== false);
  }

  #collect(
    wanted: (control: FormControl) => boolean,
    read?: (control: FormControl) => unknown,
  ): Record<string, unknown> {
    const controls = this.controls.filter((control) => this.getControl(control.name) === control && wanted(control));
    return Object.fromEntries(
      controls
        .map((control): [string, unknown] => [control.name, read?.(control) ?? control.getParsedValue()])
        .filter(([, value]) => value !== undefined),
    );
  }
}

export class Form extends FieldGroup {
  /** `change` carries the name of the field, or of the list that it is in. */
  readonly events = new Emitter<{ change: string }>();
  readonly environment: FormEnvironment;
  /** What merge tags can show besides the answers, by name, such as `prize.code`. */
  declare facts?: Record<string, string | undefined>;

  constructor(environment: FormEnvironment) {
    super();
    this.environment = environment;
    this.form = this;
  }

  override announce(name: string): void {
    super.announce(name);
    this.events.emit('change', name);
  }
}
