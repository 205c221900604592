import { detach } from '@claspo/common/dom/detach';
import { h } from '@claspo/common/dom/h';
import type { LiveWidget } from '../widget/LiveWidget';
import { createCard, type Card } from './createCard';
import { keepScrollInside } from './keepScrollInside';
import styles from './modal.css';
import type { CloseModal, Frame, LayoutContext } from './types';
import { watchPage } from './watchPage';

export interface Modal extends Frame, Card {
  host: HTMLElement;
  dialog: HTMLDialogElement;
  /** Gives the page back to the visitor, and leaves the card on it. */
  release(): void;
}

/** A dialog in the top layer, which keeps the focus in and gives it back. `closable`: the visitor may close it. */
export function createModal(widget: LiveWidget, context: LayoutContext, closable: boolean, ...css: string[]): Modal {
  const { embed, page, signal, report, display } = context;
  const dialog = h('dialog', { closedby: !closable && 'none' });
  let beneath: CloseModal | undefined;

  const leave = (): void => {
    if (page.modal === close) page.modal = beneath?.locks ? beneath : undefined;
    close.locks = false;
    dialog.close();
  };
  const close: CloseModal = (): void => {
    leave();
    detach(parts.host);
    report('closed');
  };
  const parts = createCard(widget, context, dialog, 'center', close, styles, ...css);
  const place = (): void => {
    if (page.modal !== close || parts.host.isConnected || !document.body) return;
    dialog.close();
    (embed.parent?.() ?? document.body).append(parts.host);
    dialog.showModal();
  };
  const open = (): void => {
    // The gate lets a second modal through only when it was asked for.
    if (page.modal !== close && !page.modal?.locks) page.modal?.();
    if (page.modal !== close) beneath = page.modal;
    page.modal = close;
    close.locks = !closable;
    place();
    report('showing');
  };

  // On the card and not on a field, which would raise a phone's keyboard unasked.
  parts.card.autofocus = true;
  dialog.onclose = () => {
    if (page.modal !== close || dialog.open) return;
    if (closable) close();
    else dialog.showModal();
  };
  // Selecting text in a field and letting go outside the card also makes a click on the dialog. So does the second
  // half of a double click on what opened it, or on a button whose view has given way to a smaller one.
  dialog.onpointerdown = ({ target }) => {
    const dismisses = closable && display.closeOnBackdrop !== false && target === dialog;
    dialog.onclick = (event) => {
      const isDoubleClick = event.detail > 1;
      if (dismisses && event.target === dialog && !isDoubleClick) close();
    };
  };
  keepScrollInside(dialog);
  watchPage(place, signal);
  signal.addEventListener('abort', leave);
  return { ...parts, dialog, open, close, release: leave };
}
