import type { FieldContext, FieldRules } from '@claspo/common/validation/types';
// The full numbering plans know which numbers exist. They are twice the size of those that visitors fetch.
import { parsePhoneNumberFromString } from 'libphonenumber-js/max';
import { defaultCountry, readPhone } from './phoneRules';

const toE164 = (value: unknown, context: FieldContext): string | undefined =>
  readPhone(value, defaultCountry(context), parsePhoneNumberFromString)?.number;

const checkPhone = (value: unknown, context: FieldContext): true | string =>
  toE164(value, context) ? true : 'PHONE_IS_INVALID';

const rules: FieldRules = {
  parse: (value, context) => toE164(value, context) ?? value,
  validators: [checkPhone],
};

export default rules;
