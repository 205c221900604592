import { Emitter } from '../utils/Emitter';
import { FieldChecker, type FieldDefinition } from '../validation/FieldChecker';
import { andThen, toOutcome, type Outcome } from '../validation/outcome';
import type { Failure, ValidateOn, ValidationStatus } from '../validation/types';
import type { Place } from './Form';

export interface ControlDefinition extends FieldDefinition {
  name: string;
  /** Awaited before the form is checked and sent: the place to finish an upload. */
  beforeSubmit?(): unknown;
  /** The words for its parsed value in a merge tag, where the value itself would not read well. */
  describe?(value: unknown): string;
}

export interface SetValueOptions {
  /** Do not emit `valueChanged`. */
  silent?: boolean;
  skipValidation?: boolean;
}

export interface ControlEvents {
  valueChanged: unknown;
  /** The status, the failure or `touched` has changed. */
  statusChanged: ValidationStatus;
}

/** One pass through the custom checks. */
interface Run {
  /** Whether it still speaks for the current answers. */
  holds(): boolean;
  aborter: AbortController;
  outcome: Outcome | Promise<Outcome>;
  /** It could not give a verdict, so the next check tries again. */
  spent?: boolean;
}

const DEBOUNCE_MS = 250;

/** One field's value and validation state, the same in browser and server. */
export class FormControl extends Emitter<ControlEvents> {
  status: ValidationStatus = 'none';
  failure?: Failure;
  /** A failure is shown only once the visitor has had their turn at the field. */
  touched = false;
  readonly definition: ControlDefinition;
  readonly place: Place;
  readonly checker: FieldChecker;

  #raw: unknown;
  /** From `setError`: stands until the value changes. */
  #imposed?: Failure;
  #timer?: ReturnType<typeof setTimeout>;
  /** The last custom checks were synchronous, so the next need no debounce. */
  #answersAtOnce = false;
  #run?: Run;

  constructor(definition: ControlDefinition, place: Place, value?: unknown) {
    super();
    this.definition = definition;
    this.place = place;
    this.checker = new FieldChecker(definition, place.group.form.environment);
    this.#raw = value;
  }

  get name(): string {
    return this.definition.name;
  }

  /** The name, or `list.0.name` inside a list. */
  get path(): string {
    const { group } = this.place;
    return group.list ? `${group.list.path}.${group.list.rows.indexOf(group)}.${this.name}` : this.name;
  }

  get available(): boolean {
    return this.place.gate?.available ?? true;
  }

  get validateOn(): ValidateOn {
    return this.checker.validation.validateOn ?? this.place.group.form.environment.validateOn ?? 'blur';
  }

  /** As it was typed or set. */
  getValue(): unknown {
    return this.#raw;
  }

  /** As it is checked and sent. */
  getParsedValue(): unknown {
    return this.checker.parse(this.#raw);
  }

  setValue(value: unknown, { silent, skipValidation }: SetValueOptions = {}): void {
    if (value === this.#raw && typeof value !== 'object') return;
    this.#raw = value;
    this.#imposed = undefined;
    this.#cancelStale();
    this.place.group.announce(this.name);
    if (!silent) this.emit('valueChanged', value);

    const mode = this.validateOn;
    if (skipValidation || mode === 'manual' || (mode === 'submit' && !this.failure)) return this.#settle('none');
    this.touched ||= mode === 'change';
    void this.#check(!this.#answersAtOnce);
  }

  markAsTouched(): void {
    this.touched = true;
    this.emit('statusChanged', this.status);
  }

  /** Checks now and shows the result. If the value changes meanwhile, the answer is for the new value. */
  async validate(): Promise<{ valid: boolean; errors: string[] }> {
    this.touched = true;
    let settled = false;
    while (!settled) settled = await this.#check();
    return { valid: !this.failure, errors: this.getErrorKeys() };
  }

  /** By the last check, or by the built-in rules where none has run. */
  isValid(): boolean {
    return this.status !== 'validating' && !this.getErrorKeys().length;
  }

  getErrorKeys(): string[] {
    const failure = this.status === 'none' ? this.checker.checkRules(this.getParsedValue()) : this.failure;
    return failure ? [failure.key] : [];
  }

  /** Takes an error key, a message or a whole failure. */
  setError(error: string | Failure): void {
    this.#imposed = typeof error === 'string' ? toOutcome(error || false) : error;
    this.touched = true;
    this.#settle('invalid', this.#imposed);
  }

  clearError(): void {
    this.#imposed = undefined;
    this.#settle('none');
  }

  /** Stops running checks and leaves the form. */
  destroy(): void {
    clearTimeout(this.#timer);
    this.#run?.aborter.abort();
    this.place.group.remove(this);
  }

  #settle(status: ValidationStatus, failure?: Failure): void {
    this.status = status;
    this.failure = failure;
    this.emit('statusChanged', status);
  }

  #cancelStale(): void {
    clearTimeout(this.#timer);
    if (this.#run?.holds() && !this.#run.spent) return;
    this.#run?.aborter.abort();
    this.#run = undefined;
  }

  /** Answers whether it reached a verdict: not when it is put off, or when the value changes before the checks end. */
  #check(debounce?: boolean): boolean | Promise<boolean> {
    this.#cancelStale();
    const value = this.getParsedValue();
    const finish = (failure: Outcome): true => {
      failure = this.#imposed ?? failure;
      this.#settle(failure ? 'invalid' : 'valid', failure);
      return true;
    };
    const failure = this.#imposed ?? this.checker.checkRules(value);
    if (failure || !this.checker.customChecks(value).length) return finish(failure);
    if (debounce && !this.#run) {
      this.#settle('validating');
      this.#timer = setTimeout(() => void this.#check(), DEBOUNCE_MS);
      return false;
    }

    this.#run ??= this.#start(value);
    const run = this.#run;
    if (run.outcome instanceof Promise) this.#settle('validating');
    return andThen<Outcome, boolean>(run.outcome, (outcome) => {
      if (this.#run !== run) return false;
      if (!run.holds()) return this.#check();
      run.outcome = outcome;
      run.spent = outcome?.key === 'CHECK_FAILED';
      return finish(outcome);
    });
  }

  #start(value: unknown): Run {
    const { form } = this.place.group;
    const aborter = new AbortController();
    const asked = JSON.stringify(value);
    let valuesSeen: string | undefined;
    const outcome = this.checker.checkCustom(
      value,
      () => {
        const values = form.getFilteredData();
        valuesSeen = JSON.stringify(values);
        return values;
      },
      aborter,
    );
    this.#answersAtOnce = !(outcome instanceof Promise);
    const holds = (): boolean =>
      asked === JSON.stringify(this.getParsedValue()) &&
      (!valuesSeen || valuesSeen === JSON.stringify(form.getFilteredData()));
    return { holds, aborter, outcome };
  }
}
