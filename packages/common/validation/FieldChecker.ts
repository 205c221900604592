import type { ControlProps } from '../document/types';
import { isEmpty, own, toArray } from '../utils/objects';
import type { checkBuiltInRules, PatternTester } from './builtInRules';
import { toOutcome, type Outcome } from './outcome';
import type { CustomCheck, runCustomChecks } from './runCustomChecks';
import { tidy } from './tidy';
import type { FieldContext, FieldRules, Format, ValidationProps, Validator, ValidatorContext } from './types';

/** The code of the checks. A release leaves out what none of its fields can use; all others pass `ALL_CHECKS`. */
export interface Checks {
  formats: Record<string, Format>;
  checkBuiltInRules: typeof checkBuiltInRules | undefined;
  runCustomChecks: typeof runCustomChecks | undefined;
}

/** What the names in a document stand for, and how checks run on this side of the wire. */
export interface CheckEnvironment extends Checks {
  language: string;
  validators: Record<string, Validator>;
  testPattern?: PatternTester;
  /** Milliseconds until a check that has not answered counts as failed; ten seconds by default. */
  timeout?: number;
}

export interface FieldDefinition extends FieldRules {
  control: ControlProps;
}

/** One field's three levels of checks. Holds no value and no state. */
export class FieldChecker {
  #field: FieldDefinition;
  #environment: CheckEnvironment;

  constructor(field: FieldDefinition, environment: CheckEnvironment) {
    this.#field = field;
    this.#environment = environment;
  }

  get validation(): ValidationProps {
    return this.#field.control.validation ?? {};
  }

  get #context(): FieldContext {
    return { language: this.#environment.language, control: this.#field.control };
  }

  #formatNamed(name: string): Format | undefined {
    return own(this.#environment.formats, name.toUpperCase());
  }

  #customNamed(name: string): Validator | undefined {
    return own(this.#field.validationMap, name) ?? own(this.#environment.validators, name);
  }

  /** The field's own `parse` and `check` come first. */
  get #formats(): Partial<Format>[] {
    const named = toArray(this.validation.validator).flatMap(
      // A custom validator takes the place of a format of the same name.
      (name) => (this.#customNamed(name) ? [] : (this.#formatNamed(name) ?? [])),
    );
    return [this.#field, ...named];
  }

  /** The value as it is checked, compared and stored. */
  parse(raw: unknown): unknown {
    const value = typeof raw === 'string' ? tidy(raw) : raw;
    return this.#formats.reduce(
      (parsed, { parse }) => (parse && parsed != null && parsed !== '' ? parse(parsed, this.#context) : parsed),
      value,
    );
  }

  isEmpty(value: unknown): boolean {
    return (this.#field.isEmpty ?? isEmpty)(value, this.#context);
  }

  /** The first level: what props alone say. */
  checkRules(value: unknown): Outcome {
    const empty = this.isEmpty(value);
    // A visitor cannot fill in a disabled field, so it must not hold them up.
    if (empty && this.#field.control.disabled) return;
    const listed = (this.#field.validators as { rule?: unknown; message?: string }[] | undefined)?.find(
      ({ rule }) => rule === 'required',
    );
    if (empty && (listed || this.validation.required)) return toOutcome(listed?.message || 'REQUIRED');
    for (const format of this.#formats) {
      if (empty && !format.checksEmpty) continue;
      const key = format.check?.(value);
      if (key) return { key };
    }
    if (!empty)
      return this.#environment.checkBuiltInRules?.(
        this.#field.plainText?.(value) ?? value,
        this.validation,
        this.#environment.testPattern,
      );
  }

  /** The second and third levels, in order. An empty value has none. */
  customChecks(value: unknown): CustomCheck[] {
    const { validator, serverValidator } = this.validation;
    if (this.isEmpty(value)) return [];
    return [
      ...(this.#field.validators ?? []),
      ...toArray(validator).filter((name) => this.#customNamed(name)),
      ...(serverValidator ? [typeof serverValidator === 'string' ? { url: serverValidator } : serverValidator] : []),
    ];
  }

  /** Runs `customChecks`. What cannot be run does not pass. */
  checkCustom(
    value: unknown,
    readValues: () => Record<string, unknown>,
    aborter = new AbortController(),
  ): Outcome | Promise<Outcome> {
    const { signal } = aborter;
    const context: ValidatorContext = {
      ...this.#context,
      signal,
      get values() {
        return readValues();
      },
    };
    const lookUp = (name: string): Validator | undefined => this.#customNamed(name) ?? this.#formatNamed(name)?.check;
    const { runCustomChecks, timeout } = this.#environment;
    return runCustomChecks
      ? runCustomChecks(this.customChecks(value), value, { context, aborter, lookUp, timeout })
      : { key: 'CHECK_FAILED' };
  }
}
