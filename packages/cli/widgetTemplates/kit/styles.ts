import type { ElementStyles } from '@claspo/common/document/types';

/** CSS by its camel-case names. Null takes a style away on mobile. */
export type Styles = Record<string, string | null>;

/** The theme's colours. docs/brand.md says which may be written on which. */
export const color = {
  accent: 'var(--ps-accent)',
  accentAlt: 'var(--ps-accent-alt)',
  accentDeep: 'var(--ps-accent-deep)',
  accentText: 'var(--ps-accent-text)',
  onAccent: 'var(--ps-on-accent)',
  text: 'var(--ps-text)',
  muted: 'var(--ps-muted)',
  surface: 'var(--ps-surface)',
  tint: 'var(--ps-tint)',
  tintStrong: 'var(--ps-tint-strong)',
};

export const gradient = (angle: number, from: string, to: string): string =>
  `linear-gradient(${angle}deg, ${from}, ${to})`;

// The pane edits each side and each corner, so these write longhands.

export const padding = (top: number, sides = top, bottom = top): Styles => ({
  paddingTop: `${top}px`,
  paddingRight: `${sides}px`,
  paddingBottom: `${bottom}px`,
  paddingLeft: `${sides}px`,
});

export const corners = (radius = 'var(--ps-radius)'): Styles => ({
  borderTopLeftRadius: radius,
  borderTopRightRadius: radius,
  borderBottomRightRadius: radius,
  borderBottomLeftRadius: radius,
});

export const centred: Styles = { textAlign: 'center' };

/** From element names and their styles. Nothing when no element has any. */
export function styleList(byElement: Record<string, Styles | undefined>): ElementStyles[] | undefined {
  const entries = Object.entries(byElement).filter(([, styles]) => Object.keys(styles ?? {}).length);
  return entries.length ? entries.map(([element, styleAttributes]) => ({ element, styleAttributes })) : undefined;
}
