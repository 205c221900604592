import type { FieldGroup, Place } from '../form/Form';
import type { FormControl } from '../form/FormControl';
import type { ListControl } from '../form/ListControl';
import { isRecord, own } from '../utils/objects';
import { evaluateConditions, type ConditionEnvironment } from './evaluate';
import type { Condition } from './types';

/** A node's conditions, kept up to date. It listens to exactly the fields that its last evaluation read. */
export class Gate {
  #open = false;
  #evaluating = false;
  #controls = new Set<FormControl>();
  #stops: (() => void)[] = [];
  #conditions: readonly Condition[];
  #place: Place;
  #environment: ConditionEnvironment;
  #onChange?: (open: boolean) => void;

  /** `onChange` is called at once, and whenever the node's own conditions begin or cease to hold. */
  constructor(
    conditions: readonly Condition[],
    place: Place,
    environment: ConditionEnvironment,
    onChange?: (open: boolean) => void,
  ) {
    this.#conditions = conditions;
    this.#place = place;
    this.#environment = environment;
    this.#evaluate();
    this.#onChange = onChange;
    onChange?.(this.#open);
  }

  /** Its own conditions hold, and those of every node around it. */
  get available(): boolean {
    return this.#open && (this.#place.gate?.available ?? true);
  }

  /** Notes a field at or below this node, whose dependants must hear when the gate opens or closes. */
  cover(control: FormControl): void {
    this.#controls.add(control);
    this.#place.gate?.cover(control);
  }

  #evaluate = (): void => {
    // Publishing cannot see a cycle that runs through a named function; this ends it.
    if (this.#evaluating) return;
    for (const stop of this.#stops.splice(0)) stop();
    const { group } = this.#place;
    // Its row was removed, so it listens no more.
    if (group.list && !group.list.rows.includes(group)) return;
    this.#evaluating = true;
    const open = evaluateConditions(this.#conditions, (path) => this.#read(group.form, path), this.#environment);
    if (open !== this.#open) {
      this.#open = open;
      this.#onChange?.(open);
      for (const control of this.#controls) control.place.group.announce(control.name);
    }
    this.#evaluating = false;
  };

  #watch(group: FieldGroup, name: string): void {
    this.#stops.push(group.changes.on(name, this.#evaluate));
  }

  /** `*` is this node's own row; outside the list it is every row. What is unavailable reads as nothing. */
  #read(group: FieldGroup, path: string): unknown {
    const [, name = path, index, rest = ''] = /^(.+?)\.(\*|\d+)\.(.+)$/.exec(path) ?? [];
    const ownRow = index === '*' && this.#ownRow(group, name);
    if (ownRow) return this.#read(ownRow, rest);

    this.#watch(group, name);
    const control = group.getControl(name);
    if (!control && !index) return this.#readPart(group, path);
    if (!control?.available) return undefined;
    if (!index) {
      const value = control.getParsedValue();
      return control.definition.plainText?.(value) ?? value;
    }
    const rows = (control as Partial<ListControl>).rows ?? [];
    return (index === '*' ? rows : rows.slice(+index, +index + 1)).flatMap((row) => this.#read(row, rest) ?? null);
  }

  /** `stay.end` is the part `end` of the field `stay`. */
  #readPart(group: FieldGroup, path: string): unknown {
    const [, field, part = ''] = /^(.+)\.(.+)$/.exec(path) ?? [];
    const whole = field && this.#read(group, field);
    return isRecord(whole) ? own(whole, part) : undefined;
  }

  #ownRow(listGroup: FieldGroup, listName: string): FieldGroup | undefined {
    for (let row = this.#place.group; row.list; row = row.list.place.group) {
      if (row.list.name === listName && row.list.place.group === listGroup) return row;
    }
  }
}
