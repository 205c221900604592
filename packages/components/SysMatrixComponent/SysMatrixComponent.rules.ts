import { optionValue, sortedOptions } from '@claspo/common/document/options';
import { rowName, sortedRows, type Row } from '@claspo/common/document/rows';
import type { ControlProps } from '@claspo/common/document/types';
import { isRecord, own, toArray } from '@claspo/common/utils/objects';
import type { FieldRules, Parser, ValidationResultI, ValidatorFunction } from '@claspo/common/validation/types';
import { withoutBlankParts } from '@claspo/common/validation/withoutBlankParts';

export const chosenIn = (answer: unknown, row: Row): string[] =>
  toArray(isRecord(answer) ? own(answer, rowName(row)) : null).map(String);

export const isRequired = (row: Row, { validation }: ControlProps): boolean => !!(row.required || validation?.required);

/** Keeps what the grid can show, in its order. The server has refused anything else before this runs. */
const parse: Parser = (value, { control }) => {
  const columns = sortedOptions(control).map((option) => String(optionValue(option)));
  const answers = sortedRows(control).map((row) => {
    const chosen = columns.filter((column) => chosenIn(value, row).includes(column));
    return [rowName(row), control.multiple ? chosen : chosen[0]];
  });
  return withoutBlankParts(Object.fromEntries(answers));
};

export function failureOf(row: Row, answer: unknown, control: ControlProps): ValidationResultI | undefined {
  const { length } = chosenIn(answer, row);
  if (!length) return isRequired(row, control) ? { isValid: false, errorKey: 'ROWS_REQUIRED' } : undefined;
  if (!control.multiple) return;
  const { minItems: min, maxItems: max } = control.validation ?? {};
  if (min && length < min) return { isValid: false, errorKey: 'MIN_ITEMS', params: { min, count: min } };
  if (max && length > max) return { isValid: false, errorKey: 'MAX_ITEMS', params: { max, count: max } };
}

const checkRows: ValidatorFunction = (answer, { control }) =>
  sortedRows(control)
    .map((row) => failureOf(row, answer, control))
    .find(Boolean);

const rules: FieldRules = {
  parse,
  // An empty field skips its checks, but a row that is required on its own must still be asked for.
  isEmpty: (answer, { control }) =>
    !answer &&
    (!!control.disabled || !!control.validation?.required || !sortedRows(control).some((row) => row.required)),
  validators: [checkRows],
};

export default rules;
