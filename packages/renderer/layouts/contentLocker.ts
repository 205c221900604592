import { detach } from '@claspo/common/dom/detach';
import { h } from '@claspo/common/dom/h';
import type { LiveWidget } from '../widget/LiveWidget';
import styles from './contentLocker.css';
import { createCard } from './createCard';
import { createModal } from './createModal';
import { float } from './float';
import type { Frame, LayoutContext, LayoutFunction } from './types';
import { watchPage } from './watchPage';

/** The padding and margin around the card. */
const SPACE = 48;

/** Once the lead is in, the content is free and the last view stays until the visitor closes it. */
function onUnlock(widget: LiveWidget, layer: HTMLElement, closeButton: HTMLElement, release: () => void): void {
  const unlock = (): void => {
    layer.classList.add('unlocked');
    closeButton.hidden = false;
    release();
  };
  widget.events.on('CONTACT_DATA_SUBMIT', unlock);
  widget.events.on('sentEarlier', unlock);
}

function lockPage(widget: LiveWidget, context: LayoutContext): Frame {
  const modal = createModal(widget, context, !!context.display.closeIcon, styles);
  const { dialog, host, card } = modal;
  const { embed, page, display, signal, report } = context;
  let unlocked = false;

  onUnlock(widget, dialog, modal.closeButton, () => {
    modal.release();
    if (!host.isConnected) return;
    unlocked = true;
    dialog.setAttribute('popover', 'manual');
    dialog.showPopover?.();
    card.focus();
  });

  // A browser that does not know `closedby` would close the dialog, and paint the page before it is opened again.
  const holdOnEscape = (event: KeyboardEvent): void => {
    const isForLocker = event.target === document.body || event.composedPath().includes(dialog);
    if (event.key === 'Escape' && page.modal === modal.close && isForLocker) event.preventDefault();
  };
  if (!display.closeIcon) {
    addEventListener('keydown', holdOnEscape, { capture: true, signal });
    dialog.oncancel = (event) => {
      if (event.target === dialog) event.preventDefault();
    };
  }

  return {
    ...modal,
    open() {
      if (!unlocked) return modal.open();
      if (!host.isConnected) float(host, dialog, embed.parent?.());
      report('showing');
    },
  };
}

function lockPart(widget: LiveWidget, context: LayoutContext, selector: string): Frame {
  // A bad selector throws here, where it is caught, and not at each change of the page.
  document.querySelector(selector);
  const { signal, report } = context;
  const layer = h('div', { role: 'region' });
  let open = false;
  let unlocked = false;
  let target: HTMLElement | null = null;
  let growth: Animation | undefined;

  const release = (): void => {
    resizes.disconnect();
    growth?.cancel();
    target?.removeAttribute('inert');
  };
  const close = (): void => {
    open = false;
    release();
    target = null;
    detach(host);
    report('closed');
  };
  const { host, card, closeButton } = createCard(widget, context, layer, 'center', close, styles);

  const cover = (): void => {
    if (!target || unlocked) return;
    const { style } = layer;
    style.width = `${target.offsetWidth}px`;
    // Content shorter than the form makes room for it. An animation does so without touching the page's styles.
    const minHeight = `${card.offsetHeight + SPACE}px`;
    growth?.cancel();
    growth = target.animate({ minHeight: [minHeight, minHeight] }, { fill: 'forwards' });
    style.height = `${target.offsetHeight}px`;
    style.translate = '';
    const from = layer.getBoundingClientRect();
    const to = target.getBoundingClientRect();
    style.translate = `${to.x - from.x}px ${to.y - from.y}px`;
  };
  // In the next frame, since covering may itself resize what is observed.
  const resizes = new ResizeObserver(() => requestAnimationFrame(cover));

  const place = (): void => {
    if (!open || unlocked) return;
    const found = document.querySelector<HTMLElement>(selector);
    if (found !== target || (found && !host.isConnected)) {
      release();
      detach(host);
      target = found;
      if (target) {
        target.setAttribute('inert', '');
        target.before(host);
        cover();
        for (const element of [target, card, document.body]) resizes.observe(element);
      }
    }
    report(target ? 'showing' : 'no-place');
  };

  onUnlock(widget, layer, closeButton, () => {
    unlocked = true;
    release();
  });
  watchPage(place, signal);
  signal.addEventListener('abort', () => {
    unlocked = true;
    release();
  });
  return {
    open() {
      open = true;
      place();
    },
    close,
  };
}

/** Covers a part of the page, or all of it, until the form is sent. */
export const contentLocker: LayoutFunction = (widget, context) => {
  const { lockSelector, closeIcon = false } = context.display;
  const locked = { ...context, display: { ...context.display, closeIcon } };
  return lockSelector && !/^(html|body)$/.test(lockSelector)
    ? lockPart(widget, locked, lockSelector)
    : lockPage(widget, locked);
};
