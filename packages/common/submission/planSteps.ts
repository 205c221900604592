import { isSubmitAction, targetView } from '../document/actions';
import type { Action, Widget } from '../document/types';
import type { Manifests } from '../manifest/types';
import { formPlan, type PlannedNode } from './formPlan';

export interface StepPlan {
  /** The views whose sending step may be followed by another. */
  openViews: number[];
  /** The views from which nothing more is sent, other than by going back. */
  lastViews: number[];
}

const actionsIn = (node: PlannedNode): Action[] => [...node.actions, ...node.children.flatMap(actionsIn)];

/** How a widget's sending steps follow each other; nothing where none follows another. */
export function planSteps(widget: Widget, manifests: Manifests): StepPlan | undefined {
  const views = formPlan(widget, manifests);
  const actions = views.map(actionsIn);
  const sends = (index: number): boolean => !!actions[index]?.some(isSubmitAction);

  /** A view whose conditions fail, or that is hidden on the device, is passed over. */
  const landings = (index: number): number[] => {
    const view = views[index];
    if (!view) return [];
    return view.conditions || view.undecidable || view.hiddenOn ? [index, ...landings(index + 1)] : [index];
  };
  // The error view is left out, since its button tries the same step again.
  const targetsOf = ({ type, params = {} }: Action, from: number): (number | null | undefined)[] => {
    if (type === 'GO_TO_VIEW') return [targetView(widget.document.views, from, params)];
    return isSubmitAction({ type }) ? [params.viewIndexOnSuccess, params.viewIndexOnSubscribed] : [];
  };

  /** By view, whether a send lies beyond it. */
  const sendsAhead = new Map<number, boolean>();
  const wayHere = new Set<number>();
  const explore = (index: number): boolean => {
    const known = sendsAhead.get(index);
    if (known !== undefined) return known;
    wayHere.add(index);
    const targets = (actions[index] ?? []).flatMap((action) => targetsOf(action, index));
    const onward = targets.flatMap((to) => (to == null ? [] : landings(to))).filter((to) => !wayHere.has(to));
    const found = onward.filter((to) => explore(to) || sends(to)).length > 0;
    wayHere.delete(index);
    sendsAhead.set(index, found);
    return found;
  };
  landings(0).forEach(explore);

  const reached = [...sendsAhead.keys()].sort((one, other) => one - other);
  const openViews = reached.filter((index) => sends(index) && sendsAhead.get(index));
  const lastViews = reached.filter((index) => !sends(index) && !sendsAhead.get(index));
  return openViews.length ? { openViews, lastViews } : undefined;
}
