import { h } from '@claspo/common/dom/h';

// All are in pixels. A letter's width is a generous guess, which holds before the fonts have come.
const LETTER_WIDTH = 7.5;
const WIDE_LETTER = /[\u2e80-\ud7af]/g;
const COLUMN_PADDING = 10;
const NARROWEST_COLUMN = 44;
const ROOMY_COLUMN = 96;
const QUESTION_WIDTH = 112;

const widthOf = (word: string): number => word.replace(WIDE_LETTER, '..').length * LETTER_WIDTH + COLUMN_PADDING;

/** A scale's letters are smaller than a heading's. */
const SCALE_SHARE = 0.85;

function layoutFor(width: number, columnsWidth: number): string {
  if (width >= QUESTION_WIDTH + columnsWidth) return 'table';
  return width >= columnsWidth * SCALE_SHARE ? 'scale' : 'list';
}

/**
 * Shows the grid as a table where each heading's longest word fits its column. With less room each question has its
 * choices below it, side by side or as a list. That depends on the labels, so no container query could say it.
 */
export function fitColumns(grid: HTMLElement, labels: string[]): ResizeObserver {
  const needed = Math.max(NARROWEST_COLUMN, ...labels.flatMap((label) => label.split(/\s/)).map(widthOf));
  // It has no height, so the change of layout does not call the observer again.
  const ruler = h('div');
  const observer = new ResizeObserver(() => {
    const width = ruler.offsetWidth;
    const roomy = Math.min(ROOMY_COLUMN, (width * 0.6) / labels.length);
    grid.className = layoutFor(width, needed * labels.length);
    grid.style.setProperty('--column-width', `${Math.max(needed, roomy)}px`);
  });
  grid.style.setProperty('--columns', String(labels.length));
  grid.className = 'table';
  grid.prepend(ruler);
  observer.observe(ruler);
  return observer;
}
