import { guard, type NodeContext } from '../widget/NodeContext';

/** Calls back each time that a component has connected, or has answered a change, and its styles are on. */
export function afterDraw(context: NodeContext, run: () => void): void {
  const { hooks } = context;
  if (!hooks) return;
  context.hooks = {
    ...hooks,
    connected() {
      hooks.connected();
      run();
    },
    changed(change) {
      hooks.changed(change);
      guard(context, run);
    },
  };
}
