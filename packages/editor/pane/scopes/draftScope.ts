import { getAtPath } from '@claspo/common/document/propPath';
import { Emitter } from '@claspo/common/utils/Emitter';
import type { Scope } from './Scope';
import { withWrites } from './withWrites';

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
