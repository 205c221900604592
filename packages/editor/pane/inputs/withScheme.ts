/** People type `shop.example/sale` and `help@shop.example`, which a browser would take for paths on the current site. */
export function withScheme(address: string): string {
  const text = address.trim();
  if (/^[^\s/:@]+@[^\s/:@]+\.[^\s/:@]+$/.test(text)) return `mailto:${text}`;
  return /^[\p{L}\d-]+(\.[\p{L}\d-]+)*\.(?!html?\b|php\b|pdf\b)\p{L}{2,}(:\d+)?([/?#]|$)/u.test(text)
    ? `https://${text}`
    : text;
}
