import { svg } from './svg';

/** Lines on a grid of 24. */
const OUTLINES = {
  tick: 'm5 13 4 4 10-10',
  bell: 'M5 17h14l-2-3v-4a5 5 0 0 0-10 0v4zM10 20.5h4',
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3M12 15v1.5',
  letter: 'M3 6h18v13H3zM3 7l9 7 9-7',
  speech: 'M4 5h16v11h-9l-4 4v-4H4zM8 9h8M8 12h5',
  phone: 'M5 4h4l1.5 4.5-2 1.5a11 11 0 0 0 5.5 5.5l1.5-2L20 15v4c-8 2-17-7-15-15z',
  van: 'M4 17H2V6h12v11h-4M14 9h4l4 4v4h-2M5 17.5a2 2 0 1 0 4 0 2 2 0 1 0-4 0M15.5 17.5a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
  tag: 'M4 4h8l9 9-8 8-9-9zM8.5 8.5h.01',
};

/** A line icon on a disc. */
export const icon = (name: keyof typeof OUTLINES, disc = '$accent', line = '$onAccent'): string =>
  svg(
    44,
    44,
    `<circle cx='22' cy='22' r='22' fill='${disc}'/>
    <path transform='translate(10 10)' d='${OUTLINES[name]}' fill='none' stroke='${line}' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'/>`,
  );
