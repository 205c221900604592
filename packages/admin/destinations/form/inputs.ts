import type { DestinationType } from '@claspo/common/api/destinations';
import { isRecord, toArray } from '@claspo/common/utils/objects';
import { textOf } from '@popsmith/ui/textOf';

export type Setting = DestinationType['settings'][number];

export interface HeaderRow {
  name: string;
  value: string;
  /** The server has a value for it, which it never shows. */
  isSaved: boolean;
}

/** What a setting's control holds. */
export type Input = string | boolean | HeaderRow[];

export function toInput({ type, default: fallback }: Setting, saved: unknown): Input {
  const value = saved ?? fallback;
  if (type === 'boolean') return !!value;
  if (type === 'emails') return toArray(value).map(textOf).join(', ');
  if (type !== 'headers') return textOf(value);
  return Object.entries(isRecord(value) ? value : {}).map(([name, text]) => ({
    name,
    value: textOf(text),
    isSaved: text === null,
  }));
}

/** The setting's value, or undefined for an empty control. */
export function fromInput({ type }: Setting, input: Input = ''): unknown {
  if (typeof input === 'boolean') return input;
  if (Array.isArray(input)) {
    const rows = input.filter(({ name, value }) => name.trim() || value);
    // Null keeps the saved value.
    const valueOf = ({ value, isSaved }: HeaderRow): string | null => value.trim() || (isSaved ? null : '');
    return Object.fromEntries(rows.map((row) => [row.name.trim(), valueOf(row)]));
  }
  const text = input.trim();
  if (!text) return undefined;
  if (type === 'emails') return text.match(/[^\s,;]+/g) ?? [];
  return type === 'number' ? Number(text) : text;
}
