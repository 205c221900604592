/** Fonts are never fetched, so a bare family name gets the system's font behind it. */
export const fontStack = (family: unknown): string | undefined =>
  family && typeof family === 'string'
    ? /[,"']|^(serif|sans-serif|monospace|inherit|system-ui)$/.test(family)
      ? family
      : `"${family}",system-ui,sans-serif`
    : undefined;
