/*
 * An answer of several parts is a flat object, such as `{ start, end }`. Its manifest says `valueType: 'parts'` and
 * lists the `parts`. From that alone the server checks its shape, conditions, merge tags and mappings can name
 * `stay.end`, and the leads table, mail and exports can show it. Its `<Name>.rules.ts` says what else must hold.
 */
import type { Manifest } from '../manifest/types';
import { countriesIn } from '../utils/countries';
import { isRecord, own } from '../utils/objects';
import { toText } from '../utils/toText';
import { optionValue, sortedOptions } from './options';
import { getAtPath } from './propPath';
import { rowName, sortedRows } from './rows';
import type { ControlProps, NodeProps } from './types';

/** One part of an answer, as a node's props make it. It is plain data, which a release keeps. */
export interface AnswerPart {
  /** Its key in the answer. */
  name: string;
  label: string;
  type: 'text' | 'date' | 'choice' | 'choices';
  /** What a choice submits, with its label. */
  options?: { value: string; label: string }[];
}

function rowParts(control: ControlProps): AnswerPart[] {
  const options = sortedOptions(control).map((option) => ({
    value: String(optionValue(option)),
    label: toText(option.label),
  }));
  const type = control.multiple ? 'choices' : 'choice';
  return sortedRows(control).map((row) => ({
    name: rowName(row),
    label: toText(row.label) || rowName(row),
    type,
    options,
  }));
}

/** Nothing for a field whose answer has no parts. */
export function partsOf(props: NodeProps, manifest: Manifest | undefined): AnswerPart[] | undefined {
  if (manifest?.valueType !== 'parts') return;
  const { parts = [] } = manifest;
  if (parts === 'rows') return hasSoundRows(props.control) ? rowParts(props.control ?? {}) : [];
  return parts
    .filter(({ enabledPropPath }) => !enabledPropPath || getAtPath(props, enabledPropPath))
    .map(({ name, label, labelPropPath, type = 'text' }) => {
      const ownLabel = labelPropPath && getAtPath(props, labelPropPath);
      const shown = typeof ownLabel === 'string' && ownLabel ? ownLabel : label;
      if (type === 'country') return { name, type: 'choice', label: shown, options: countriesIn('en') };
      return { name, type, label: shown };
    });
}

/** A draft may hold anything, and publishing says what is wrong with it. */
const hasSoundRows = ({ rows, options }: ControlProps = {}): boolean =>
  [(rows as ControlProps | undefined)?.options, options].every((list) => Object.values(list ?? {}).every(isRecord));

/** The path of a field and those of its parts. */
export const pathsWithParts = (path: string, parts: AnswerPart[] = []): string[] => [
  path,
  ...parts.map(({ name }) => `${path}.${name}`),
];

/** Reads `stay` or `stay.end` in a lead's data. */
export function readAnswer(data: Record<string, unknown>, path: string): unknown {
  const [, field, part = ''] = /^(.+)\.(.+)$/.exec(path) ?? [];
  const whole = field && own(data, field);
  return own(data, path) ?? (isRecord(whole) ? own(whole, part) : undefined);
}
