import { simple } from 'acorn-walk';
import MagicString from 'magic-string';
import { declaredBy, nameOf, parseModule } from './syntax';

export const LOAD = '__popsmith_load';
const CORE = '__popsmith_core';

/**
 * Turns a bundled ES module whose only import is the core into `(core, load) => exports`. Every line stays where it
 * was, so the module's source map still holds.
 */
export function toPartExpression(code: string): { code: string; exports: string[]; imports: string[] } {
  const text = new MagicString(code);
  const exported = new Map<string, string>();
  const imported: string[] = [];
  const namespaces: string[] = [];
  const erase = (start: number, end: number): unknown =>
    text.update(start, end, code.slice(start, end).replace(/[^\n]/g, ''));

  const program = parseModule(code);
  simple(program, {
    MetaProperty({ meta }) {
      if (meta.name === 'import') throw new Error('it uses import.meta');
    },
    // With one keyword for all declarations, the minifier can join more of them.
    VariableDeclaration({ kind, start }) {
      if (kind === 'const') text.update(start, start + 'const'.length, 'let  ');
    },
  });
  for (const node of program.body) {
    if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) {
        if (specifier.type === 'ImportSpecifier')
          imported.push(`${nameOf(specifier.imported)}:${specifier.local.name}`);
        else namespaces.push(`let ${specifier.local.name}=${CORE};`);
      }
      erase(node.start, node.end);
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const name of declaredBy(node)) exported.set(name, name);
      for (const { local, exported: as } of node.specifiers) exported.set(nameOf(as) ?? '', nameOf(local) ?? '');
      erase(node.start, node.declaration?.start ?? node.end);
    } else if (node.type === 'ExportDefaultDeclaration') {
      exported.set('default', '__popsmith_default');
      text.update(node.start, node.declaration.start, 'let __popsmith_default=').appendLeft(node.end, ';');
    }
  }
  const head = `${imported.length ? `let {${imported.join()}}=${CORE};` : ''}${namespaces.join('')}`;
  const imports = namespaces.length ? ['*'] : imported.map((binding) => binding.replace(/:.*/, ''));
  const result = [...exported].map(([name, local]) => `${JSON.stringify(name)}:${local}`).join();
  const body = `${head}${text.toString()}\n;return{${result}}`;
  return { code: `(${CORE},${LOAD})=>{${body}}`, exports: [...exported.keys()], imports };
}
