import { errorKeyOf, manifestTextPaths } from '@claspo/common/i18n/textPaths';
import type { Manifest } from '@claspo/common/manifest/types';
import { own, toArray } from '@claspo/common/utils/objects';
import { isTimeOfDay } from '@claspo/common/validation/isTimeOfDay';
import type { ValidationProps } from '@claspo/common/validation/types';

export const FORMAT_KEYS: Record<string, string[]> = {
  EMAIL: ['EMAIL_IS_INVALID'],
  SYS_NAME: ['NAME_CONTAINS_NUMBERS', 'NAME_CONTAINS_FORBIDDEN_CHARACTERS', 'MAX_LENGTH_50'],
  URL: ['URL_IS_INVALID'],
  NUMBER: ['NUMBER_IS_INVALID'],
  INTEGER: ['INTEGER_IS_INVALID'],
  DATE: ['DATE_IS_INVALID'],
  PHONE: ['PHONE_INVALID_NUMBER'],
  ACCEPTED: ['NOT_ACCEPTED'],
};

/** By a built-in's name: the keys of its own rules. */
const OWN_KEYS: Record<string, string[]> = {
  SysMatrixComponent: ['ROWS_REQUIRED'],
  SysTimeComponent: ['TIME_IS_INVALID', 'TIME_OUT_OF_RANGE', 'TIME_OFF_STEP'],
  SysDateRangeComponent: ['RANGE_INCOMPLETE', 'RANGE_REVERSED', 'RANGE_TOO_SHORT', 'RANGE_TOO_LONG'],
};

/** The error keys that a field with these rules can show. */
export function messageKeys(rules: ValidationProps, manifest: Manifest | undefined): string[] {
  const dated = (limit: unknown, key: string): string => (/^\d{4}-/.test(String(limit)) ? `${key}_DATE` : key);
  const byRule: [unknown, string][] = [
    [rules.required, 'REQUIRED'],
    [rules.minLength, 'MIN_LENGTH'],
    [rules.maxLength, 'MAX_LENGTH'],
    [rules.min, dated(rules.min, 'MIN')],
    [rules.max, dated(rules.max, 'MAX')],
    [rules.minItems, 'MIN_ITEMS'],
    [rules.maxItems, 'MAX_ITEMS'],
    [rules.pattern, 'PATTERN'],
  ];
  return [
    ...new Set([
      ...byRule.flatMap(([rule, key]) => ((rule && !isTimeOfDay(rule)) || rule === 0 ? key : [])),
      ...(own(OWN_KEYS, manifest?.name ?? '') ?? []),
      ...toArray(rules.validator).flatMap((name) => own(FORMAT_KEYS, name.toUpperCase()) ?? name),
      ...manifestTextPaths(manifest).flatMap((path) => errorKeyOf(path) ?? []),
    ]),
  ];
}
