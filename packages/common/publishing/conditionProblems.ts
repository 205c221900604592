import { conditionLeaves, conditionPaths } from '../conditions/leaves';
import { OPERATORS } from '../conditions/types';
import type { Field } from '../document/fieldsOf';
import type { Problem, WidgetNode } from '../document/types';

const isScalar = (value: unknown): boolean => value === null || typeof value !== 'object';

export function* conditionProblems(
  conditions: unknown,
  fieldPaths: Set<string>,
  functions: string[],
): Generator<string> {
  if (conditions == null) return;
  if (!Array.isArray(conditions)) {
    yield 'Conditions must be a list';
    return;
  }
  for (const leaf of conditionLeaves(conditions)) {
    if (typeof leaf === 'string') {
      if (!functions.includes(leaf)) yield `The condition "${leaf}" is not in claspo.config.js`;
    } else if (
      !Array.isArray(leaf) ||
      typeof leaf[0] !== 'string' ||
      ![2, 3].includes(leaf.length) ||
      ![leaf.at(-1)].flat().every(isScalar)
    ) {
      yield `The condition ${JSON.stringify(leaf)} must be [field, value] or [field, operator, value]`;
    } else if (leaf.length === 3 && !OPERATORS.some((operator) => operator === leaf[1])) {
      yield `There is no operator ${JSON.stringify(leaf[1])}; use one of ${OPERATORS.join(' ')}`;
    }
  }
  for (const path of new Set(conditionPaths(conditions))) {
    if (!fieldPaths.has(path)) yield `A condition depends on the field "${path}", which does not exist`;
  }
}

/** A field is available by its own conditions and by those around it; none of them may lead back to it. */
export function cycleProblems(fields: Field[], conditionsOf: (node: WidgetNode) => unknown): Problem[] {
  const edges = new Map<string, { to: string; nodeId: string }[]>(fields.map(({ path }) => [path, []]));
  for (const { path, node, ancestors, valueType, parts = [] } of fields) {
    // A part is available when its field is.
    for (const { name } of parts) edges.set(`${path}.${name}`, [{ to: path, nodeId: node.id }]);
    const own = edges.get(path) ?? [];
    for (const gated of [...ancestors, node])
      own.push(...conditionPaths(conditionsOf(gated)).map((to) => ({ to, nodeId: gated.id })));
    // A list's value is made of its rows' fields.
    if (valueType === 'list')
      own.push(
        ...fields
          .filter((inner) => inner.ancestors.includes(node))
          .map((inner) => ({ to: inner.path, nodeId: inner.node.id })),
      );
  }

  const problems = new Map<string, Problem>();
  const finished = new Set<string>();
  const trail: string[] = [];
  const visit = (path: string): void => {
    if (finished.has(path)) return;
    trail.push(path);
    for (const { to, nodeId } of edges.get(path) ?? []) {
      const start = trail.indexOf(to);
      if (start < 0) visit(to);
      else
        problems.set(nodeId, {
          nodeId,
          path: 'conditions',
          message: `Conditions form a cycle: ${[...trail.slice(start), to].join(' → ')}`,
        });
    }
    trail.pop();
    finished.add(path);
  };
  for (const path of edges.keys()) visit(path);
  return [...problems.values()];
}
