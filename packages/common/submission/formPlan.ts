import { pickActions } from '../choices/nextOnPick';
import { conditionLeaves, conditionPaths } from '../conditions/leaves';
import type { Condition } from '../conditions/types';
import { clickActions } from '../document/actions';
import { fieldsOf, type Field } from '../document/fieldsOf';
import { resolveProps } from '../document/resolveProps';
import type { Action, Environment, Widget, WidgetNode } from '../document/types';
import { walkNodes } from '../document/walk';
import type { Manifests } from '../manifest/types';
import { own } from '../utils/objects';

/** A node as the server needs it. */
export interface PlannedNode {
  field?: Field;
  conditions?: Condition[];
  /** Its conditions may read a `submit: false` field, which the server never sees. */
  undecidable: boolean;
  hiddenOn?: Environment;
  actions: Action[];
  children: PlannedNode[];
}

const plans = new WeakMap<Widget['document'], { manifests: Manifests; views: PlannedNode[] }>();

/** Worked out once for a release, not for each submission. */
export function formPlan(widget: Widget, manifests: Manifests): PlannedNode[] {
  const known = plans.get(widget.document);
  if (known?.manifests === manifests) return known.views;

  const fields = new Map(fieldsOf(widget, manifests).map((field) => [field.node, field]));
  const withheld = [...fields.values()].filter(({ props }) => props.control?.submit === false).map(({ path }) => path);
  const readsWithheld = (conditions: unknown): boolean =>
    withheld.length > 0 &&
    (conditionLeaves(conditions).some((leaf) => typeof leaf === 'string') ||
      conditionPaths(conditions).some((path) => withheld.some((name) => `${path}.`.startsWith(`${name}.`))));

  const plan = (node: WidgetNode): PlannedNode => {
    const props = resolveProps(node, own(manifests, node.name));
    const undecidable = readsWithheld(props.conditions);
    return {
      field: fields.get(node),
      conditions: props.conditions?.length && !undecidable ? props.conditions : undefined,
      undecidable,
      hiddenOn: props.hiddenOn ?? undefined,
      actions: clickActions(props),
      children: (node.children ?? []).map(plan),
    };
  };
  const views = widget.document.views.map((view) => {
    const planned = plan(view);
    const props = [...walkNodes([view])].map(({ node }) => resolveProps(node, own(manifests, node.name)));
    return { ...planned, actions: [...planned.actions, ...pickActions(props)] };
  });
  plans.set(widget.document, { manifests, views });
  return views;
}
