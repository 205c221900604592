import type { AnswerPart } from '../document/answerParts';
import { optionValue, sortedOptions } from '../document/options';
import type { ControlProps } from '../document/types';
import { isFileList } from '../files/types';
import type { ValueType } from '../manifest/types';
import { isRecord, toArray } from '../utils/objects';
import { DATE } from '../validation/formats/DATE';
import { acceptsUnlisted } from './openChoices';

const takesNumbers = ({ validation }: ControlProps): boolean =>
  validation?.min != null ||
  validation?.max != null ||
  toArray(validation?.validator).some((name) => /^(NUMBER|INTEGER)$/i.test(name));

const isSetOf = (value: unknown, isMember: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && new Set(value).size === value.length && value.every(isMember);

const LONGEST_PART = 1000;

function checkPart(value: unknown, part: AnswerPart | undefined): string | undefined {
  if (!part) return 'INVALID';
  if (value == null || value === '') return;
  const isOption = (choice: unknown): boolean => !!part.options?.some((option) => option.value === choice);
  switch (part.type) {
    case 'text':
      return typeof value === 'string' && value.length <= LONGEST_PART ? undefined : 'INVALID';
    case 'date':
      return typeof value === 'string' ? DATE.check(value) : 'DATE_IS_INVALID';
    case 'choice':
      return isOption(value) ? undefined : 'OPTION_INVALID';
    case 'choices':
      return isSetOf(value, isOption) ? undefined : 'OPTION_INVALID';
  }
}

function checkParts(value: unknown, parts: AnswerPart[]): string | undefined {
  if (!isRecord(value)) return 'INVALID';
  const named = (name: string): AnswerPart | undefined => parts.find((part) => part.name === name);
  return Object.entries(value)
    .map(([name, answer]) => checkPart(answer, named(name)))
    .find(Boolean);
}

/** The error key for a value that the field's own component could never have sent. */
export function checkValueType(
  value: unknown,
  valueType: ValueType,
  control: ControlProps,
  parts: AnswerPart[] = [],
): string | undefined {
  if (value == null || value === '') return;
  const areChoices = (choices: unknown[]): boolean => {
    // An option without an `exportId` submits its id, which a stored document may hold as a number.
    const listed = new Set<unknown>(sortedOptions(control).map((option) => String(optionValue(option))));
    const unlisted = choices.filter((choice) => !listed.has(choice));
    return acceptsUnlisted(unlisted, control);
  };
  // A default is sent as the document has it, such as the number 1 in a text field.
  const isDefault = value === control.defaultValue;
  switch (valueType) {
    case 'text':
      return typeof value === 'string' || (typeof value === 'number' && takesNumbers(control)) || isDefault
        ? undefined
        : 'INVALID';
    case 'number':
      return typeof value === 'number' ? undefined : 'NUMBER_IS_INVALID';
    case 'boolean':
      return typeof value === 'boolean' || isDefault ? undefined : 'INVALID';
    case 'choice':
      return areChoices([typeof value === 'number' ? String(value) : value]) ? undefined : 'OPTION_INVALID';
    case 'choices':
      return isSetOf(value, () => true) && areChoices(value as unknown[]) ? undefined : 'OPTION_INVALID';
    case 'parts':
      return checkParts(value, parts);
    case 'richText':
      return typeof value === 'string' ? undefined : 'INVALID';
    case 'files':
      return isFileList(value) ? undefined : 'INVALID';
    case 'list':
      return Array.isArray(value) && value.every(isRecord) ? undefined : 'INVALID';
  }
}
