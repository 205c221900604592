import type { TeaserDesign, TeaserTexts } from '@claspo/common/display/types';
import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { h, setAttributes } from '@claspo/common/dom/h';
import styles from './teaser.css';

const SVG = 'http://www.w3.org/2000/svg';
const CROSS = 'M7 7l10 10M17 7 7 17';

export interface DrawnTeaser {
  tab: HTMLElement;
  openButton: HTMLButtonElement;
  /** Holds the text. */
  label: HTMLElement;
  dismissButton: HTMLButtonElement;
  /** Says that the widget could not be fetched. */
  note: HTMLElement;
}

function drawIcon(outline: string): SVGElement {
  const [svg, path] = [document.createElementNS(SVG, 'svg'), document.createElementNS(SVG, 'path')];
  setAttributes(svg, { viewBox: '0 0 24 24', 'aria-hidden': 'true' });
  path.setAttribute('d', outline);
  svg.append(path);
  return svg;
}

/** Fills `root` with a teaser that does nothing yet. */
export function drawTeaser(root: ShadowRoot, design: TeaserDesign, texts: TeaserTexts): DrawnTeaser {
  const label = h('bdi', {}, texts.text);
  const openButton = h('button', { class: 'open', id: 'open', 'aria-haspopup': 'dialog' }, label);
  // The description tells it from the page's other buttons of that name.
  const dismissButton = h(
    'button',
    { class: 'dismiss', 'aria-label': texts.dismiss, 'aria-describedby': 'open' },
    drawIcon(CROSS),
  );
  const note = h('div', { class: 'note', 'aria-live': 'polite' });
  const attributes = { class: `teaser ${design.classes}`, lang: texts.language, dir: texts.rtl ? 'rtl' : 'ltr' };
  const tab = h('div', attributes, openButton, note);

  if (design.icon) openButton.prepend(drawIcon(design.icon));
  if (design.dismissible) openButton.after(dismissButton);
  for (const [name, value] of Object.entries(design.style)) tab.style.setProperty(name, value);
  adoptStyles(root, styles);
  root.append(tab);
  return { tab, openButton, label, dismissButton, note };
}
