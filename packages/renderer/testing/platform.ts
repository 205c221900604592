// What visitor code takes from the browser and jsdom lacks. Behaviour that rests on these is tested in a real browser.
import { PURIFIER } from '@claspo/common/dom/sanitizer';
import DOMPurify from 'dompurify';

function supply(target: object, members: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(members)) if (!(name in target)) Object.assign(target, { [name]: value });
}

class IdleObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
}

if (typeof window !== 'undefined') {
  // With the sanitiser there from the start, markup shows at once.
  Object.assign(window, { [PURIFIER]: DOMPurify });
  supply(window, {
    matchMedia: (media: string) => Object.assign(new EventTarget(), { media, matches: false }),
    ResizeObserver: IdleObserver,
    IntersectionObserver: IdleObserver,
  });
  supply(ShadowRoot.prototype, { adoptedStyleSheets: [] });
  supply(CSSStyleSheet.prototype, { replaceSync() {} });
  supply(Element.prototype, {
    scrollIntoView() {},
    getAnimations: () => [],
    setHTML(this: Element, html: string, { sanitizer }: { sanitizer: { elements: string[]; attributes: string[] } }) {
      this.replaceChildren(
        DOMPurify.sanitize(html, {
          ALLOWED_TAGS: sanitizer.elements,
          ALLOWED_ATTR: sanitizer.attributes,
          RETURN_DOM_FRAGMENT: true,
        }) ?? '',
      );
    },
  });
  supply(HTMLElement.prototype, { showPopover() {}, hidePopover() {} });
  supply(HTMLDialogElement.prototype, {
    showModal(this: HTMLDialogElement) {
      this.open = true;
    },
    close(this: HTMLDialogElement) {
      this.open = false;
      this.dispatchEvent(new Event('close'));
    },
  });
}
