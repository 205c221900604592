// Injected where a component is loaded in Node for its manifest, so that top-level code which touches the page is harmless.
const anything = /* @__PURE__ */ new Proxy(function () {}, {
  get(target, key) {
    if (key === 'prototype') return target.prototype;
    if (key === Symbol.toPrimitive) return () => '';
    if (key === Symbol.iterator) return () => [].values();
    return anything;
  },
  set: () => true,
  apply: () => anything,
  construct: () => anything,
});

export {
  anything as window,
  anything as self,
  anything as document,
  anything as navigator,
  anything as location,
  anything as history,
  anything as screen,
  anything as console,
  anything as localStorage,
  anything as sessionStorage,
  anything as customElements,
  anything as matchMedia,
  anything as getComputedStyle,
  anything as addEventListener,
  anything as requestAnimationFrame,
  anything as setTimeout,
  anything as setInterval,
  anything as fetch,
  anything as CSS,
  anything as CSSStyleSheet,
  anything as DOMParser,
  anything as Document,
  anything as Element,
  anything as HTMLElement,
  anything as HTMLInputElement,
  anything as HTMLTemplateElement,
  anything as SVGElement,
  anything as FontFace,
  anything as Audio,
  anything as Image,
  anything as Node,
  anything as ShadowRoot,
  anything as IntersectionObserver,
  anything as MutationObserver,
  anything as ResizeObserver,
};
