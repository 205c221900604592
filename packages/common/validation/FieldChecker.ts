import type { ControlProps } from '../document/types';
import { isEmpty, own, toArray } from '../utils/objects';
import { checkBuiltInRules, type PatternTester } from './builtInRules';
import { andThen, runValidator, toOutcome, type Outcome } from './runValidator';
import type { FieldContext, FieldRules, Format, ValidationProps, Validator, ValidatorContext } from './types';
import { urlValidator } from './urlValidator';

/** What the names in a document stand for, and how checks run on this side of the wire. */
export interface CheckEnvironment {
  language: string;
  formats: Record<string, Format>;
  validators: Record<string, Validator>;
  testPattern?: PatternTester;
  /** Milliseconds until a check that has not answered counts as failed; ten seconds by default. */
  timeout?: number;
}

export interface FieldDefinition extends FieldRules {
  control: ControlProps;
}

/** Pasted text carries stray spaces, soft hyphens and direction marks. Joiners stay: Persian and emoji need them. */
const tidy = (text: string): string =>
  text
    .replace(/[\0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .normalize()
    .trim();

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

  get #formats(): Format[] {
    return toArray(this.validation.validator).flatMap(
      (name) => (!this.#customNamed(name) && this.#formatNamed(name)) || [],
    );
  }

  /** The value as it is checked, compared and stored. */
  parse(raw: unknown): unknown {
    const value = typeof raw == 'string' ? tidy(raw) : raw;
    return [this.#field, ...this.#formats].reduce(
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
      ({ rule }) => rule == 'required',
    );
    if (empty && (listed || this.validation.required)) return toOutcome(listed?.message || 'REQUIRED');
    for (const format of this.#formats) {
      const key = (!empty || format.checksEmpty) && format.check(value);
      if (key) return { key };
    }
    if (!empty) return checkBuiltInRules(value, this.validation, this.#environment.testPattern);
  }

  /** The second and third levels, in order. An empty value has none. */
  customChecks(value: unknown): (Validator | string)[] {
    const { validator, serverValidator } = this.validation;
    if (this.isEmpty(value)) return [];
    return [
      ...(this.#field.validators ?? []),
      ...toArray(validator).filter((name) => this.#customNamed(name)),
      ...(serverValidator
        ? [typeof serverValidator == 'string' ? urlValidator(serverValidator) : serverValidator]
        : []),
    ];
  }

  /** Runs `customChecks` up to the first failure. Never throws, and answers by the time-out at the latest. */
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
    const failed = (error: unknown): Outcome => {
      if (!signal.aborted) console.error(error);
      return { key: 'CHECK_FAILED' };
    };
    const run = ([check, ...rest]: (Validator | string)[]): Outcome | Promise<Outcome> =>
      check && !signal.aborted
        ? andThen<Outcome, Outcome>(runValidator(check, value, context, lookUp), (failure) => failure ?? run(rest))
        : undefined;

    try {
      const outcome = run(this.customChecks(value));
      if (!(outcome instanceof Promise)) return outcome;
      const timer = setTimeout(() => aborter.abort(), this.#environment.timeout ?? 10_000);
      return new Promise<Outcome>((resolve) => {
        signal.addEventListener('abort', () => resolve(failed(signal.reason)));
        void outcome.catch(failed).then(resolve);
      }).finally(() => clearTimeout(timer));
    } catch (error) {
      return failed(error);
    }
  }
}
