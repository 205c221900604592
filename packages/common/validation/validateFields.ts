import type { LanguagePack } from '../i18n/types';
import { isRecord, own, toArray } from '../utils/objects';
import { ALL_CHECKS } from './allChecks';
import { failureMessage } from './failureMessage';
import { FieldChecker } from './FieldChecker';
import { FORMATS } from './formats';
import { isEmptyList } from './isEmptyList';
import type { ValidationProps, Validator } from './types';

/** A field described in code rather than in a document. */
export interface FieldSchema extends Omit<ValidationProps, 'validator'> {
  label?: string;
  /** Names, functions and Standard Schemas, run in order. */
  validator?: string | Validator | (string | Validator)[] | null;
  /** The fields of an object, or of each item of a list. */
  fields?: Record<string, FieldSchema>;
}

export interface ValidationResult {
  title: string;
  isValid: boolean;
  /** By label, or else by name; a list's items are `Item 1`, `Item 2`, … Only failures are listed. */
  errors: Record<string, string | ValidationResult>;
}

export interface ValidateOptions {
  /** The language and its messages. Without one, a failure reads as its error key. */
  pack?: LanguagePack;
  validators?: Record<string, Validator>;
  /** What validators get as the other values. */
  values?: Record<string, unknown>;
  timeout?: number;
}

const isValidator = (rules: FieldSchema | Validator): rules is Validator =>
  typeof rules === 'function' || '~standard' in rules || 'rule' in rules;

/** True, or the message of the first failure. */
export async function validateField(
  value: unknown,
  rules: FieldSchema | Validator,
  options: ValidateOptions = {},
): Promise<true | string> {
  const { pack = { language: 'en', messages: {} }, validators = {}, values = {}, timeout } = options;
  const schema: FieldSchema = isValidator(rules) ? { validator: rules } : rules;
  const listed = toArray<string | Validator>(schema.validator);
  const names = listed.filter((entry) => typeof entry === 'string');
  const unknown = names.find((name) => !own(validators, name) && !own(FORMATS, name.toUpperCase()));
  if (unknown) throw new Error(`There is no validator named "${unknown}"`);

  const validation = { ...schema, validator: names };
  const field = { control: { validation }, validators: listed.filter((entry) => typeof entry !== 'string') };
  const isEmpty = schema.fields && Array.isArray(value) ? (): boolean => isEmptyList(value, validation) : undefined;
  const checker = new FieldChecker(
    { ...field, isEmpty },
    { language: pack.language, ...ALL_CHECKS, validators, timeout },
  );
  const parsed = checker.parse(value);
  const failure = checker.checkRules(parsed) ?? (await checker.checkCustom(parsed, () => values));
  if (!failure) return true;
  return failureMessage(failure, validation, pack) || failure.key;
}

function resultOf(title: string, outcomes: [string, true | string | ValidationResult][]): ValidationResult {
  const errors: ValidationResult['errors'] = {};
  for (const [key, outcome] of outcomes) {
    if (outcome !== true && (typeof outcome === 'string' || !outcome.isValid)) errors[key] = outcome;
  }
  return { title, isValid: !Object.keys(errors).length, errors };
}

/** Checks every field of `values`, and those inside its lists and objects. */
export async function validateAllFields(
  values: unknown,
  fields: Record<string, FieldSchema>,
  options: ValidateOptions & { title?: string } = {},
): Promise<ValidationResult> {
  const record = isRecord(values) ? values : {};
  const nested = { values: record, ...options };

  const check = async (
    value: unknown,
    schema: FieldSchema,
    title: string,
  ): Promise<true | string | ValidationResult> => {
    const outcome = await validateField(value, schema, nested);
    const inner = schema.fields;
    if (outcome !== true || !inner || value == null) return outcome;
    if (!Array.isArray(value)) return validateAllFields(value, inner, { ...nested, title });
    const items = await Promise.all(
      value.map((item, index) => validateAllFields(item, inner, { ...nested, title: `Item ${index + 1}` })),
    );
    return resultOf(
      title,
      items.map((item) => [item.title, item]),
    );
  };

  const outcomes = Object.entries(fields).map(
    async ([name, schema]): Promise<[string, true | string | ValidationResult]> => {
      const title = schema.label ?? name;
      return [title, await check(own(record, name), schema, title)];
    },
  );
  return resultOf(options.title ?? '', await Promise.all(outcomes));
}
