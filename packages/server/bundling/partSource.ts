import type { Build } from '@claspo/common/build/types';
import { runtimePart } from './joinBundle';

/**
 * An expression for the default export of a runtime part that needs nothing of the core, as a loader's parts do. Where
 * the export is all there is to the part, its wrapping is left out.
 */
export function partSource(build: Build, name: string): string {
  const { code } = runtimePart(build, name);
  const [, bare] = /^\(\)=>\(\{default:(.*)\}\)$/s.exec(code) ?? [];
  return bare ? `(${bare})` : `(${code})().default`;
}
