import type { AnyNode } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { transform } from 'esbuild';
import { declaredBy, freeNames, keyOf, nameGivenBy, nameOf, parseModule } from '../../source/syntax';
import { readText } from '../../support/files';

export interface UsedKey {
  key: string;
  file: string;
  /** The named validators that may return it. A message under one of these names stands in for its own. */
  validators: string[];
}

const isKey = (node: AnyNode): boolean => node.type === 'Literal' && /^[A-Z][A-Z\d_]+$/.test(String(node.value));
const VALIDATOR_TABLES = ['validationMap', 'validators'];

const isCallOf = (node: AnyNode | undefined, method: string): boolean =>
  node?.type === 'CallExpression' && keyOf(node.callee) === method;

/** What takes the value of the last of `ancestors`, looking through `?:`, `||` and `&&`. */
function receiverOf(ancestors: AnyNode[]): AnyNode | undefined {
  return ancestors
    .slice(0, -1)
    .findLast(({ type }) => type !== 'ConditionalExpression' && type !== 'LogicalExpression');
}

function namesMessage(ancestors: AnyNode[], file: string): boolean {
  const receiver = receiverOf(ancestors);
  if (!receiver) return false;
  if (nameGivenBy(receiver) === 'errorKey' || isCallOf(receiver, 'getMessage') || isCallOf(receiver, 'setError'))
    return true;
  const isReturned = receiver.type === 'ReturnStatement' || receiver.type === 'ArrowFunctionExpression';
  const isInValidator =
    /(rules|validat\w*)(\.\w+$|[\\/][^\\/]+$)/i.test(file) ||
    ancestors.some(
      (node) => VALIDATOR_TABLES.includes(nameGivenBy(node) ?? '') || isCallOf(node, 'createControlWithValidation'),
    );
  return isReturned && isInValidator;
}

/** The message keys that scripts write out: as an `errorKey`, as a validator's answer, or in `getMessage`. */
export async function keysInCode(files: string[]): Promise<UsedKey[]> {
  const found: { key: string; file: string; ancestors: AnyNode[] }[] = [];
  const entries: { name: string; node: AnyNode; uses: Set<string> }[] = [];

  for (const file of files) {
    const { code } = await transform(readText(file), { loader: /ts$/.test(file) ? 'ts' : 'js' });
    fullAncestor(parseModule(code), (node, _state, ancestors) => {
      if (isKey(node) && namesMessage(ancestors, file))
        found.push({ key: nameOf(node) ?? '', file, ancestors: [...ancestors] });
      if (node.type !== 'ObjectExpression' || !VALIDATOR_TABLES.includes(nameGivenBy(ancestors.at(-2)) ?? '')) return;
      for (const entry of node.properties) {
        if (entry.type !== 'Property') continue;
        entries.push({ name: keyOf(entry) ?? '', node: entry, uses: freeNames(entry.value) });
      }
    });
  }

  return found.map(({ key, file, ancestors }) => {
    const declared = ancestors.flatMap(declaredBy);
    const around = entries.filter(
      ({ node, uses }) => ancestors.includes(node) || declared.some((name) => uses.has(name)),
    );
    return { key, file, validators: around.map(({ name }) => name) };
  });
}
