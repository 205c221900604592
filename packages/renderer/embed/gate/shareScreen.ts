import { detach } from '@claspo/common/dom/detach';
import { focused } from '../../layouts/focused';
import type { Frame } from '../../layouts/types';
import type { Embed } from '../types';
import { ancestorsOf, findFocusTrap, findPageModal, isNativeModal, isRendered, isWidgetLayer } from './findPageModal';
import { keepEventsFromModal } from './keepEventsFromModal';
import { POLL_MS } from './signs';
import type { GateContext, Screen } from './types';
import { watchTyping } from './watchTyping';

/** A modal may take the focus this long after it has appeared, at the end of its transition. */
const OPENING_MS = 1000;

/** Fields are drawn anew when they move, so the focus goes to the one that has taken the old one's place. */
function refocus([field, ...around]: Element[]): void {
  if (!field) return;
  const component = around.find((element) => element.isConnected);
  const target = field.isConnected ? field : component?.shadowRoot?.querySelector(field.localName);
  (target as HTMLElement | null | undefined)?.focus();
}

/**
 * Shares the screen with the page's modals, other widgets and a visitor who types. A widget that must show over a modal
 * of the page moves inside it: there no focus trap fights it and no click is "outside", and the top layer still draws it
 * over everything.
 */
export function shareScreen(frame: Frame, { embed, page, signal }: GateContext): Screen {
  const hosts = [frame.host, frame.buttonHost].flatMap((host) => host ?? []);
  const typedIn = watchTyping(signal);
  /** The modal that the widget stands in. */
  let home: Element | undefined;
  /** Where a focus trap was found. Looking again would disturb it, so that waits until the focus has left. */
  let trap: Element | undefined;
  /** Set while the widget has stepped aside. */
  let aside: { elements: HTMLElement[]; reason: Embed['reason'] } | undefined;
  /** The field of the widget that the visitor was last in, and what is around it. */
  let lastField: Element[] = [];
  let keepsFocusUntil = 0;

  const isOnPage = (): boolean => hosts.some((host) => host.isConnected);
  const isModal = (): boolean => page.modal === frame.close;
  const isOwn = (path: EventTarget[]): boolean => hosts.some((host) => path.includes(host));

  /** Answers whether the focus is in the widget. */
  const noteFocus = (): boolean => {
    const focus = ancestorsOf(focused());
    if (isOwn(focus)) lastField = focus;
    return isOwn(focus);
  };

  const findModal = (): Element | undefined => {
    const modal = findPageModal();
    if (modal) return modal;
    const focus = focused();
    const stillHolds = trap && isRendered(trap) && (focus === document.body || ancestorsOf(focus).includes(trap));
    if (!stillHolds) trap = findFocusTrap();
    // Something stopped the probe, but took no focus: that is no trap.
    if (trap === document.body) trap = undefined;
    return trap;
  };

  const stepAside = (): void => {
    if (aside) return;
    // A modal keeps its backdrop, so that a locker still covers the page.
    const elements = hosts.flatMap(
      (host) => host.shadowRoot?.querySelector<HTMLElement>(isModal() ? '.card' : '.layer,button') ?? [],
    );
    aside = { elements, reason: embed.reason };
    for (const { style } of elements) style.setProperty('display', 'none', 'important');
    embed.reason = 'another-modal';
  };
  const stepBack = (): void => {
    if (!aside) return;
    for (const { style } of aside.elements) style.removeProperty('display');
    if (embed.reason === 'another-modal') embed.reason = aside.reason;
    if (isModal()) aside.elements[0]?.focus();
    aside = undefined;
  };

  const setHome = (modal: Element | undefined): void => {
    stepBack();
    home = modal;
    homeSize.disconnect();
    if (home) homeSize.observe(home);
    for (const host of hosts) {
      if (home || host.parentNode !== document.body) detach(host);
      // A modal marks all that was outside it when it opened.
      host.removeAttribute('aria-hidden');
      host.removeAttribute('inert');
    }
  };

  const moveTo = (modal: Element | undefined, field: Element[]): void => {
    setHome(modal);
    frame.open();
    refocus(field);
    keepsFocusUntil = noteFocus() ? performance.now() + OPENING_MS : 0;
  };

  /** `pressed`: the path of a press on the widget. */
  const keepUsable = (pressed?: Element[]): void => {
    if (!isOnPage()) return stepBack();
    // A modal that is taken off the page takes the widget along, which then comes back without its focus.
    const interrupted = typedIn() === lastField[0] && lastField.length > 0 ? lastField : undefined;
    const hasFocus = noteFocus();
    const isTyping = !!typedIn() && typedIn() === lastField[0];
    const field = pressed ?? (isTyping || hasFocus ? lastField : []);
    if (home && !isRendered(home)) moveTo(undefined, pressed ?? interrupted ?? field);

    // Under a box or a bar the page is in use, and is probed only when the visitor is at work in the widget.
    const probes = !home && (isModal() || pressed || (isTyping && !hasFocus));
    const modal = findPageModal() ?? (probes ? findFocusTrap(isModal() ? frame.dialog : undefined) : undefined);
    if (!modal || ancestorsOf(home ?? null).includes(modal)) {
      if (!hasFocus && performance.now() < keepsFocusUntil) refocus(lastField);
      else if (!hasFocus) lastField = [];
      stepBack();
    } else if (pressed || isTyping || (isModal() && !isNativeModal(modal))) moveTo(modal, field);
    else stepAside();
  };

  // A modal that closes takes the widget out of sight, which this hears of before the next paint.
  const homeSize = new ResizeObserver(() => keepUsable());

  return {
    hold() {
      if (isOnPage()) return;
      // A locked part of the page lies under every modal, and must be covered by the time its tab is looked at.
      if (hosts.length) {
        if (document.hidden) return 'page-hidden';
        // A visitor who types is spared the probe for a focus trap.
        if (page.modal || (typedIn() ? findPageModal() : findModal())) return 'another-modal';
      }
      if (typedIn()) return 'visitor-typing';
    },

    prepare(asked) {
      if (!hosts.length || (isOnPage() && (!asked || isModal()) && !aside)) return;
      // A popup closes another widget's. A box would be out of reach under it.
      const otherWidget = page.modal && !frame.dialog && ancestorsOf(focused()).filter(isWidgetLayer).pop();
      const stays = home && isOnPage() && !aside;
      if (!stays) setHome(asked ? otherWidget || findModal() : undefined);
    },

    watch(review) {
      if (signal.aborted) return;
      const check = (): void => {
        if (!signal.aborted) review();
        if (!signal.aborted) keepUsable();
      };
      const options = { capture: true, signal };
      const onPress = (event: Event): void => {
        const path = event.composedPath();
        const before = home;
        lastField = [];
        if (isOwn(path)) keepUsable(ancestorsOf(path[0] as Element));
        // The press began outside the modal, which would close for it.
        if (home !== before) event.stopPropagation();
      };
      const timer = setInterval(check, POLL_MS);
      addEventListener('visibilitychange', check, options);
      addEventListener('pointerdown', onPress, options);
      // A modal takes the focus as it opens, and is left to finish first. A probe's event is not trusted.
      addEventListener('focusin', ({ isTrusted }) => isTrusted && setTimeout(check), options);
      addEventListener('input', noteFocus, options);
      keepEventsFromModal(frame, () => !!home, signal);
      embed.parent = () => (home?.isConnected ? home : undefined);
      signal.addEventListener('abort', () => {
        clearInterval(timer);
        homeSize.disconnect();
        embed.parent = undefined;
      });
    },
  };
}
