import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ControlProps } from '../document/types';

export type ValidateOn = 'blur' | 'change' | 'submit' | 'manual';
export type ValidationStatus = 'none' | 'validating' | 'valid' | 'invalid';
export type MessageParams = Record<string, string | number>;

/** `props.control.validation`: plain data, stored in the document. */
export interface ValidationProps {
  required?: boolean;
  minLength?: number | null;
  maxLength?: number | null;
  /** A number, `YYYY-MM-DD` for dates, or `HH:MM` in a Time field. */
  min?: number | string | null;
  max?: number | string | null;
  pattern?: string | null;
  /** Short for `validationErrors.PATTERN`. */
  patternMessage?: string;
  minItems?: number | null;
  maxItems?: number | null;
  /** Names of built-in formats, `validationMap` entries or validators in claspo.config.js. */
  validator?: string | string[] | null;
  /** A URL that gets `{ value }` and answers `{ valid, message }`. Components may pass a function. */
  serverValidator?: string | Validator | null;
  validateOn?: ValidateOn;
  /** This field's own wording, by error key. */
  validationErrors?: Record<string, string>;
}

export interface ValidationResultI {
  isValid: boolean;
  errorKey?: string | null;
  params?: MessageParams;
  message?: string;
}

/** `true`, null and undefined pass. A string is an error key, or else the message itself. */
export type ValidatorResult = ValidationResultI | boolean | string | null | undefined;

export interface FieldContext {
  language: string;
  /** The field's `props.control`. */
  control: ControlProps;
}

export interface ValidatorContext extends FieldContext {
  /** The other available answers. */
  readonly values: Record<string, unknown>;
  /** Aborts when the value has changed or the check has timed out. */
  signal: AbortSignal;
}

export type ValidatorFunction = (
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that an author can write `(value: string) => …`
  value: any,
  context: ValidatorContext,
) => ValidatorResult | PromiseLike<ValidatorResult>;

/** `{ rule, message }` gives a validator, or the name of one, its own message. */
export type Validator = ValidatorFunction | StandardSchemaV1 | { rule: Validator | string; message?: string };

/** Turns what was typed into what is stored. Must return its own output unchanged, and what it cannot read as it came. */
export type Parser = (value: unknown, context: FieldContext) => unknown;

/** A built-in name for `validation.validator`. Its check runs before the length and range rules. */
export interface Format {
  parse?: Parser;
  /** Also runs on an empty value. */
  checksEmpty?: boolean;
  /** Returns an error key, or nothing. */
  check(value: unknown): string | undefined;
}

/** The default export of `<Name>.rules.ts`: DOM-free, so the server runs it too. */
export interface FieldRules {
  parse?: Parser;
  /** For values that are not simply blank, such as a checkbox's `falseValue`. */
  isEmpty?(value: unknown, context: FieldContext): boolean;
  /** Whether a value could be read at all, as a format's check says: an error key, or nothing. */
  check?: Format['check'];
  /** The words of a value that is markup. Lengths, the pattern and conditions read them in its place. */
  plainText?(value: unknown): string;
  /** What the server stores whatever was sent, for a value that is not the visitor's to give. */
  fixedValue?(control: ControlProps): unknown;
  validators?: Validator[];
  /** Switched on by name in `validation.validator`. */
  validationMap?: Record<string, Validator>;
}

export interface Failure {
  key: string;
  /** The name of the validator: its message stands in where the key has none. */
  rule?: string;
  params?: MessageParams;
  /** A validator's own words, shown where no translation is found. */
  message?: string;
  /** Already in the visitor's language, as the server sends it: shown as it is. */
  text?: string;
}
