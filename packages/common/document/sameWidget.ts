import type { Widget } from './types';

/** What storing adds to a widget. */
const NOT_CONTENT = ['id', 'revision', 'formatVersion', 'prizeLabels'];

/** Frozen objects that were found equal. An edit shares most of the one before, so it costs only what it changed. */
const knownEqual = new WeakMap<object, object>();

function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object' || Array.isArray(a) !== Array.isArray(b)) return false;
  if (knownEqual.get(a) === b) return true;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  const isSame = [...keys].every((key) => sameJson(Reflect.get(a, key), Reflect.get(b, key)));
  if (isSame && Object.isFrozen(a)) knownEqual.set(a, b);
  return isSame;
}

/** Whether two widgets say the same, in any order of keys. A section that is missing is like an empty one. */
export function sameWidget(draft: Widget, published: Widget): boolean {
  const keys = new Set([...Object.keys(draft), ...Object.keys(published)]);
  return [...keys].every((key) => NOT_CONTENT.includes(key) || sameJson(draft[key] ?? {}, published[key] ?? {}));
}
