import type { Css } from './Restyler';

const sides = (kind: string, block: number, inline: number): Css => ({
  [`${kind}Top`]: `${block}px`,
  [`${kind}Right`]: `${inline}px`,
  [`${kind}Bottom`]: `${block}px`,
  [`${kind}Left`]: `${inline}px`,
});

export const padding = (block: number, inline: number): Css => sides('padding', block, inline);

export const NO_MARGIN = sides('margin', 0, 0);

export const NO_SIZE: Css = { width: 'auto', minWidth: null, maxWidth: null, height: 'auto', minHeight: null };

export const flex = (grow: number, basis: string): Css => ({
  flexGrow: String(grow),
  flexShrink: '1',
  flexBasis: basis,
});

export const corners = (radius: string): Css => ({
  borderTopLeftRadius: radius,
  borderTopRightRadius: radius,
  borderBottomRightRadius: radius,
  borderBottomLeftRadius: radius,
});
