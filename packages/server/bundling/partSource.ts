import type { Build } from '@claspo/common/build/types';
import { runtimePart } from './joinBundle';

/**
 * An expression for the default export of a runtime part that needs nothing of the core, as a loader's parts do. The
 * object around the export is left out where the code has one of its usual shapes.
 */
export function partSource(build: Build, name: string): string {
  const { code } = runtimePart(build, name);
  const [, bare] = /^\(\)=>\(\{default:(.*)\}\)$/s.exec(code) ?? [];
  if (bare) return `(${bare})`;
  const [, setUp, last] = /^(\(\)=>\{.*return)\{default:(.*)\}\}$/s.exec(code) ?? [];
  return last ? `(${setUp} ${last}})()` : `(${code})().default`;
}
