import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { messageOf, ProjectError, type Finding } from '../support/findings';
import type { Bundle } from './esbuild';

const FILENAME = 'popsmith-bundle';

type ModuleWrapper = (...scope: unknown[]) => void;

/** A `require` that looks among the project's packages first, and then among ours. */
function requireFrom(file: string): (request: string) => unknown {
  const theirs = createRequire(file);
  return (request): unknown => {
    try {
      theirs.resolve(request);
    } catch {
      return createRequire(__filename)(request);
    }
    return theirs(request);
  };
}

function placeOf(error: unknown, { outputFiles }: Bundle): Partial<Finding> {
  const map = outputFiles.find(({ path }) => path.endsWith('.map'));
  const [, line, column] = new RegExp(`${FILENAME}:(\\d+):(\\d+)`).exec((error as Error | null)?.stack ?? '') ?? [];
  if (!map || !line) return {};
  const place = originalPositionFor(new TraceMap(map.text), { line: Number(line), column: Number(column) - 1 });
  if (!place.source) return {};
  const file = resolve(dirname(map.path), decodeURIComponent(place.source));
  return { file, line: place.line, column: place.column + 1 };
}

/** Runs a CommonJS bundle of `file`. What it throws is traced to the author's line, given a source map. */
export function evaluate(bundled: Bundle, file: string): Record<string, unknown> {
  const module = { exports: {} };
  const scope = { module, exports: module.exports, require: requireFrom(file) };
  const names = { ...scope, __filename: file, __dirname: dirname(file) };
  try {
    const run = compileFunction(bundled.code, Object.keys(names), { filename: FILENAME }) as ModuleWrapper;
    run(...Object.values(names));
  } catch (error) {
    const cause = `Loading this file throws: ${messageOf(error).split('\nRequire stack')[0]}`;
    const fix =
      error instanceof ReferenceError
        ? 'If the name is spelt right and needs a page, use it inside a function.'
        : undefined;
    throw new ProjectError({ file, ...placeOf(error, bundled), cause, fix });
  }
  return module.exports;
}
