import type { LeadField } from '../api/types';
import type { AnswerPart } from '../document/answerParts';
import { richTextToPlain } from '../richText/richTextToPlain';
import { isEmpty, isRecord, own, toArray } from '../utils/objects';
import { toText } from '../utils/toText';

type Shape = Pick<LeadField, 'valueType' | 'parts' | 'partSeparator'>;

/** One part's answer, with choices by their labels. */
const describePart = (value: unknown, part?: AnswerPart): string =>
  toArray(value)
    .map((item) => part?.options?.find((option) => option.value === item)?.label || toText(item))
    .join(', ');

/** The parts that were answered, in the field's order. One that the field no longer has comes last, under its name. */
export function answeredParts(
  value: Record<string, unknown>,
  parts: AnswerPart[] = [],
): [label: string, text: string][] {
  const names = new Set([...parts.map(({ name }) => name), ...Object.keys(value)]);
  return [...names]
    .filter((name) => !isEmpty(own(value, name)))
    .map((name) => {
      const part = parts.find((known) => known.name === name);
      return [part?.label ?? name, describePart(value[name], part)];
    });
}

/**
 * An answer of several parts, or a formatted one, as plain text for a person. It is the visitor's: escape it.
 * Nothing for any other answer, which also covers one from a release in which the field was of another kind.
 */
export function describeAnswer(value: unknown, field: Shape | undefined, lineBreak = '\n'): string | undefined {
  if (field?.valueType === 'richText' && typeof value === 'string') return richTextToPlain(value);
  if (field?.valueType !== 'parts' || !isRecord(value)) return;
  const answered = answeredParts(value, field.parts);
  return field.partSeparator
    ? answered.map(([, text]) => text).join(field.partSeparator)
    : answered.map(([label, text]) => `${label}: ${text}`).join(lineBreak);
}

/** The parts of a field as fields of their own, for a sheet's columns and a destination's mapping. */
export const partFields = ({ name, label, parts = [] }: LeadField): LeadField[] =>
  parts.map((part) => ({
    name: `${name}.${part.name}`,
    label: `${label}: ${part.label}`,
    valueType: part.type === 'date' ? 'text' : part.type,
  }));
