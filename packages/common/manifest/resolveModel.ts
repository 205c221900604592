import { parsePath } from '../document/propPath';
import type { Environment } from '../document/types';
import {
  CONTENT_CONTROLS,
  isAmong,
  VALUE_CONTROLS,
  type Address,
  type Addressed,
  type Group,
  type PaneControlModel,
  type PaneModel,
  type Section,
} from './controls';

/** `path` leads from the node's props to the control's value. It is empty where the model names none. */
export type Resolved<Control> = Control & { path: string[] };

export type ResolvedSection = Omit<Section, 'children'> & { children: ResolvedItem[] };
export type ResolvedItem = Resolved<PaneControlModel> | ResolvedSection | { type: 'SEPARATOR' };

export const isStyleList = (path: readonly string[]): boolean =>
  path[0] === 'adaptiveStyles' ? path.length === 2 : path.length === 1 && path[0] === 'styles';

export const isInStyles = ([first]: readonly string[]): boolean => first === 'styles' || first === 'adaptiveStyles';

/** A style list has no named keys, so inside one a path such as `content, text` starts again at the props. */
function extend(base: string[], own: Address['propPath']): string[] {
  const path = parsePath(own ?? []);
  return isStyleList(base) && /^[a-z]/i.test(path[0] ?? '') ? path : [...base, ...path];
}

/** The path that an address stands for inside groups whose path is `base`. */
export function addressPath(
  { propPath, element: named, elementProp, elementSubProp }: Address,
  base: string[] = [],
): string[] {
  const path = extend(base, propPath);
  const element = named ?? (isStyleList(path) && (elementProp ?? elementSubProp) ? 'host' : undefined);
  if (element && !path.length) path.push('styles');
  const inside = [element && `[element=${element}]`, elementProp ?? (element && 'styleAttributes'), elementSubProp];
  return [...path, ...inside.filter((segment): segment is string => !!segment)];
}

/** The style list of a group is no address for a control that edits something else, which would overwrite it. */
function pathOf(control: PaneControlModel, base: string[]): string[] {
  const path = addressPath(control, base);
  if (isAmong(CONTENT_CONTROLS, control) && isInStyles(path)) return [];
  return isAmong(VALUE_CONTROLS, control) && isStyleList(path) ? [] : path;
}

/** Opens the groups and leaves out those of the other environment. Sections stay, with their children resolved. */
export function resolveModel(
  model: PaneModel | undefined,
  environment: Environment,
  base: string[] = [],
): ResolvedItem[] {
  return (Array.isArray(model) ? (model as PaneModel) : []).flatMap((item): ResolvedItem[] => {
    if (!item) return [];
    if (item.type === 'SEPARATOR') return [item];
    if (item.type === 'SECTION') return [{ ...item, children: resolveModel(item.children, environment, base) }];
    if (item.type !== 'GROUP') return [{ ...item, type: 'CONTROL', path: pathOf(item, base) }];
    const path = extend(base, item.propPath);
    const elsewhere = path[0] === 'adaptiveStyles' && path[1] && path[1] !== environment;
    return elsewhere ? [] : resolveModel(item.children, environment, path);
  });
}

export const controlsIn = (items: ResolvedItem[]): Resolved<PaneControlModel>[] =>
  items.flatMap((item) => {
    if (item.type === 'SECTION') return controlsIn(item.children);
    return item.type === 'CONTROL' ? [item] : [];
  });

/** The controls of a pane, floating controls or context menu model that apply in `environment`, in order. */
export function resolveControls(model: PaneModel | undefined, environment: Environment): Resolved<PaneControlModel>[];
export function resolveControls<Control extends Addressed>(
  model: readonly (Control | Group<Control>)[] | undefined,
  environment: Environment,
): Resolved<Control>[];
export function resolveControls(
  model: readonly unknown[] | undefined,
  environment: Environment,
): Resolved<Addressed>[] {
  return controlsIn(resolveModel(model as PaneModel | undefined, environment));
}
