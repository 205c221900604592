import type { z } from 'zod';
import { didYouMean, misspeltFrom, type Finding } from './findings';

export type Fault = Pick<Finding, 'cause' | 'fix'>;

const valueAt = (root: unknown, path: PropertyKey[]): unknown =>
  path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], root);

/** Where `value` departs from the schema. Unknown keys are the author's own, unless they look like a slip. */
export function faultsIn(value: Record<string, unknown>, schema: z.ZodObject): Fault[] {
  const slips = Object.keys(value).flatMap((key) => {
    const meant = misspeltFrom(key, Object.keys(schema.shape));
    return meant ? [{ cause: `"${key}" is not a known key.`, fix: `Did you mean "${meant}"?` }] : [];
  });
  const issues = (schema.safeParse(value).error?.issues ?? []).map((issue) => ({
    cause: `"${issue.path.join('.')}": ${issue.message.replace(/^Invalid (input|option): /, '')}.`,
    fix:
      issue.code === 'invalid_value'
        ? didYouMean(String(valueAt(value, issue.path)), issue.values.map(String))
        : undefined,
  }));
  return [...slips, ...issues];
}
