import { toText } from '../../utils/toText';
import type { Format } from '../types';

const SHAPE = /^(?:tel:)?([\p{Nd}\p{Pd}\p{Cf}\s+＋()（）./]+)(?:(?:ext\.?|x|#)\s*\d+)?$/iu;
const FEWEST_DIGITS = 5;
/** Those of E.164, after the two zeros for abroad. */
const MOST_DIGITS = 17;

/** Only the shape of a number, for any field. The phone field goes on to check that the number exists. */
export const PHONE: Format = {
  check(value) {
    const digits = SHAPE.exec(toText(value))?.[1]?.match(/\p{Nd}/gu)?.length ?? 0;
    return digits < FEWEST_DIGITS || digits > MOST_DIGITS ? 'PHONE_INVALID_NUMBER' : undefined;
  },
};
