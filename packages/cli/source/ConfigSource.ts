import type { AnyNode, Program } from 'acorn';
import { transformSync } from 'esbuild';
import { dirname, join, resolve } from 'node:path';
import { findScript, isFile, readText } from '../support/files';
import { keyOf, nameOf, parseModule } from './syntax';

export interface SourceFile {
  path: string;
  code: string;
  program: Program;
}

/** An expression as it is written. */
export interface Located {
  file: SourceFile;
  node: AnyNode;
  /** The keys still to follow at run time, where the source could not be read any further. */
  rest: string[];
}

const isModuleExports = (node: AnyNode): boolean =>
  node.type === 'MemberExpression' && nameOf(node.object) === 'module' && keyOf(node) === 'exports';

/** Finds where a value of claspo.config.js is written, through variables, spreads and the project's own imports. */
export class ConfigSource {
  readonly #files = new Map<string, SourceFile>();

  constructor(private readonly configFile: string) {}

  locate(keys: string[]): Located | undefined {
    const file = this.#read(this.configFile);
    return this.#inModule(file, ['default', ...keys]) ?? this.#inModule(file, keys);
  }

  #read(path: string): SourceFile {
    let file = this.#files.get(path);
    if (!file) {
      const source = readText(path);
      const code = /\.[cm]?ts$/.test(path) ? transformSync(source, { loader: 'ts' }).code : source;
      file = { path, code, program: parseModule(code) };
      this.#files.set(path, file);
    }
    return file;
  }

  #imported(from: SourceFile, request: string | undefined): SourceFile | undefined {
    if (!request?.startsWith('.') || request.endsWith('.json')) return undefined;
    const base = resolve(dirname(from.path), request);
    const path = isFile(base) ? base : (findScript(base.replace(/\.js$/, '')) ?? findScript(join(base, 'index')));
    return path ? this.#read(path) : undefined;
  }

  /** `keys` start with the name of an export. */
  #inModule(file: SourceFile, keys: string[]): Located | undefined {
    for (const statement of file.program.body.toReversed()) {
      const found = this.#inStatement(file, statement, keys);
      if (found) return found;
    }
    return undefined;
  }

  #inStatement(file: SourceFile, node: AnyNode, keys: string[]): Located | undefined {
    const [name, ...rest] = keys;
    if (node.type === 'ExportDefaultDeclaration' && name === 'default') return this.#in(file, node.declaration, rest);
    if (node.type === 'ExportAllDeclaration') {
      const target = this.#imported(file, nameOf(node.source));
      return target && this.#inModule(target, keys);
    }
    if (node.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers, source } = node;
      const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
      const id = declared.map((each) => each?.id).find((each) => each && nameOf(each) === name);
      if (id) return this.#in(file, id, rest);
      const local = specifiers.find(({ exported }) => nameOf(exported) === name)?.local;
      const target = this.#imported(file, nameOf(source));
      if (source) return local && target && this.#inModule(target, [nameOf(local) ?? '', ...rest]);
      return local && this.#in(file, local, rest);
    }
    if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression') return undefined;
    const { left, right } = node.expression;
    if (isModuleExports(left)) return this.#in(file, right, name === 'default' ? rest : keys);
    const isExport =
      left.type === 'MemberExpression' && (nameOf(left.object) === 'exports' || isModuleExports(left.object));
    return isExport && keyOf(left) === name ? this.#in(file, right, rest) : undefined;
  }

  /** Undefined where the expression is known not to hold `keys`. */
  #in(file: SourceFile, node: AnyNode, keys: string[]): Located | undefined {
    const here = { file, node, rest: keys };
    const [key, ...rest] = keys;
    if (node.type === 'Identifier') return this.#inVariable(file, node.name, keys, here);
    if (node.type === 'ObjectExpression' && key !== undefined) {
      const candidates = node.properties.toReversed().flatMap((property) => {
        if (property.type === 'SpreadElement') return this.#in(file, property.argument, keys) ?? [];
        if (keyOf(property) !== key) return property.computed && !keyOf(property) ? here : [];
        if (!property.method && property.kind === 'init') return this.#in(file, property.value, rest) ?? [];
        return { file, node: property, rest: keys };
      });
      return candidates.find(({ node, rest }) => !rest.length || node.type === 'Property') ?? candidates[0];
    }
    if (node.type !== 'CallExpression') return here;
    const [argument] = node.arguments;
    if (nameOf(node.callee) === 'require') {
      const target = this.#imported(file, nameOf(argument));
      return target && key !== undefined ? this.#inModule(target, keys) : here;
    }
    const isWrapper = nameOf(node.callee) === 'defineConfig' || keyOf(node.callee) === 'freeze';
    return isWrapper && argument ? this.#in(file, argument, keys) : here;
  }

  #inVariable(file: SourceFile, name: string, keys: string[], here: Located): Located | undefined {
    for (const statement of file.program.body) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (node?.type === 'ImportDeclaration') {
        const specifier = node.specifiers.find(({ local }) => local.name === name);
        const target = specifier && this.#imported(file, nameOf(node.source));
        if (!target) continue;
        const imported = specifier.type === 'ImportSpecifier' ? (nameOf(specifier.imported) ?? '') : 'default';
        return (
          this.#inModule(target, specifier.type === 'ImportNamespaceSpecifier' ? keys : [imported, ...keys]) ?? here
        );
      }
      for (const { id, init } of node?.type === 'VariableDeclaration' ? node.declarations : []) {
        if (!init) continue;
        if (nameOf(id) === name) return keys.length ? (this.#in(file, init, keys) ?? here) : here;
        if (id.type !== 'ObjectPattern') continue;
        const taken = id.properties.find((property) => 'value' in property && nameOf(property.value) === name);
        if (taken) return this.#in(file, init, [keyOf(taken) ?? '', ...keys]) ?? here;
      }
    }
    return here;
  }
}
