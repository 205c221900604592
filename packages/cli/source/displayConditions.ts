import type { Manifest } from '@claspo/common/manifest/types';
import { parse } from 'acorn';
import { messageOf } from '../support/findings';
import { parseModule } from './syntax';

function conditionsBelow(model: unknown): string[] {
  if (!model || typeof model !== 'object') return [];
  return Object.entries(model).flatMap(([key, value]) =>
    key === 'displayCondition' && typeof value === 'string' && value.trim() ? [value] : conditionsBelow(value),
  );
}

/** The text of each `displayCondition` in the manifest's models. Its props are data, and are not searched. */
export const displayConditionsOf = (manifest: Manifest): string[] => [
  ...new Set(Object.entries(manifest).flatMap(([key, model]) => (key.endsWith('Model') ? conditionsBelow(model) : []))),
];

/** A function expression with that body. A lone expression is returned. Throws a SyntaxError for anything else. */
export function compileCondition(body: string): string {
  // Parsed alone first, so that a stray brace cannot end the function early.
  const statements = parse(body, { ecmaVersion: 'latest', allowReturnOutsideFunction: true }).body;
  const [only] = statements;
  const isExpression = statements.length === 1 && only?.type === 'ExpressionStatement';
  const code = `function(sdk){${isExpression ? `return ${body.slice(only.start, only.end)}` : body}\n}`;
  // A module is strict, and one fault in it would take every other condition along.
  parseModule(`(${code})`);
  return code;
}

function compileOrThrowLater(body: string): string {
  try {
    return compileCondition(body);
  } catch (error) {
    return `function(){throw new SyntaxError(${JSON.stringify(messageOf(error))})}`;
  }
}

/** The module that `displayConditionsUrl` names, so that the editor needs no eval. Nothing if no manifest has one. */
export function displayConditionsModule(manifests: Manifest[]): string | undefined {
  const bodies = [...new Set(manifests.flatMap(displayConditionsOf))];
  const entries = bodies.map((body) => `[${JSON.stringify(body)}]:${compileOrThrowLater(body)}`);
  return entries.length ? `export default{\n${entries.join(',\n')}\n};` : undefined;
}
