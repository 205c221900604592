import type { Node } from 'acorn';
import { keyOf, parseModule } from './syntax';

/** A minified part without the entries of its result that `isWanted` refuses. Code of another shape stays whole. */
export function dropExports(part: string, isWanted: (name: string) => boolean): string {
  const [statement] = parseModule(part).body;
  const factory = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  const body = factory?.type === 'ArrowFunctionExpression' ? factory.body : undefined;
  const last = body?.type === 'BlockStatement' ? body.body.at(-1) : undefined;
  const result = last?.type === 'ReturnStatement' ? last.argument : undefined;
  if (result?.type !== 'ObjectExpression') return part;

  const textOf = ({ start, end }: Node): string => part.slice(start, end);
  const kept = result.properties.filter((property) => isWanted(keyOf(property) ?? ''));
  return `${part.slice(0, result.start)}{${kept.map(textOf).join()}}${part.slice(result.end)}`;
}
