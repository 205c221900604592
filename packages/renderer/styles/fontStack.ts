/** Fonts are never fetched, so a bare family name gets the system's font behind it. */
export function fontStack(family: unknown): string | undefined {
  if (!family || typeof family !== 'string') return undefined;
  const isStackOrKeyword = /[,"']|^(serif|sans-serif|monospace|inherit|system-ui)$/.test(family);
  return isStackOrKeyword ? family : `"${family}",system-ui,sans-serif`;
}
