import { getAtPath, setAtPath } from '@claspo/common/document/propPath';
import { Emitter } from '@claspo/common/utils/Emitter';
import { produce } from 'immer';
import type { Scope, Write } from './Scope';

/** `value` with the writes applied. An empty path stands for the value itself. */
export const withWrites = (value: unknown, writes: Write[]): unknown =>
  produce({ value }, (draft) => writes.forEach(([path, next]) => setAtPath(draft, ['value', ...path], next))).value;

/** A value that is edited apart from the document, as in a dialog that may be cancelled. */
export function draftScope({ store, nodeId }: Scope, value: unknown): Scope {
  const events = new Emitter<{ change: void }>();
  return {
    store,
    nodeId,
    prefix: [],
    read: (path) => getAtPath(value, path),
    write(writes) {
      value = withWrites(value, writes);
      events.emit('change');
    },
    subscribe: (listener, signal) => events.on('change', listener, signal),
  };
}
