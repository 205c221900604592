import { isInStyles } from '@claspo/common/manifest/resolveModel';
import { isRecord } from '@claspo/common/utils/objects';
import { nodeScope } from '../pane/scopes/nodeScope';
import type { Scope, Write } from '../pane/scopes/Scope';
import type { EditorStore } from '../state/types';
import { elementOf, type Model } from './sharedControls';

const GESTURE = 'restyleAll';

/** What all the values agree on. */
function common(values: unknown[]): unknown {
  const [first] = values;
  if (values.every(isRecord)) {
    const shared = Object.keys(first as object).map((key) => [key, common(values.map((value) => value[key]))]);
    return Object.fromEntries(shared.filter(([, value]) => value !== undefined));
  }
  return values.every((value) => JSON.stringify(value) === JSON.stringify(first)) ? first : undefined;
}

/**
 * One control's scope over several nodes: it reads what they have in common, and writes to each in one undo step.
 * The control speaks of the first node's element, and `models` say which element that is in the others.
 */
export function sharedScope(store: EditorStore, nodeIds: string[], models: Model[]): Scope {
  const [shown = 'host', ...elements] = [models[0], ...models].map((model) => (model ? elementOf(model) : 'host'));
  const members = nodeIds.map((nodeId, at) => ({
    scope: nodeScope(store, nodeId),
    pathFor: (path: readonly string[]): string[] =>
      path.map((segment) =>
        isInStyles(path) && segment === `[element=${shown}]` ? `[element=${elements[at]}]` : segment,
      ),
  }));

  return {
    store,
    nodeId: nodeIds[0],
    prefix: [],
    isProps: true,
    read: (path) => common(members.map(({ scope, pathFor }) => scope.read(pathFor(path)))),
    write(writes, gesture) {
      for (const { scope, pathFor } of members) {
        const own = writes.map(([path, value]): Write => [pathFor(path), value]);
        scope.write(own, gesture ?? GESTURE);
      }
      if (!gesture) store.endGesture();
    },
    subscribe: (listener, signal) => store.subscribe(listener, signal),
  };
}
