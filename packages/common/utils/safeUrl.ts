/** The address as given, if following it cannot run script. */
export function safeUrl(url: unknown): string | undefined {
  try {
    if (url && typeof url === 'string' && /^(https?|mailto|tel|sms):$/.test(new URL(url, 'https://host').protocol))
      return url;
  } catch {
    // Not an address at all.
  }
}
