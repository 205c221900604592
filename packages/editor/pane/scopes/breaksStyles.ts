import { isInStyles } from '@claspo/common/manifest/resolveModel';
import { isRecord } from '@claspo/common/utils/objects';

/** Whether writing `value` at `path` would put something else where a style list, an entry or its attributes belong. */
export function breaksStyles(path: readonly string[], value: unknown): boolean {
  if (!isInStyles(path) || value == null) return false;
  if (path.join() === 'adaptiveStyles') return !isRecord(value);
  const [entry, key, ...deeper] = path.slice(path[0] === 'styles' ? 1 : 2).map(String);
  if (entry === undefined) return !Array.isArray(value) || !value.every((item) => isRecord(item) && item.element);
  if (!/^(\[.*\]|\d+)$/.test(entry)) return true;
  return !deeper.length && (key === undefined || key.endsWith('Attributes')) && !isRecord(value);
}
