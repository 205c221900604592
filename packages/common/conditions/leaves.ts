import { isRecord } from '../utils/objects';

/** The comparisons and function names in conditions of any shape, well-formed or not, without their `and` and `or`. */
export function conditionLeaves(conditions: unknown): unknown[] {
  if (!Array.isArray(conditions)) return [];
  return conditions.flatMap((condition: unknown) => {
    const members = isRecord(condition) && ('or' in condition ? condition.or : condition.and);
    return Array.isArray(members) ? conditionLeaves(members) : [condition];
  });
}

/** The fields that the comparisons read, with row numbers written as `*`. */
export const conditionPaths = (conditions: unknown): string[] =>
  conditionLeaves(conditions).flatMap((leaf) =>
    Array.isArray(leaf) && typeof leaf[0] === 'string' ? leaf[0].replace(/\.\d+(?=\.)/g, '.*') : [],
  );
