/** The key code of a key that an input method has taken. */
const TAKEN_BY_INPUT_METHOD = 229;

/**
 * Whether the key belongs to an input method, as the Enter that accepts a Japanese word does. Safari ends the
 * composition before it reports that key, so only the key code tells.
 */
export const isComposing = (event: KeyboardEvent): boolean =>
  // eslint-disable-next-line no-restricted-properties
  event.isComposing || event.keyCode === TAKEN_BY_INPUT_METHOD;
