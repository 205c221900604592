// The testing kit loads this file too, so that a test reads a script just as the build does.
import type { Loader, TsconfigRaw } from 'esbuild';
import { getTsconfig, type TsConfigResult } from 'get-tsconfig';
import { dirname, join } from 'node:path';

type CompilerOptions = NonNullable<TsconfigRaw['compilerOptions']>;

/** How esbuild is to read one script. */
export interface Dialect {
  loader: Loader;
  tsconfigRaw: TsconfigRaw;
  /** The tsconfig.json that had a say. */
  inputs: string[];
}

/** For all but JSX, decorators and Lit, so that a project's tsconfig.json cannot change what its code means. */
export const TSCONFIG = { compilerOptions: { useDefineForClassFields: true } };

const OUR_PACKAGES = join(__dirname, '../../');

/** @public The Jest transform reads it. */
export const BUILT_LIBRARY = /[\\/]node_modules[\\/].*\.[cm]?js$/;

const DECORATOR = /(^|[{};])[ \t]*(export (default )?)?@[a-z_$][\w$.]*(\(|[ \t]*$|[ \t]+[\w#$]+[^\n{]*[;({=:])/im;
const ACCESSOR = /\baccessor\s+[\w#$]/;
const IMPORTS_LIT = /\bfrom\s*['"](lit|lit-element|@lit\/reactive-element)['"/]/;
const IMPORTS_REACT = /\bfrom\s*['"]react(-dom)?['"/]/;

const hasJsx = (file: string): boolean => /\.[jt]sx$/.test(file);
const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

/** False for most scripts, which are read with `TSCONFIG` and by their extension alone. */
export function hasOwnDialect(file: string, source: string): boolean {
  if (file.startsWith(OUR_PACKAGES) || BUILT_LIBRARY.test(file)) return false;
  return hasJsx(file) || DECORATOR.test(source) || IMPORTS_LIT.test(source);
}

function tsconfigOf(file: string): TsConfigResult | null {
  try {
    return getTsconfig(dirname(file));
  } catch {
    // It may extend one from a package that is not installed, and a project needs no installation to build.
    return null;
  }
}

function jsxOptions(source: string, project: CompilerOptions): CompilerOptions {
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource = 'preact' } = project;
  if (/@jsx\s/.test(source) || (jsx === 'react' && jsxFactory)) return { jsx: 'react', jsxFactory, jsxFragmentFactory };
  return { jsx: 'react-jsx', jsxImportSource: IMPORTS_REACT.test(source) ? 'react' : jsxImportSource };
}

export function dialectOf(file: string, source: string): Dialect {
  if (!hasOwnDialect(file, source))
    return { loader: isTypeScript(file) ? 'ts' : 'js', tsconfigRaw: TSCONFIG, inputs: [] };

  const tsconfig = tsconfigOf(file);
  const project = (tsconfig?.config.compilerOptions ?? {}) as CompilerOptions;
  // Without `accessor`, Lit needs TypeScript's older decorators, and fields that are assigned through its setters.
  const isOlderLit = IMPORTS_LIT.test(source) && !ACCESSOR.test(source);
  const experimentalDecorators = DECORATOR.test(source) && (isOlderLit || !!project.experimentalDecorators);
  // esbuild knows the older decorators in TypeScript alone.
  const language = isTypeScript(file) || experimentalDecorators ? 'ts' : 'js';
  return {
    loader: hasJsx(file) ? `${language}x` : language,
    tsconfigRaw: {
      compilerOptions: {
        experimentalDecorators,
        useDefineForClassFields: !isOlderLit && !experimentalDecorators,
        ...jsxOptions(source, project),
      },
    },
    inputs: tsconfig ? [tsconfig.path] : [],
  };
}
