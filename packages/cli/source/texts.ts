import type { AnyNode, Literal, Program, TemplateLiteral } from 'acorn';
import { ancestor } from 'acorn-walk';
import type MagicString from 'magic-string';

/** A string or a template in a script. */
export interface Text {
  node: Literal | TemplateLiteral;
  parent: AnyNode;
  /** Its source between the quotes, less any `${…}`, each piece with its place in the script. */
  pieces: { start: number; source: string }[];
}

/** All but the paths of imports. */
export function textsIn(program: Program, code: string): Text[] {
  const texts: Text[] = [];
  const add = (node: Text['node'], ancestors: AnyNode[], ranges: { start: number; end: number }[]): void => {
    const parent = ancestors.at(-2) as AnyNode;
    if ('source' in parent && parent.source === node) return;
    texts.push({ node, parent, pieces: ranges.map(({ start, end }) => ({ start, source: code.slice(start, end) })) });
  };
  ancestor(program, {
    Literal(node, _state, ancestors) {
      if (typeof node.value === 'string') add(node, ancestors, [{ start: node.start + 1, end: node.end - 1 }]);
    },
    TemplateLiteral: (node, _state, ancestors) => add(node, ancestors, node.quasis),
  });
  return texts;
}

/** Has the text pass through `plain` at run time, or for a tagged template its tag through `tagged`. */
export function passThrough(
  edits: MagicString,
  { node, parent }: Text,
  names: { plain: string; tagged: string },
): void {
  const isTagged = parent.type === 'TaggedTemplateExpression' && parent.quasi === node;
  const { start, end } = isTagged ? parent.tag : node;
  edits.prependRight(start, ` ${isTagged ? names.tagged : names.plain}(`).appendLeft(end, ')');
}
