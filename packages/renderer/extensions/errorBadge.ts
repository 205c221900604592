import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { detach } from '@claspo/common/dom/detach';
import { h, setAttributes } from '@claspo/common/dom/h';
import { registry } from '../widget/registry';
import styles from './errorBadge.css';

const styledRoots = new WeakSet<ShadowRoot>();

/** By a rule of its own: not because all around it is hidden, and not while it fades in. */
function isHidden(element: HTMLElement, host: HTMLElement): boolean {
  const { visibility, display, opacity } = getComputedStyle(element);
  const isInvisible = visibility === 'hidden' && getComputedStyle(host).visibility !== 'hidden';
  return display === 'none' || ((isInvisible || opacity === '0') && !element.getAnimations().length);
}

/** Text written into such an element would wipe out its icon. */
const holdsIcon = (element: HTMLElement, host: HTMLElement): boolean =>
  !!element.querySelector('svg,img') ||
  (!element.hasAttribute('aria-live') &&
    (!!element.firstElementChild || !!element.textContent.trim()) &&
    isHidden(element, host));

/** Makes a badge of the element, with `message` below the field. Returns the function that shows or hides it. */
function toBadge(badge: HTMLElement, message: HTMLElement, root: ShadowRoot): (error: string) => void {
  if (!styledRoots.has(root)) adoptStyles(root, styles);
  styledRoots.add(root);
  root.append(message);
  let madeBlock = false;
  return (error) => {
    setAttributes(badge, { 'data-badge': error ? 'on' : 'off', 'aria-hidden': 'true', title: error || null });
    if (error) badge.hidden = false;
    if (error && getComputedStyle(badge).display === 'none') madeBlock = true;
    if (madeBlock) badge.style.display = error ? 'block' : 'none';
  };
}

/** An error element that holds an icon, or that stays hidden, is revealed, and the message gets an element of its own. */
export function installErrorBadge(): void {
  const { bindField } = registry;
  registry.bindField = (host, root, context, control, options, signal) => {
    const tooltip = options.tooltipElement;
    if (!tooltip) return bindField(host, root, context, control, options, signal);

    const message = h('div', { 'data-badge-message': true });
    const hasIcon = holdsIcon(tooltip, host);
    let showBadge = hasIcon ? toBadge(tooltip, message, root) : undefined;
    const tooltipElement = hasIcon ? message : tooltip;
    const field = bindField(host, root, context, control, { ...options, tooltipElement }, signal);
    showBadge?.('');

    const render = (): void => {
      const isShown = control.touched && !!control.failure;
      // Many components hide the element only while there is no error, so an empty one is judged when there is one.
      if (!showBadge && isShown && isHidden(tooltip, host)) {
        setAttributes(message, { id: tooltip.id, 'aria-live': 'polite' });
        setAttributes(tooltip, { id: null, 'aria-live': null });
        showBadge = toBadge(tooltip, message, root);
      }
      if (showBadge && !hasIcon) {
        if (message.textContent !== tooltip.textContent) message.textContent = tooltip.textContent;
        tooltip.textContent = '';
      }
      showBadge?.(isShown ? message.textContent : '');
    };
    control.on('statusChanged', render, signal);
    signal.addEventListener('abort', () => {
      detach(message);
      showBadge?.('');
    });
    return field;
  };
}
