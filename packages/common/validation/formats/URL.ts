import type { Format } from '../types';

function isWebAddress(text: unknown): boolean {
  if (typeof text !== 'string' || !/^https?:\/\/\S+$/i.test(text)) return false;
  try {
    const { hostname, username } = new globalThis.URL(text);
    // A user name is nearly always an email address typed into the wrong field.
    return !username && (/\.[a-z][^.]+\.?$/.test(hostname) || /\/\/(\d+\.){3}\d/.test(text));
  } catch {
    return false;
  }
}

export const URL: Format = {
  parse: (value) =>
    typeof value === 'string' && !value.includes('://') && isWebAddress(`https://${value}`)
      ? `https://${value}`
      : value,
  check: (value) => (isWebAddress(value) ? undefined : 'URL_IS_INVALID'),
};
