import { safeUrl } from '@claspo/common/utils/safeUrl';

/** An address as people paste it, also without its scheme or as a bare email address. Nothing if it is unsafe. */
export function webAddress(typed: string | null | undefined): string | undefined {
  const text = typed?.trim() ?? '';
  const isPathOrHasScheme = /^(\/|[a-z]+:)/i.test(text);
  if (!text || isPathOrHasScheme) return safeUrl(text);
  const scheme = /^[^/]+@/.test(text) ? 'mailto:' : 'https://';
  return safeUrl(scheme + text);
}
