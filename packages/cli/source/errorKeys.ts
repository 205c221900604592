import type { AnyNode } from 'acorn';
import { full, fullAncestor } from 'acorn-walk';
import { keyOf, nameGivenBy, parseModule } from './syntax';

const KEY = /^[A-Z][A-Z\d_]*$/;

/** The strings that an expression may come out as, through `?:`, `||` and `??`. */
function outcomesOf(node: AnyNode | null | undefined): string[] {
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(outcomesOf);
  if (node?.type === 'LogicalExpression') return [node.left, node.right].flatMap(outcomesOf);
  return node?.type === 'Literal' && typeof node.value === 'string' ? [node.value] : [];
}

function returnedBy(root: AnyNode): string[] {
  const returned: string[] = [];
  full(root, (node) => {
    if (node.type === 'ReturnStatement') returned.push(...outcomesOf(node.argument));
    if (node.type === 'ArrowFunctionExpression') returned.push(...outcomesOf(node.body));
  });
  return returned.filter((text) => KEY.test(text));
}

/** The error keys that a script's validators give: as `errorKey`, or returned by themselves. */
export function errorKeysIn(code: string, { onlyValidators = false } = {}): string[] {
  const program = parseModule(code);
  const keys = onlyValidators ? returnedBy(program) : [];
  fullAncestor(program, (node, _state, ancestors) => {
    const parent = ancestors.at(-2);
    const name = nameGivenBy(parent);
    const isFirstArgument =
      parent?.type === 'CallExpression' &&
      keyOf(parent.callee) === 'createControlWithValidation' &&
      parent.arguments[0] === node;
    if (name === 'errorKey') keys.push(...outcomesOf(node).filter(Boolean));
    else if (name === 'validationMap' || name === 'validators' || isFirstArgument) keys.push(...returnedBy(node));
  });
  return [...new Set(keys)];
}
