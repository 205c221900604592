export const OPERATORS = [
  '=',
  '==',
  '!=',
  '>',
  '>=',
  '<',
  '<=',
  '^',
  '$',
  '*',
  'in',
  'not_in',
  'today',
  'before',
  'after',
  'empty',
  'not_empty',
] as const;
export type Operator = (typeof OPERATORS)[number];

type Scalar = string | number | boolean | null;
export type Expected = Scalar | Scalar[];

/** A path is a field's name, or `list.*.name` for the current row of a list. */
export type Comparison = [path: string, expected: Expected] | [path: string, operator: Operator, expected: Expected];

/** A list of conditions means all of them. A string names a function in claspo.config.js. */
export type Condition = Comparison | string | { or: Condition[] } | { and: Condition[] };

export interface ConditionContext {
  /** Reads a path, `*` included. */
  get(path: string): unknown;
}

/** `values` holds the available fields; the function runs again when one that it read changes. */
export type ConditionFunction = (values: Readonly<Record<string, unknown>>, context: ConditionContext) => unknown;
