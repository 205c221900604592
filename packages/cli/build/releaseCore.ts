import type { Part } from '@claspo/common/build/types';
import { dropExports } from '../source/dropExports';
import { findMethods } from '../source/findMethods';
import type { Compiled } from './jobs';

/** A release's own lines use it. */
const ALWAYS_KEPT = ['registry'];

/** The core as releases carry it: without the names that none of the parts beside it imports. */
export function releaseCore(core: Part, parts: Compiled[]): Part {
  const wanted = new Set([...ALWAYS_KEPT, ...parts.flatMap(({ imports }) => imports)]);
  const code = wanted.has('*') ? core.code : dropExports(core.code, (name) => wanted.has(name));
  return { ...core, code, methods: findMethods(code) };
}
