import type { Format } from '../types';

export const ACCEPTED: Format = {
  checksEmpty: true,
  check: (value) => (/^(true|1|yes|on)$/i.test(String(value)) ? undefined : 'NOT_ACCEPTED'),
};
