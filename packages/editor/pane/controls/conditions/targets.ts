import type { Expected, Operator } from '@claspo/common/conditions/types';
import { fieldsOf, type Field } from '@claspo/common/document/fieldsOf';
import { optionValue, sortedOptions } from '@claspo/common/document/options';
import type { WidgetNode } from '@claspo/common/document/types';
import type { Manifest, Manifests } from '@claspo/common/manifest/types';
import { own, toArray } from '@claspo/common/utils/objects';
import type { ValidationProps } from '@claspo/common/validation/types';
import { t } from '../../../i18n/t';
import { placeOf } from '../../../state/nodeIndex';
import type { EditorState } from '../../../state/types';
import { plainText } from '../../inputs/richText';
import type { Choice } from '../../inputs/select';

export type TargetKind = 'text' | 'number' | 'date' | 'boolean' | 'choice' | 'choices' | 'items';

/** A field that a condition can ask about. */
export interface Target {
  path: string;
  label: string;
  kind: TargetKind;
  operators: Operator[];
  /** For a field with a fixed set of answers. */
  values: Choice<Expected>[];
}

const PRESENCE: Operator[] = ['not_empty', 'empty'];
const OPERATORS: Record<TargetKind, Operator[]> = {
  text: ['==', '!=', '*', '^', '$', 'in', 'not_in', ...PRESENCE],
  number: ['==', '!=', '>', '>=', '<', '<=', ...PRESENCE],
  date: ['==', '!=', 'before', 'after', 'today', ...PRESENCE],
  boolean: ['=='],
  choice: ['==', '!=', 'in', 'not_in', ...PRESENCE],
  choices: ['*', 'in', 'not_in', ...PRESENCE],
  items: PRESENCE,
};

const cache = new WeakMap<WidgetNode[], { manifests: Manifests; fields: Field[] }>();

export function fieldsIn({ widget, manifests }: EditorState): Field[] {
  const { views } = widget.document;
  if (cache.get(views)?.manifests != manifests) cache.set(views, { manifests, fields: fieldsOf(widget, manifests) });
  return cache.get(views)?.fields ?? [];
}

export const holdsDates = (rules: ValidationProps | undefined, manifest: Manifest | undefined): boolean =>
  /^(DATE|CALENDAR)$/.test(manifest?.componentType ?? '') ||
  toArray(rules?.validator).some((name) => /^DATE$/i.test(name));

function kindOf({ valueType, props: { control } }: Field, manifest: Manifest | undefined): TargetKind {
  if (valueType == 'list' || valueType == 'files') return 'items';
  if (valueType != 'text' && valueType != 'any') return valueType;
  if (manifest?.componentType == 'CHECKBOX' || control?.trueValue !== undefined) return 'boolean';
  if (holdsDates(control?.validation, manifest)) return 'date';
  return toArray(control?.validation?.validator).some((name) => /^(NUMBER|INTEGER)$/i.test(name)) ? 'number' : 'text';
}

function targetOf(field: Field, manifests: Manifests, inRow: boolean): Target {
  const { path, name, props, node } = field;
  const manifest = own(manifests, node.name);
  const kind = kindOf(field, manifest);
  const text =
    plainText(String(props.content?.label ?? ''))
      .trim()
      .slice(0, 40) || name;
  const { trueValue, falseValue } = (props.control ?? {}) as Record<string, Expected | undefined>;
  const values =
    kind == 'boolean'
      ? [
          { label: t('ticked'), value: trueValue || true },
          { label: t('not ticked'), value: falseValue || false },
        ]
      : sortedOptions(props.control).map((option) => ({
          label: plainText(String(option.label)),
          value: optionValue(option),
        }));
  const ofList = inRow ? t('{field} (this row)', { field: text }) : t('{field} (any row)', { field: text });
  const label = path == name ? text : ofList;
  return { path, label, kind, values, operators: manifest?.conditionOperators ?? OPERATORS[kind] };
}

/**
 * The fields that a node may depend on: not itself nor what it holds. A list's fields are offered inside that list,
 * and elsewhere only if `named` already.
 */
export function targetsFor(state: EditorState, nodeId: string | undefined, named: string[]): Target[] {
  const around = placeOf(state.widget, nodeId)?.ancestors ?? [];
  const fields = fieldsIn(state);
  const lists = new Set(fields.filter(({ valueType }) => valueType == 'list').map(({ node }) => node));
  const inRow = ({ ancestors }: Field): boolean =>
    ancestors.every((ancestor) => !lists.has(ancestor) || around.includes(ancestor));
  const reachable = fields.filter(
    (field) =>
      ![...field.ancestors, field.node].some(({ id }) => id == nodeId) &&
      !around.includes(field.node) &&
      (inRow(field) || named.includes(field.path)),
  );
  const targets = [
    ...new Map(reachable.map((field) => [field.path, targetOf(field, state.manifests, inRow(field))])).values(),
  ];
  const counts = new Map<string, number>();
  for (const { label } of targets) counts.set(label, (counts.get(label) ?? 0) + 1);
  return targets.map((target) =>
    counts.get(target.label) == 1 ? target : { ...target, label: `${target.label} (${target.path})` },
  );
}
