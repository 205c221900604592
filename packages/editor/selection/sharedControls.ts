import { isAmong, STYLE_CONTROLS, type PaneControlModel } from '@claspo/common/manifest/controls';
import { controlsIn, isInStyles, type Resolved, type ResolvedItem } from '@claspo/common/manifest/resolveModel';
import { toArray } from '@claspo/common/utils/objects';
import type { Tabs } from '../pane/sortIntoTabs';

export type Model = Resolved<PaneControlModel>;

/** A control that every selected node has. `models` are each node's own version of it, in the order of the panes. */
export interface SharedControl {
  section?: string;
  models: Model[];
}

const isStyle = (model: Model): boolean => isAmong(STYLE_CONTROLS, model) || isInStyles(model.path);

/** The `cl-element` that a control styles. */
export function elementOf({ path, params }: Model): string {
  const [first] = toArray(params as { element?: string } | undefined);
  return first?.element ?? /\[element=(.*?)\]/.exec(path.join())?.[1] ?? 'host';
}

/** Controls of one kind do the same job on different elements: a text's font and a button's, for one. */
function kindOf(model: Model): string {
  const { indentationType, property } = (model.params ?? {}) as Record<string, unknown>;
  const key = isAmong(STYLE_CONTROLS, model) ? '' : model.path.at(-1);
  return [model.name, indentationType, property, key].join();
}

const labelled = (items: ResolvedItem[]): { section?: string; model: Model }[] =>
  items.flatMap((item) =>
    controlsIn([item]).map((model) => ({ section: item.type === 'SECTION' ? item.label : undefined, model })),
  );

/**
 * What can be changed on all of the nodes at once. Nodes of one component share its whole Style tab, and any nodes
 * share the styles that each has a control for. Texts, names and rules are each node's own.
 */
export function sharedControls(panes: Tabs[], areAlike: boolean): SharedControl[] {
  const lists = panes.map(({ content, general }) => [
    ...labelled(content).filter(({ model }) => isStyle(model)),
    ...labelled(general).filter(({ model }) => areAlike || isStyle(model)),
    ...labelled(content).filter(({ model }) => model.path[0] === 'hiddenOn'),
  ]);
  const [first = []] = lists;
  if (areAlike) return first.map(({ section, model }) => ({ section, models: panes.map(() => model) }));

  return first.flatMap(({ section, model }) => {
    const models = lists.flatMap((list) => list.find((other) => kindOf(other.model) === kindOf(model))?.model ?? []);
    return models.length === lists.length && models[0] === model ? { section, models } : [];
  });
}
