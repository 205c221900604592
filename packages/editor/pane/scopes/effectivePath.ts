import { getAtPath } from '@claspo/common/document/propPath';
import type { Environment, NodeProps } from '@claspo/common/document/types';
import { isRecord } from '@claspo/common/utils/objects';

const wordsOf = (key: string): string[] => key.split(/(?=[A-Z])/);

/** Whether setting the style `key` also sets `other`, as `borderWidth` does `borderTopWidth`. */
function covers(key: string, other: string): boolean {
  const [words, otherWords] = [wordsOf(key), wordsOf(other)];
  return (
    words[0] === otherWords[0] &&
    words.includes('Radius') === otherWords.includes('Radius') &&
    words.every((word) => otherWords.includes(word))
  );
}

/**
 * `adaptiveStyles` go over `styles`. Where they hold the style that a control addresses in `styles`, as imported
 * widgets do, only a change made there would be seen.
 */
export function effectivePath(props: NodeProps, environment: Environment, path: readonly string[]): string[] {
  const [list, entry = '', attributesKey = '', key, ...deeper] = path;
  if (list !== 'styles' || !key || deeper.length > 0 || !/^style|StyleAttributes$/.test(attributesKey))
    return [...path];
  const adaptive = ['adaptiveStyles', environment, entry, attributesKey];
  const attributes = getAtPath(props, adaptive);
  const isHeld =
    isRecord(attributes) &&
    Object.entries(attributes).some(([held, value]) => value != null && (covers(held, key) || covers(key, held)));
  return isHeld ? [...adaptive, key] : [...path];
}
