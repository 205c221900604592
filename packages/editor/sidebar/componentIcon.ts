import { icon } from '@popsmith/ui/icon';
import { html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { Puzzle } from 'lucide';

const hideBroken = (event: Event): void => {
  (event.target as HTMLElement).hidden = true;
};

/** A URL or SVG markup. As an image it can run nothing; where it cannot be fetched, a puzzle piece shows. */
export function componentIcon(source: string | undefined, size: number): TemplateResult {
  const markup = source?.trimStart().startsWith('<')
    ? source.replace(/<svg(?![^>]*xmlns=)/, '<svg xmlns="http://www.w3.org/2000/svg"')
    : undefined;
  const url = markup ? `data:image/svg+xml,${encodeURIComponent(markup)}` : source;
  const image = url && html`<img alt="" draggable="false" loading="lazy" src=${url} @error=${hideBroken} />`;
  return html`<span class="glyph" style=${styleMap({ '--size': `${size}px` })}>${image}${icon(Puzzle, size)}</span>`;
}
