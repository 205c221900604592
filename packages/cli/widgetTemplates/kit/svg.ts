import { color } from './styles';

/**
 * A drawing as an address. `$accent` and the like name the theme's colours, which are written in as the widget is
 * drawn or published.
 */
export function svg(width: number, height: number, shapes: string): string {
  const markup = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 ${width} ${height}'>${shapes}</svg>`
    .replace(/\s*\n\s*/g, '')
    .replace(/\$(\w+)/g, (_, name: keyof typeof color) => color[name]);
  return `data:image/svg+xml,${markup.replace(/[<>#%]/g, encodeURIComponent)}`;
}
