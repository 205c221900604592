const INNERMOST_BRACKETS = /\([^()]*\)|\[[^[\]]*\]/g;

/** Answers what a value must be, where it is no selector. Only a browser can parse one; this catches the usual slips. */
export const checkSelector = (value: unknown): string | false => {
  // Escapes, quoted texts and closed brackets may hold anything, so each is replaced by a plain letter.
  let rest = String(value).replace(/\\.|"[^"]*"|'[^']*'/g, 'x');
  while (rest.match(INNERMOST_BRACKETS)) rest = rest.replace(INNERMOST_BRACKETS, 'x');
  const isBlank = typeof value !== 'string' || !value.trim();
  return (isBlank || /[()[\]{}<"';]|[.#](?=[\d\s.#]|$)|[,>+~:]\s*$/.test(rest)) && 'a CSS selector, such as #offer';
};
