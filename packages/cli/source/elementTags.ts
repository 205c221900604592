// The build's half of common/dom/libraryElements.ts.
import type { AnyNode } from 'acorn';
import MagicString from 'magic-string';
import { keyOf, nameOf, parseModule } from './syntax';
import { passThrough, textsIn, type Text } from './texts';

export const ELEMENT_HELPERS = {
  __popsmith_define: 'defineElement',
  __popsmith_retag: 'retag',
  __popsmith_retagTemplate: 'retagTemplate',
};

const MARK = '\uE000';
const DEFINE = /(?<![.\w$])(?:[\w$]+\??\.)*customElements\??\.define(?=\()/g;
const DEFINED_NAME = /\b(?:customElements\.define|customElement)\(\s*(?:['"`]([\w-]+)['"`]|(?:[\w$]+\.)?([\w$]+))/g;

/** The calls whose first argument is a tag or a selector. JSX has become one of them; `query` and `unsafeStatic` are Lit's. */
const TAKES_A_TAG =
  /^_?(createElement|h|jsxs?|customElement|whenDefined|query(Selector)?(All)?|queryAsync|unsafeStatic|getElementsByTagName|closest|matches)\d*$/;

/** Needs no parsing, so it also serves libraries that are no modules. */
export const redirectDefine = (code: string): string => code.replace(DEFINE, '__popsmith_define');

/** The tags that these scripts define, written out or through a constant. */
export function tagsDefinedIn(scripts: string[]): string[] {
  const all = scripts.join('\n');
  // A file that is loaded later is compiled apart, and could not agree with the rest on a spare tag.
  if (/\bimport\(\s*['"`]\./.test(all)) return [];
  const valueOf = (constant: string): string | undefined =>
    new RegExp(`\\b${constant.replaceAll('$', '\\$')}\\s*=\\s*['"\`]([\\w-]+)['"\`]`).exec(all)?.[1];
  const names = [...all.matchAll(DEFINED_NAME)].map(([, name, constant = '']) => name ?? valueOf(constant) ?? '');
  return [...new Set(names.filter((name) => name.includes('-')))];
}

function isTagArgument({ node, parent }: Text): boolean {
  if (parent.type !== 'CallExpression' || parent.arguments[0] !== node) return false;
  const callee: AnyNode = parent.callee;
  const owner = callee.type === 'MemberExpression' && (nameOf(callee.object) ?? keyOf(callee.object));
  return owner === 'customElements' || TAKES_A_TAG.test(nameOf(callee) ?? keyOf(callee) ?? '');
}

/** Where the text uses `tag` as a tag. The same word as a class, a file's name or prose is left alone. */
function patternFor(text: Text, tag: string): RegExp {
  const asSelector = `(?<=^|[\\s,>+~({}]|\\\\n)${tag}(?![\\w-])`;
  if (isTagArgument(text)) return new RegExp(asSelector, 'g');
  const uses = [`</?${tag}(?![\\w-])`, `${asSelector}(?=[^<;{}]*\\{)`];
  if (['VariableDeclarator', 'BinaryExpression', 'SwitchCase'].includes(text.parent.type)) uses.push(`^${tag}$`);
  return new RegExp(uses.join('|'), 'g');
}

/** Makes each use of these tags follow its element to the spare tag that it may get. Lines stay where they were. */
export function followTags(code: string, tags: string[]): string {
  if (!tags.some((tag) => code.includes(tag))) return code;
  const edits = new MagicString(code);
  for (const text of textsIn(parseModule(code), code)) {
    const ends = text.pieces.flatMap(({ start, source }) =>
      tags.flatMap((tag) =>
        [...source.matchAll(patternFor(text, tag))].map((use) => start + use.index + use[0].length),
      ),
    );
    for (const end of ends) edits.appendLeft(end, MARK);
    if (ends.length) passThrough(edits, text, { plain: '__popsmith_retag', tagged: '__popsmith_retagTemplate' });
  }
  return edits.toString();
}
