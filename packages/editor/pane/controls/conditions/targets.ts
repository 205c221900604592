import { takesUnlisted } from '@claspo/common/choices/newOptions';
import { conditionPaths } from '@claspo/common/conditions/leaves';
import type { Condition, Expected, Operator } from '@claspo/common/conditions/types';
import { partsOf } from '@claspo/common/document/answerParts';
import { fieldsOf, type Field } from '@claspo/common/document/fieldsOf';
import { optionValue, sortedOptions } from '@claspo/common/document/options';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { NodeProps, WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import type { Manifest, Manifests } from '@claspo/common/manifest/types';
import { own, toArray } from '@claspo/common/utils/objects';
import type { ValidationProps } from '@claspo/common/validation/types';
import { t } from '@popsmith/ui/i18n/t';
import { textOf } from '@popsmith/ui/textOf';
import { fieldPath } from '../../../state/fields';
import { placeOf } from '../../../state/nodeIndex';
import type { EditorState } from '../../../state/types';
import { plainText } from '../../inputs/richText';
import type { Choice } from '../../inputs/select';

type TargetKind = 'text' | 'number' | 'date' | 'time' | 'boolean' | 'choice' | 'choices' | 'items';

/** A field that a condition can ask about. */
export interface Target {
  path: string;
  label: string;
  kind: TargetKind;
  operators: Operator[];
  /** For a field with a fixed set of answers. */
  values: Choice<Expected>[];
}

const LONGEST_LABEL = 40;

const PRESENCE: Operator[] = ['not_empty', 'empty'];
const OPERATORS: Record<TargetKind, Operator[]> = {
  text: ['==', '!=', '*', '^', '$', 'in', 'not_in', ...PRESENCE],
  number: ['==', '!=', '>', '>=', '<', '<=', ...PRESENCE],
  date: ['==', '!=', 'before', 'after', 'today', ...PRESENCE],
  time: ['==', '!=', 'before', 'after', ...PRESENCE],
  boolean: ['=='],
  choice: ['==', '!=', 'in', 'not_in', ...PRESENCE],
  choices: ['*', 'in', 'not_in', ...PRESENCE],
  items: PRESENCE,
};

const cache = new WeakMap<WidgetNode[], { manifests: Manifests; fields: Field[] }>();

export function fieldsIn({ widget, manifests }: EditorState): Field[] {
  const { views } = widget.document;
  if (cache.get(views)?.manifests !== manifests) cache.set(views, { manifests, fields: fieldsOf(widget, manifests) });
  return cache.get(views)?.fields ?? [];
}

export const holdsDates = (rules: ValidationProps | undefined, manifest: Manifest | undefined): boolean =>
  /^(DATE|CALENDAR)$/.test(manifest?.componentType ?? '') ||
  toArray(rules?.validator).some((name) => /^DATE$/i.test(name));

function kindOf({ control }: NodeProps, manifest: Manifest | undefined): TargetKind {
  const valueType = manifest?.valueType ?? 'any';
  if (valueType === 'list' || valueType === 'files' || valueType === 'parts') return 'items';
  if (valueType === 'richText') return 'text';
  if (manifest?.componentType === 'TIME') return 'time';
  if (valueType !== 'text' && valueType !== 'any') return valueType;
  if (manifest?.componentType === 'CHECKBOX' || control?.trueValue !== undefined) return 'boolean';
  if (holdsDates(control?.validation, manifest)) return 'date';
  return toArray(control?.validation?.validator).some((name) => /^(NUMBER|INTEGER)$/i.test(name)) ? 'number' : 'text';
}

function targetOf(node: WidgetNode, path: string, manifest: Manifest | undefined, inRow: boolean): Target {
  const props = resolveProps(node, manifest);
  const name = path.split('.*.').at(-1) ?? path;
  const kind = kindOf(props, manifest);
  const text = plainText(textOf(props.content?.label)).trim().slice(0, LONGEST_LABEL) || name;
  const { trueValue, falseValue } = (props.control ?? {}) as Record<string, Expected | undefined>;
  const values =
    kind === 'boolean'
      ? [
          { label: t('ticked'), value: trueValue || true },
          { label: t('not ticked'), value: falseValue || false },
        ]
      : sortedOptions(kind === 'items' || takesUnlisted(props.control) ? undefined : props.control).map((option) => ({
          label: plainText(String(option.label)),
          value: optionValue(option),
        }));
  const ofList = inRow ? t('{field} (this row)', { field: text }) : t('{field} (any row)', { field: text });
  const label = path === name ? text : ofList;
  return { path, label, kind, values, operators: manifest?.conditionOperators ?? OPERATORS[kind] };
}

function partTargets(field: Target, node: WidgetNode, manifest: Manifest | undefined): Target[] {
  return (partsOf(resolveProps(node, manifest), manifest) ?? []).map(({ name, label, type, options = [] }) => ({
    path: `${field.path}.${name}`,
    label: `${field.label}: ${(manifest?.parts === 'rows' ? label : t(label)).slice(0, LONGEST_LABEL)}`,
    kind: type,
    operators: OPERATORS[type],
    values: options,
  }));
}

/**
 * The fields that a node may depend on: not itself nor what it holds. A list's fields are offered inside that list,
 * and elsewhere only if `named` already.
 */
function* reachableTargets(
  { widget, manifests }: EditorState,
  nodeId: string | undefined,
  named: string[],
): Generator<Target> {
  const around = placeOf(widget, nodeId)?.ancestors ?? [];
  const isOtherList = (node: WidgetNode): boolean =>
    own(manifests, node.name)?.valueType === 'list' && !around.includes(node);
  for (const placed of walkNodes(widget.document.views)) {
    const { node, ancestors } = placed;
    const path = fieldPath(placed, manifests);
    if (!path || around.includes(node) || [...ancestors, node].some(({ id }) => id === nodeId)) continue;
    const inRow = !ancestors.some(isOtherList);
    const manifest = own(manifests, node.name);
    const field = targetOf(node, path, manifest, inRow);
    yield* [field, ...partTargets(field, node, manifest)].filter((target) => inRow || named.includes(target.path));
  }
}

/** Without conditions only the first field is needed, so that an edit does not have to read them all. */
export function targetsFor(state: EditorState, nodeId: string | undefined, conditions: Condition[]): Target[] {
  const found = reachableTargets(state, nodeId, conditionPaths(conditions));
  if (!conditions.length) {
    const [first] = found;
    return first ? [first] : [];
  }
  const targets = [...new Map([...found].map((target) => [target.path, target])).values()];
  const counts = new Map<string, number>();
  for (const { label } of targets) counts.set(label, (counts.get(label) ?? 0) + 1);
  return targets.map((target) =>
    counts.get(target.label) === 1 ? target : { ...target, label: `${target.label} (${target.path})` },
  );
}
