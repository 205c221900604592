export interface Step {
  /** `maybe`: its conditions read a field that the server never sees. */
  shown: boolean | 'maybe';
  /** Whether one of its available buttons sends the form. */
  sends: boolean;
  /** The views that its available buttons point to. */
  targets: number[];
  /** How many answers that a visitor of this view would have sent are not there. */
  missing: number;
}

interface Route {
  views: number[];
  missing: number;
}

/** Where a visitor lands who is sent to `index`: a view whose conditions fail is passed over. */
function landings(steps: Step[], index: number, direction: 1 | -1): number[] {
  const found = [];
  for (let step; (step = steps[index]); index += direction) {
    if (step.shown) found.push(index);
    if (step.shown === true) break;
  }
  return found;
}

/** The views that the visitor must have seen: of the routes from the start to a send, the one that best fits the answers. */
export function requiredViews(steps: Step[]): Set<number> {
  const routes = new Map<number, Route>();
  const pending = landings(steps, 0, 1).map((index): [number, Route] => [index, { views: [], missing: 0 }]);
  let best: Route | undefined;

  for (const [index, before] of pending) {
    const { sends, targets, missing } = steps[index] as Step;
    const route = { views: [...before.views, index], missing: before.missing + missing };
    if (route.missing >= (routes.get(index)?.missing ?? Infinity)) continue;
    routes.set(index, route);
    if (sends && route.missing < (best?.missing ?? Infinity)) best = route;
    for (const target of targets)
      for (const next of landings(steps, target, target > index ? 1 : -1)) pending.push([next, route]);
  }

  // Where no buttons lead to a send, the views count in their order.
  const firstSend = steps.findIndex(({ sends }) => sends);
  return new Set(best?.views ?? steps.slice(0, firstSend + 1 || undefined).keys());
}
