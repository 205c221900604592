import type { FieldRules, ValidationProps } from '../validation/types';

/** The keys of `props.control` that the runtime reads. A component may add its own. */
export const CONTROL_KEYS = [
  'name',
  'defaultValue',
  'options',
  'optionsSource',
  'validation',
  'submit',
  'disabled',
  'prefill',
];

export const VALIDATION_KEYS = [
  'required',
  'minLength',
  'maxLength',
  'min',
  'max',
  'pattern',
  'patternMessage',
  'minItems',
  'maxItems',
  'validator',
  'serverValidator',
  'validateOn',
  'validationErrors',
] satisfies (keyof ValidationProps)[] as string[];

/** The keys of a rules file's default export. */
export const RULES_KEYS = [
  'validators',
  'validationMap',
  'parse',
  'check',
  'isEmpty',
  'plainText',
  'fixedValue',
] satisfies (keyof FieldRules)[] as string[];
