import { isRecord, own } from '../utils/objects';
import { LONGEST_CHOICE, type ListedOption, type ListSource } from './source';

export type ListFault = 'unreachable' | 'slow' | 'status' | 'large' | 'json' | 'listPath' | 'valueKey' | 'labelKey';

/** Why there is no list. Visitors get one message for all faults, and the editor words each. */
export class ListError extends Error {
  readonly fault: ListFault;
  readonly status?: number;

  constructor(fault: ListFault, status?: number) {
    super(`Options could not be loaded: ${fault} ${status ?? ''}`);
    this.fault = fault;
    this.status = status;
  }
}

export interface FetchedOption extends ListedOption {
  /** As the list has it. */
  item: unknown;
}

/** A key that has a dot in it is found too. */
export const valueAt = (data: unknown, path = ''): unknown =>
  (isRecord(data) ? own(data, path) : undefined) ??
  (path ? path.split('.') : []).reduce(
    (value, key) => (value && typeof value === 'object' ? own(value as Record<string, unknown>, key) : undefined),
    data,
  );

/** One tidy line. Empty for anything but a text or a number. */
export function textAt(item: unknown, path?: string): string {
  const value = valueAt(item, path);
  if (typeof value !== 'string' && typeof value !== 'number') return '';
  return String(value)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .normalize()
    .trim();
}

/** An object serves as a list too: `{ "de": "Germany" }` has the item `{ key: "de", value: "Germany" }`. */
export function itemsAt(data: unknown, listPath?: string): unknown[] {
  const list = valueAt(data, listPath);
  if (Array.isArray(list)) return list;
  // Many searches answer null when they find nothing.
  if (list === null) return [];
  if (!isRecord(list)) throw new ListError('listPath');
  return Object.entries(list).map(([key, value]) => ({ key, value }));
}

/** Leaves out items that have no usable value, and those that repeat one. */
export function readList(data: unknown, { listPath, valueKey, labelKey }: ListSource): FetchedOption[] {
  const items = itemsAt(data, listPath);
  const options = new Map<string, FetchedOption>();
  let hasLabels = false;
  for (const item of items) {
    const value = textAt(item, valueKey || labelKey);
    const label = [...textAt(item, labelKey || valueKey)].slice(0, LONGEST_CHOICE).join('');
    hasLabels ||= !!label;
    if (value && value.length <= LONGEST_CHOICE && !options.has(value))
      options.set(value, { value, label: label || value, item });
  }
  if (items.length && !options.size) throw new ListError(labelKey && !valueKey ? 'labelKey' : 'valueKey');
  if (items.length && !hasLabels) throw new ListError('labelKey');
  return [...options.values()];
}
