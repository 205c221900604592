import type { Format } from '../types';

const ADDRESS =
  /^[^\s@(),.:;<>[\]\\"]+(\.[^\s@(),.:;<>[\]\\"]+)*@([\p{L}\p{M}\d]([\p{L}\p{M}\d-]{0,61}[\p{L}\p{M}\d])?\.)+\p{L}[\p{L}\p{M}\d-]+$/u;
const MAX_LENGTH = 254;

export const EMAIL: Format = {
  // Takes `mailto:` links, `Name <address>` and full-width typing. Only the domain is known to ignore case.
  parse: (value) =>
    typeof value === 'string' && value.length <= MAX_LENGTH
      ? value
          .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
          .normalize('NFKC')
          .replace(/^[^<>]*<([^<>]+)>$/, '$1')
          .trim()
          .replace(/^(mailto:\s*)+/i, '')
          .replace(/@[^@]*$/, (domain) => domain.toLowerCase())
      : value,
  check: (value) =>
    typeof value === 'string' && value.length <= MAX_LENGTH && ADDRESS.test(value) ? undefined : 'EMAIL_IS_INVALID',
};
