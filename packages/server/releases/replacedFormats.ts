import type { BuiltComponent } from '@claspo/common/build/types';
import { own } from '@claspo/common/utils/objects';
import { FORMATS } from '@claspo/common/validation/formats';
import type { FieldRules, Validator } from '@claspo/common/validation/types';

/** In a release that does not list its replaced formats, `PHONE` can only be a component's name: it was no format yet. */
const REPLACED_IN_OLDER_RELEASES = ['PHONE'];

/** The component's own validators that are named like a built-in format, and take its place in the browser. */
export const replacedFormatsOf = ({ validatorNames }: BuiltComponent): string[] =>
  validatorNames.filter((name) => own(FORMATS, name.toUpperCase()));

/**
 * Keeps the server from applying a format that the visitor's browser did not, which would refuse good answers.
 * A validator of that name which the server has, from the rules file or among the `named`, still runs.
 */
export function withoutFormats(
  rules: FieldRules | undefined,
  named: Record<string, Validator> | undefined,
  replaced = REPLACED_IN_OLDER_RELEASES,
): FieldRules | undefined {
  const passing = replaced.filter((name) => !own(named, name)).map((name) => [name, () => true] as const);
  if (!passing.length) return rules;
  return { ...rules, validationMap: { ...Object.fromEntries(passing), ...rules?.validationMap } };
}
