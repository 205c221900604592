import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { createElement, type IconNode } from 'lucide';

/** A decorative icon in the text's colour: `icon(Trash2)`, with `Trash2` imported from `lucide`. */
export const icon = (node: IconNode, size = 16): TemplateResult =>
  html`${guard([node, size], () =>
    createElement(node, { width: size, height: size, 'stroke-width': 1.8, 'aria-hidden': 'true' }),
  )}`;
