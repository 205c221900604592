import type { ValidatorFunction } from './types';

/** Posts `{ value }` and reads `{ valid, message }`. Any other answer is a failed check, never a pass. */
export const urlValidator =
  (url: string): ValidatorFunction =>
  async (value: unknown, { signal }) => {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ value }),
      signal,
    });
    const { valid, message } = (await response.json()) as { valid?: unknown; message?: string };
    if (valid === false) return message || false;
    return response.ok && valid === true ? true : 'CHECK_FAILED';
  };
