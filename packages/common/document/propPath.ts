import { isRecord } from '../utils/objects';

/** Segments, or the same joined by commas. `[element=input]` picks the array item with that key. */
export type PathLike = string | readonly string[];

const SELECTOR = /^\[(\w+)=(.*)\]$/;
/** What `keyIn` answers for a selector that picks no item. */
const NO_SUCH_ITEM = '-1';
const FORBIDDEN_KEYS = ['__proto__', 'constructor', 'prototype'];

export const parsePath = (path: PathLike): string[] =>
  typeof path === 'string'
    ? path
        .split(',')
        .map((segment) => segment.trim())
        .filter(Boolean)
    : [...path];

function keyIn(container: unknown, segment: string): string {
  const [, key, value] = SELECTOR.exec(segment) ?? [];
  if (!key || !Array.isArray(container)) return segment;
  return String(container.findIndex((item) => isRecord(item) && String(item[key]) === value));
}

function childOf(container: unknown, segment: string): unknown {
  if (!container || typeof container !== 'object') return undefined;
  const key = keyIn(container, segment);
  return Object.hasOwn(container, key) ? (container as Record<string, unknown>)[key] : undefined;
}

export const getAtPath = (root: unknown, path: PathLike): unknown => parsePath(path).reduce(childOf, root);

/** Changes `root` in place, creating what is missing on the way. `undefined` removes the value. */
export function setAtPath(root: object, path: PathLike, value: unknown): void {
  const [segment, ...rest] = parsePath(path);
  if (segment === undefined) throw new Error('A prop path cannot be empty');
  if (FORBIDDEN_KEYS.includes(segment)) throw new Error(`A prop path cannot hold "${segment}"`);
  const container = root as Record<string, unknown>;
  let key = keyIn(root, segment);
  if (value === undefined && getAtPath(root, path) === undefined) return;
  const [, selectorKey, selectorValue] = SELECTOR.exec(segment) ?? [];
  if (selectorKey && Array.isArray(root) && key === NO_SUCH_ITEM) {
    key = String(root.length);
    root.push({ [selectorKey]: selectorValue });
  }

  const [nextSegment] = rest;
  if (nextSegment !== undefined) {
    if (!container[key] || typeof container[key] !== 'object') container[key] = SELECTOR.test(nextSegment) ? [] : {};
    setAtPath(container[key] as object, rest, value);
  } else if (value !== undefined) container[key] = value;
  else if (Array.isArray(root)) root.splice(Number(key), 1);
  else Reflect.deleteProperty(root, key);
}

/** The concrete paths that a pattern with `[id]` or `[key=value]` segments stands for in `root`. */
export function expandPath(root: unknown, path: PathLike): string[][] {
  const [segment, ...rest] = parsePath(path);
  if (segment === undefined) return [[]];
  const keys = segment === '[id]' ? Object.keys(root && typeof root === 'object' ? root : {}) : [keyIn(root, segment)];
  return keys.flatMap((key) => expandPath(childOf(root, key), rest).map((tail) => [key, ...tail]));
}
