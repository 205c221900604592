import type { FormControl } from '@claspo/common/form/FormControl';
import { andThen, toOutcome } from '@claspo/common/validation/outcome';
import { runCustomChecks } from '@claspo/common/validation/runCustomChecks';
import type { ValidatorContext, ValidatorFunction, ValidatorResult } from '@claspo/common/validation/types';

/** Well below the ten seconds after which a field's checks count as failed. */
const TIME_OUT_MS = 5000;

type Answer = ValidatorResult | Promise<ValidatorResult>;

/** The first refusal among a page's validators. One that throws or does not answer passes, so that it costs no lead. */
function ask(name: string, validators: ValidatorFunction[], value: unknown, context: ValidatorContext): Answer {
  const pass = (error: unknown): true => {
    if (!context.signal.aborted) console.error(`Popsmith: a validator of "${name}" failed and was passed over.`, error);
    return true;
  };
  const run = ([validator, ...rest]: ValidatorFunction[]): Answer => {
    if (!validator) return true;
    const next = (result: ValidatorResult): Answer => {
      const isReadable = typeof result !== 'object' || !result || 'isValid' in result;
      if (!isReadable || typeof result === 'number') pass('Answer with a message, a boolean or { isValid, message }.');
      else if (toOutcome(result)) return typeof result === 'string' ? { isValid: false, message: result } : result;
      return run(rest);
    };
    try {
      const answer = andThen<ValidatorResult, ValidatorResult>(validator(value, context), next);
      return answer instanceof Promise ? answer.catch((error) => next(pass(error))) : answer;
    } catch (error) {
      return next(pass(error));
    }
  };

  const answer = run(validators);
  if (!(answer instanceof Promise)) return answer;
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(pass('It did not answer in five seconds.')), TIME_OUT_MS);
    void answer.then(resolve).finally(() => clearTimeout(timer));
  });
}

/** The validators that a page has added to one widget, by field. */
export class PageValidators {
  #byField = new Map<string, ValidatorFunction[]>();
  #equipped = new WeakSet<FormControl>();

  add(name: string, validator: ValidatorFunction): void {
    this.#byField.set(name, [...(this.#byField.get(name) ?? []), validator]);
  }

  remove(name: string, validator: ValidatorFunction): void {
    this.#byField.set(name, this.#byField.get(name)?.filter((other) => other !== validator) ?? []);
  }

  /** Has a control ask the page, after its component's own checks. */
  equip(control: FormControl): void {
    const { name, definition, place } = control;
    if (!this.#byField.has(name) || this.#equipped.has(control)) return;
    this.#equipped.add(control);
    const askPage: ValidatorFunction = (value, context) => ask(name, this.#byField.get(name) ?? [], value, context);
    definition.validators = [...(definition.validators ?? []), Object.assign(askPage, { isFromPage: true })];
    // A release whose own fields have no custom checks comes without the code that runs them.
    place.group.form.environment.runCustomChecks ??= runCustomChecks;
  }
}

/** A control keeps its verdict until its value changes, so a change of validators has to look like one. */
export function forgetVerdict(control: FormControl): void {
  const value = control.getValue();
  if (control.status === 'none') return;
  control.setValue(undefined, { silent: true, skipValidation: true });
  control.setValue(value, { silent: true, skipValidation: true });
}
