import type { AnyNode, Program } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { keyOf, nameGivenBy, nameOf } from './syntax';

/** The keys of every object that a module names `validationMap`, following variables and spreads within it. */
export function validatorNamesIn(program: Program): string[] {
  const valuesByName = new Map<string, AnyNode[]>();
  fullAncestor(program, (node, _state, ancestors) => {
    if (node.type !== 'ObjectExpression' && node.type !== 'Identifier') return;
    const name = nameGivenBy(ancestors.at(-2));
    if (name) valuesByName.set(name, [...(valuesByName.get(name) ?? []), node]);
  });

  const names = new Set<string>();
  const maps = new Set(valuesByName.get('validationMap'));
  for (const map of maps) {
    for (const value of valuesByName.get(nameOf(map) ?? '') ?? []) maps.add(value);
    for (const property of map.type === 'ObjectExpression' ? map.properties : []) {
      const key = keyOf(property);
      if (property.type === 'SpreadElement') maps.add(property.argument);
      else if (key) names.add(key);
    }
  }
  return [...names];
}
