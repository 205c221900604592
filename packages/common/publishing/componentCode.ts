import type { Build } from '../build/types';
import { own } from '../utils/objects';

/** All of a component's code: what visitors get, at once or later, and what the server runs. */
export function codeOf(name: string, { components, files }: Build): string {
  const { part, serverCode } = own(components, name) ?? {};
  const lazyCode = (part?.files ?? []).map((path) => new TextDecoder().decode(own(files, path)));
  return [part?.code, serverCode, ...lazyCode].join('\n');
}
