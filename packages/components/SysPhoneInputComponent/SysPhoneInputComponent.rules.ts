import { fixedAnswer } from '@claspo/common/form/fixedAnswer';
import type { FieldContext, FieldRules } from '@claspo/common/validation/types';
// The full numbering plans know which numbers exist. They are twice the size of those that visitors fetch.
import { parsePhoneNumberFromString, type PhoneNumber } from 'libphonenumber-js/max';
import { defaultCountry, judgePhone, readPhone } from './phoneRules';

const read = (value: unknown, context: FieldContext): PhoneNumber | undefined =>
  readPhone(value, defaultCountry(context), parsePhoneNumberFromString);

const checkPhone = (value: unknown, context: FieldContext): true | string =>
  judgePhone(read(value, context), context.control);

const rules: FieldRules = {
  parse: (value, context) => read(value, context)?.number ?? value,
  fixedValue: fixedAnswer,
  validators: [checkPhone],
};

export default rules;
