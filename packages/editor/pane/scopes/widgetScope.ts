import { getAtPath, setAtPath } from '@claspo/common/document/propPath';
import type { EditorStore } from '../../state/types';
import type { Scope } from './Scope';

/** The widget itself: its layout, its display rules and its theme. */
export const widgetScope = (store: EditorStore): Scope => ({
  store,
  prefix: [],
  read: (path) => getAtPath(store.state.widget, path),
  write: (writes, gesture) =>
    store.run(
      { name: 'setSetting', apply: (draft) => writes.forEach(([path, value]) => setAtPath(draft, path, value)) },
      { gesture },
    ),
  subscribe: (listener, signal) => store.subscribe(listener, signal),
});
