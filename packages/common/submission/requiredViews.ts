export interface Step {
  /** `maybe`: its conditions read a field that the server never sees, or a device hides it. */
  shown: boolean | 'maybe';
  /** Whether one of its available buttons sends the form. */
  sends: boolean;
  /** Where its available buttons point. Going back, or on with `skipValidation`, leaves it unchecked. */
  moves: { target: number; skips: boolean }[];
  /** How many answers that a visitor of this view would have sent are not there. */
  missing: number;
}

interface Route {
  views: number[];
  missing: number;
}

/** Where a visitor lands who is sent to `index`: a view whose conditions fail is passed over. */
function landings(steps: Step[], start: number, direction: 1 | -1): number[] {
  const found = [];
  for (let index = start; steps[index]; index += direction) {
    const { shown } = steps[index] as Step;
    if (shown) found.push(index);
    if (shown === true) break;
  }
  return found;
}

/** The views that the visitor must have completed: of the routes from the start to a send, the one that best fits the answers. */
export function requiredViews(steps: Step[]): Set<number> {
  /** By view, the fewest answers missing on arriving there. */
  const arrivals = new Map<number, number>();
  const pending = landings(steps, 0, 1).map((index): [number, Route] => [index, { views: [], missing: 0 }]);
  let best: Route | undefined;

  for (const [index, before] of pending) {
    if (before.missing >= (arrivals.get(index) ?? Infinity)) continue;
    arrivals.set(index, before.missing);
    const { sends, moves, missing } = steps[index] as Step;
    const checked = { views: [...before.views, index], missing: before.missing + missing };
    if (sends && checked.missing < (best?.missing ?? Infinity)) best = checked;
    for (const { target, skips } of moves) {
      const forward = target > index;
      for (const next of landings(steps, target, forward ? 1 : -1))
        pending.push([next, forward && !skips ? checked : before]);
    }
  }

  // Where no buttons lead to a send, the views count in their order.
  const firstSend = steps.findIndex(({ sends }) => sends);
  const upToFirstSend = firstSend < 0 ? steps : steps.slice(0, firstSend + 1);
  return new Set(best?.views ?? upToFirstSend.keys());
}
