import type { Format } from '../types';
import { parseNumber } from './NUMBER';

export const INTEGER: Format = {
  parse: parseNumber,
  check: (value) => (Number.isSafeInteger(value) ? undefined : 'INTEGER_IS_INVALID'),
};
