import { h } from '@claspo/common/dom/h';
import { range } from '@claspo/common/utils/range';

const PIECES = 28;

/** A burst from the middle of the game. Under reduced motion it stays invisible. */
export function confetti(): HTMLElement {
  const pieces = range(PIECES).map(() => {
    const piece = h('i');
    piece.style.setProperty('--x', `${Math.random() * 320 - 160}px`);
    piece.style.setProperty('--y', `${Math.random() * 240 - 170}px`);
    piece.style.setProperty('--spin', `${Math.random() * 4 - 2}turn`);
    return piece;
  });
  return h('div', { class: 'confetti' }, ...pieces);
}
