import type { Teaser } from '@claspo/common/display/types';
import type { Widget } from '@claspo/common/document/types';
import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { h } from '@claspo/common/dom/h';
import { teaserTexts } from '@claspo/common/i18n/teaserTexts';
import { teaserDesign } from '@claspo/common/theme/teaserDesign';
import cardStyles from '../layouts/card.css';
import barStyles from '../layouts/floatingBar.css';
import launcherStyles from '../layouts/launcher.css';
import pushingBarStyles from '../layouts/pushingBar.css';
import { styleBarClose } from '../layouts/styleBarClose';
import { styleCloseButton } from '../layouts/styleCloseButton';
import { styleLauncher } from '../layouts/styleLauncher';
import { drawTeaser } from '../teaser/drawTeaser';
import type { LiveWidget } from '../widget/LiveWidget';

/**
 * Draws something that belongs to a widget and is no node, with its layout's own styles and none of its behaviour.
 * It fills `root`, whose host lies over the view, and answers with the element that a marketer selects.
 */
export type DrawAccessory = (
  root: ShadowRoot,
  widget: LiveWidget,
  settings: Pick<Widget, 'layout' | 'display'>,
  signal: AbortSignal,
) => HTMLElement;

const OVER_THE_VIEW = `
  .layer.layer { position: absolute; inset: 0; z-index: 2147483646; padding: 0; overflow: visible; pointer-events: none }
  .layer > .card { height: 100%; animation: none; pointer-events: none }
  .close.close { scale: none; cursor: default; pointer-events: auto }`;

const close: DrawAccessory = (root, widget, { layout, display }, signal) => {
  const isBar = layout === 'FLOATING_BAR';
  const button = h('button', { class: 'close', 'aria-label': widget.translate('CLOSE') });
  const edge = display?.position?.startsWith('bottom') ? 'bottom' : 'top';
  const layer = h('div', { class: `layer ${edge}` }, h('div', { class: 'card' }, button));
  const ofLayout = isBar ? [barStyles, display?.pushPage ? pushingBarStyles : ''] : [];
  adoptStyles(root, cardStyles, ...ofLayout, OVER_THE_VIEW);
  root.append(layer);
  styleCloseButton(widget, layer, button, signal);
  if (isBar) styleBarClose(widget, button);
  // The canvas has no backdrop, without which a white cross beside the card could not be seen.
  const standInForBackdrop = (): void => {
    const { offsetTop, offsetHeight } = button;
    const isOnBackdrop = layout === 'DETACHED' && display?.backdrop !== false && offsetTop + offsetHeight / 2 < 0;
    if (isOnBackdrop && button.matches('.bare')) button.style.background = display?.backdrop || 'var(--backdrop)';
  };
  standInForBackdrop();
  // The button is styled anew when the canvas changes its size, as it does for another device.
  addEventListener('resize', standInForBackdrop, { signal });
  return button;
};

const launcher: DrawAccessory = (root, widget, { display }) => {
  const { document, pack } = widget.options;
  const corner = display?.position?.replace('-', ' ');
  const button = h('button', { class: corner, dir: widget.root.dir }, pack.launcherLabel || widget.translate('OPEN'));
  const theme = getComputedStyle(widget.root);
  for (const name of ['--ps-accent', '--ps-on-accent']) button.style.setProperty(name, theme.getPropertyValue(name));
  button.style.fontFamily = widget.root.style.fontFamily;
  adoptStyles(root, launcherStyles, 'button { animation: none; cursor: default }');
  root.append(button);
  if (document.shared.launcher) styleLauncher(button, document.shared.launcher);
  return button;
};

const teaser: DrawAccessory = (root, widget, { display }) => {
  const { document, pack } = widget.options;
  const { tab } = drawTeaser(root, teaserDesign(display?.teaser as Teaser, document.shared), teaserTexts(pack));
  adoptStyles(root, '.teaser { animation: none } button { cursor: default }');
  return tab;
};

export const drawAccessory = { close, launcher, teaser };
