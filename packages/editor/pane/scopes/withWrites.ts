import { setAtPath } from '@claspo/common/document/propPath';
import { produce } from 'immer';
import type { Write } from './Scope';

/** `value` with the writes applied. An empty path stands for the value itself. */
export const withWrites = (value: unknown, writes: Write[]): unknown =>
  produce({ value }, (draft) => writes.forEach(([path, next]) => setAtPath(draft, ['value', ...path], next))).value;
