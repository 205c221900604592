import { isEmpty, isRecord } from '../utils/objects';
import { tidy } from './tidy';

/** The `parse` of an answer of several parts: texts are tidied, and with no part left there is no answer. */
export function withoutBlankParts(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const given = Object.entries(value)
    .map(([name, part]) => [name, typeof part === 'string' ? tidy(part) : part] as const)
    .filter(([, part]) => !isEmpty(part));
  return given.length ? Object.fromEntries(given) : undefined;
}
