import type { Format } from '../types';

/** Letters of any script, with the apostrophes, hyphens, dots and joiners that names use. */
const NAME = /^(?:[\p{L}\p{M} .,'’‘ʼ`´‐–·・׳״་-]|\u200c|\u200d)+$/u;

export const SYS_NAME: Format = {
  parse: (value) => (typeof value === 'string' ? value.replace(/\s+/g, ' ') : value),
  check(value) {
    const name = String(value);
    if (/\p{N}/u.test(name)) return 'NAME_CONTAINS_NUMBERS';
    // A letter and its marks count as one.
    if (name.replace(/.\p{M}{0,9}/gu, '.').length > 50) return 'MAX_LENGTH_50';
    if (!NAME.test(name) || !/\p{L}/u.test(name)) return 'NAME_CONTAINS_FORBIDDEN_CHARACTERS';
  },
};
