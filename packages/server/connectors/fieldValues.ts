import { isRecord } from '@claspo/common/utils/objects';

/** An answer for a field that holds text. Choices are joined, and a file gives its name. */
export function asText(value: unknown): string {
  if (Array.isArray(value)) return value.map(asText).join(', ');
  if (!isRecord(value)) return String(value);
  return typeof value.name === 'string' && 'size' in value ? value.name : JSON.stringify(value);
}

/** Without the spaces and marks that people write between the digits. */
export const asPhone = (value: unknown): string => asText(value).replace(/[\s().-]/g, '');

export const without = (values: Record<string, unknown>, keys: string[]): Record<string, unknown> =>
  Object.fromEntries(Object.entries(values).filter(([key]) => !keys.includes(key)));
