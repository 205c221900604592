import { own } from '../utils/objects';
import { compare } from './compare';
import type { Comparison, Condition, ConditionFunction, Expected, Operator } from './types';

export interface ConditionEnvironment {
  conditions: Record<string, ConditionFunction>;
  /** The visitor's calendar day, `YYYY-MM-DD`. */
  today: string;
}

export const UNARY_OPERATORS: readonly unknown[] = ['today', 'empty', 'not_empty'] satisfies Operator[];

/** The long form of a comparison. To compare with the word `empty` itself, spell out the `==`. */
export function expandComparison(comparison: Comparison): [path: string, operator: Operator, expected: Expected] {
  if (comparison.length === 3) return comparison;
  const [path, second] = comparison;
  return UNARY_OPERATORS.includes(second) ? [path, second as Operator, null] : [path, '==', second];
}

/** Whether all the conditions hold. A named function that is missing or throws does not hold. */
export function evaluateConditions(
  conditions: readonly Condition[],
  get: (path: string) => unknown,
  environment: ConditionEnvironment,
): boolean {
  const holds = (condition: Condition): boolean => {
    if (Array.isArray(condition)) {
      const [path, operator, expected] = expandComparison(condition);
      return compare(get(path), operator, expected, environment.today);
    }
    if (typeof condition !== 'string') return 'or' in condition ? condition.or.some(holds) : condition.and.every(holds);
    try {
      const values = new Proxy({}, { get: (_, name) => (typeof name === 'string' ? get(name) : undefined) });
      return !!own(environment.conditions, condition)?.(values, { get });
    } catch (error) {
      console.error(error);
      return false;
    }
  };
  return conditions.every(holds);
}
