import { createLayer } from './layer';

let region: HTMLElement | undefined;

/** Tells a screen reader what others can see happen. */
export function announce(message: string): void {
  if (!region?.isConnected) {
    region = createLayer().appendChild(document.createElement('div'));
    region.className = 'visually-hidden';
    region.style.top = '0';
    region.ariaLive = 'polite';
  }
  requestAnimationFrame(() => region?.replaceChildren(message));
}
