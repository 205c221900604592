import { BUTTON_ICONS } from '../display/icons';
import type { Teaser, TeaserDesign, TeaserPosition } from '../display/types';
import type { Shared } from '../document/types';
import { fontIdsIn } from '../fonts/families';
import { own } from '../utils/objects';
import { paletteOf } from './palette';
import { withLiteralColors } from './resolveTheme';

const isAtSide = (position?: TeaserPosition): boolean => position === 'left' || position === 'right';

type Look = Required<Pick<Teaser, 'color' | 'background' | 'size' | 'radius' | 'offset'>>;

/** The look of a teaser that sets nothing but its position: a pill in a corner, or a tab on the side of the window. */
export const plainTeaser = (position?: TeaserPosition): Look => ({
  color: 'var(--ps-on-accent)',
  background: 'var(--ps-accent)',
  size: 44,
  radius: isAtSide(position) ? 12 : 48,
  offset: isAtSide(position) ? 0 : 16,
});

/** Works out a teaser's look against the theme, for the canvas and at publish. */
export function teaserDesign(teaser: Teaser, { cssVars, textFontFamily }: Shared): TeaserDesign {
  const position = teaser.position || 'bottom-left';
  const plain = plainTeaser(position);
  const palette = paletteOf(cssVars);
  const pixels = (key: 'size' | 'radius' | 'offset'): number => {
    const value = teaser[key];
    return typeof value === 'number' ? value : plain[key];
  };
  const [size, offset] = [pixels('size'), pixels('offset')];
  return {
    classes: [position.replace('-', ' '), isAtSide(position) && 'side', offset === 0 && 'attached']
      .filter(Boolean)
      .join(' '),
    style: {
      color: withLiteralColors(teaser.color || plain.color, palette),
      background: withLiteralColors(teaser.background || plain.background, palette),
      'font-size': `${Math.round(Math.min(Math.max(size * 0.34, 13), 22))}px`,
      // A web font comes with the widget, so the teaser would change its letters after the first press.
      ...(textFontFamily && !fontIdsIn(textFontFamily).length && { 'font-family': textFontFamily }),
      '--size': `${size}px`,
      '--radius': `${Math.min(pixels('radius'), offset === 0 ? size / 3 : size / 2)}px`,
      '--offset': `${offset}px`,
    },
    icon: own(BUTTON_ICONS, teaser.icon ?? ''),
    dismissible: teaser.dismissible !== false,
  };
}
