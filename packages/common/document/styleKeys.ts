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

/** Whether two styles set the same thing, so that the later one wins. */
export const overlaps = (key: string, other: string): boolean => covers(key, other) || covers(other, key);
