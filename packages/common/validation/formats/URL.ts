import type { Format } from '../types';

function isWebAddress(text: unknown): boolean {
  if (typeof text != 'string' || !/^https?:\/\/\S+$/i.test(text)) return false;
  try {
    const { hostname, username } = new globalThis.URL(text);
    // A user name is nearly always an email address typed into the wrong field.
    return !username && /^([^.]+\.)+[^.]{2,}\.?$|^[\d.]+$/.test(hostname) && text.includes('.');
  } catch {
    return false;
  }
}

export const URL: Format = {
  parse: (value) =>
    typeof value == 'string' && !value.includes('://') && isWebAddress(`https://${value}`) ? `https://${value}` : value,
  check: (value) => (isWebAddress(value) ? undefined : 'URL_IS_INVALID'),
};
