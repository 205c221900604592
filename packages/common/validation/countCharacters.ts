/**
 * A flag, or a character with what attaches to it: an Indic conjunct, a joined emoji, a mark, a skin tone, a tag.
 * The attachments are bounded, so that a length limit also limits what is stored.
 */
const CHARACTER =
  /\p{Regional_Indicator}{2}|\r\n|[^](?:[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]\u200d?\p{L}|\u200d\p{Extended_Pictographic}?|[\p{M}\p{Emoji_Modifier}\u0e33\u0eb3\u200c\uff9e\uff9f\u{e0020}-\u{e007f}]){0,30}/gu;

/**
 * Counts characters as a reader does. `Intl.Segmenter` is missing from Firefox 115 and differs between versions
 * elsewhere, and browser and server must agree.
 */
export const countCharacters = (text: string): number => text.match(CHARACTER)?.length ?? 0;
