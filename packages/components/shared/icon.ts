import { setAttributes } from '@claspo/common/dom/h';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** A 24×24 line drawing in the text's colour, hidden from screen readers. */
export function icon(path: string): SVGElement {
  const svg = document.createElementNS(SVG_NAMESPACE, 'svg');
  const line = document.createElementNS(SVG_NAMESPACE, 'path');
  setAttributes(svg, {
    viewBox: '0 0 24 24',
    width: 20,
    height: 20,
    fill: 'none',
    stroke: 'currentColor',
    'stroke-width': 2,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    'aria-hidden': 'true',
  });
  line.setAttribute('d', path);
  svg.append(line);
  return svg;
}
