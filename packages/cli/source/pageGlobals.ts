import type { AnyNode } from 'acorn';
import { simple } from 'acorn-walk';
import { freeNames, keyOf, nameOf } from './syntax';

/** What a page has and the server lacks. */
const PAGE_GLOBALS = [
  ...['window', 'self', 'document', 'navigator', 'location', 'history', 'screen', 'localStorage', 'sessionStorage'],
  ...['indexedDB', 'customElements', 'matchMedia', 'getComputedStyle', 'requestAnimationFrame', 'alert', 'confirm'],
  ...['prompt', 'DOMParser', 'XMLHttpRequest', 'FileReader', 'Image', 'Element', 'HTMLElement', 'HTMLInputElement'],
];

/** Each use of a page's global in a script, but for those of a name that the script tests with `typeof`. */
export function pageGlobalsIn(
  program: AnyNode,
  isOwn: (node: AnyNode) => boolean = () => true,
): { name: string; node: AnyNode }[] {
  const free = freeNames(program);
  const tested = new Set<string | undefined>();
  const uses: { name: string; node: AnyNode }[] = [];
  simple(program, {
    UnaryExpression({ operator, argument }) {
      if (operator === 'typeof' && isOwn(argument)) tested.add(nameOf(argument) ?? keyOf(argument));
    },
    Identifier(node) {
      if (free.has(node.name)) uses.push({ name: node.name, node });
    },
    MemberExpression({ object, optional }) {
      const isOfGlobal = object.type === 'MemberExpression' && nameOf(object.object) === 'globalThis';
      if (isOfGlobal && !optional) uses.push({ name: keyOf(object) ?? '', node: object });
    },
  });
  // Code that asks whether there is a page is taken to know what it does with the rest of one.
  if (tested.has('window') || tested.has('document')) return [];
  return uses.filter(({ name, node }) => PAGE_GLOBALS.includes(name) && !tested.has(name) && isOwn(node));
}
