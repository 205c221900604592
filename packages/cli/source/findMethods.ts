import type { MethodPlace } from '@claspo/common/build/types';
import { simple } from 'acorn-walk';
import { parseModule } from './syntax';

/** The platform calls these, so no code needs to name them. */
const CALLED_BY_THE_PLATFORM = /Callback$|^(constructor|handleEvent|then|toJSON|toString)$/;

/** The public methods of a part's classes, in the order in which they are written. */
export function findMethods(part: string): MethodPlace[] {
  const methods: MethodPlace[] = [];
  simple(parseModule(part), {
    MethodDefinition({ key, kind, computed, start, end }) {
      if (kind === 'method' && !computed && key.type === 'Identifier' && !CALLED_BY_THE_PLATFORM.test(key.name))
        methods.push({ name: key.name, start, end });
    },
  });
  return methods.sort((one, other) => one.start - other.start);
}
