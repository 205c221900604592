/** Splits at `separator`, but not inside parentheses or quotes. */
export function splitCss(css: string, separator: ',' | ' '): string[] {
  const parts = [''];
  let depth = 0;
  for (const token of css.match(/"(?:\\.|[^"])*"|'[^']*'|[^]/g) ?? []) {
    if (token === '(') depth++;
    if (token === ')') depth--;
    if (token === separator && !depth) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}
