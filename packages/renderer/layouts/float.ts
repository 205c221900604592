/**
 * Puts `host` on the page, with its `popover` in the top layer. Without the Popover API the layout's styles fix it to
 * the window, and it goes beside the body, whose transform or clipping would otherwise hold it. `parent` goes before both.
 */
export function float(host: HTMLElement, popover: Partial<HTMLElement>, parent?: Element): void {
  (parent ?? (popover.showPopover ? document.body : document.documentElement)).append(host);
  popover.showPopover?.();
}
