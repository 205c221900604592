import { minify as terser } from 'terser';
import { toPartExpression } from '../source/toPartExpression';
import { hashOf } from '../support/files';
import type { Cache } from './Cache';
import type { Compiled, Job } from './jobs';

type Minified = Pick<Compiled, 'code' | 'map' | 'exports' | 'imports'>;

/** An assignment to a global is something that the minifier neither drops nor looks through. */
const HOLDER = 'part=';

const LETTERS = 'etnsoiralcdhupmfgvbywkxEjqzSACITLONMVPDRFWHGUKBJXZQY_$';

/** One order of names for all parts, so that code which several of them carry is the same text, and gzips away. */
const nthName = (n: number): string =>
  LETTERS.charAt(n % LETTERS.length) + (n < LETTERS.length ? '' : nthName(Math.floor(n / LETTERS.length) - 1));

export function minify(bundled: { job: Job; code: string; map?: string }, cache: Cache): Promise<Minified> {
  const { job, map } = bundled;
  return cache.remember(['minified', job.kind, hashOf(bundled.code, map ?? '')], async () => {
    const part = job.kind === 'lazy' ? undefined : toPartExpression(bundled.code);
    const result = await terser(part ? HOLDER + part.code : bundled.code, {
      ecma: 2020,
      module: true,
      compress: { passes: part ? 3 : 1, keep_fargs: false },
      mangle: { nth_identifier: { get: nthName } },
      format: { comments: /@license|^!/, wrap_func_args: false },
      sourceMap: map ? { content: map, includeSources: true } : false,
    });
    const code = result.code ?? '';
    return {
      value: {
        code: part ? code.replace(HOLDER, '').replace(/;$/, '') : code,
        map: result.map as string | undefined,
        exports: part?.exports ?? [],
        imports: part?.imports ?? [],
      },
      inputs: [],
    };
  });
}
