import { UNARY_OPERATORS } from '@claspo/common/conditions/evaluate';
import type { Comparison, Condition, Expected, Operator } from '@claspo/common/conditions/types';
import { toArray } from '@claspo/common/utils/objects';
import type { Target } from './targets';

export interface Junction {
  mode: 'and' | 'or';
  members: Condition[];
}

export const takesList = (operator: Operator): boolean => operator === 'in' || operator === 'not_in';

/** A comparison whose value has the shape that its operator takes, keeping what it can of `expected`. */
export function comparisonOf(
  target: Pick<Target, 'path' | 'values'>,
  operator: Operator,
  expected?: Expected,
): Comparison {
  if (UNARY_OPERATORS.includes(operator)) return [target.path, operator];
  const kept = toArray(expected).filter((value) => value !== '');
  const values = kept.length ? kept : toArray(target.values[0]?.value);
  return [target.path, operator, takesList(operator) ? values : (values[0] ?? '')];
}

/** A fresh condition. Where there is no answer to pick, it asks for any answer. */
export const firstComparison = (target: Target): Comparison =>
  comparisonOf(
    target,
    !target.values.length && target.operators.includes('not_empty') ? 'not_empty' : (target.operators[0] ?? '=='),
  );

export const junctionOf = (group: { or: Condition[] } | { and: Condition[] }): Junction =>
  'or' in group ? { mode: 'or', members: group.or } : { mode: 'and', members: group.and };

export const groupOf = ({ mode, members }: Junction): Condition => (mode === 'or' ? { or: members } : { and: members });

/** A list means all of its conditions, so "any of them" is stored as a list of one `or`. */
export function readRoot(conditions: Condition[]): Junction {
  const [only, ...rest] = conditions;
  const isAny = typeof only === 'object' && 'or' in only && !rest.length;
  return isAny ? junctionOf(only) : { mode: 'and', members: conditions };
}

export function writeRoot(root: Junction): Condition[] | undefined {
  if (!root.members.length) return undefined;
  return root.mode === 'or' ? [groupOf(root)] : root.members;
}
