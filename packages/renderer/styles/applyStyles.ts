import type { ElementStyles, Shared, StyleAttributes } from '@claspo/common/document/types';
import { detach } from '@claspo/common/dom/detach';
import { h } from '@claspo/common/dom/h';
import { own } from '@claspo/common/utils/objects';
import { fontStack } from './fontStack';

const PX_PER_REM = 16;

/** `rem` would follow the host page's root font size. What stands inside `url()` is left as it is. */
const remsToPixels = (css: string): string =>
  css.replace(/url\([^)]*\)|(\d*\.?\d+)rem\b/g, (match, size?: string) => (size ? `${+size * PX_PER_REM}px` : match));

/** Sets each attribute that is CSS and returns the names set. `setProperty` takes one value, so none can add a rule. */
export function setCss(
  style: CSSStyleDeclaration,
  attributes: StyleAttributes | null | undefined,
  priority?: string,
): string[] {
  return Object.entries(attributes ?? {}).flatMap(([key, value]) => {
    if (key.startsWith('_') || (typeof value !== 'string' && typeof value !== 'number')) return [];
    const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    const css = key === 'fontFamily' ? fontStack(value) : remsToPixels(String(value));
    style.setProperty(name, css ?? '', priority);
    return name;
  });
}

/** Styles a component's host and its `cl-element`s. Returns the function that takes it all off again. */
export function applyStyles(root: ShadowRoot, entries: ElementStyles[], shared: Shared): () => void {
  const undo: (() => void)[] = [];
  let sheet: CSSStyleSheet | undefined;

  /** For Safari before 16.4, which cannot construct a sheet. */
  const addStyleElement = (selector: string, attributes: StyleAttributes | null | undefined): void => {
    const { style } = h('div');
    setCss(style, attributes, 'important');
    const element = root.appendChild(h('style', {}, `${selector}{${style.cssText}}`));
    undo.push(() => detach(element));
  };

  // Hover and placeholder have no inline form.
  const addRule = (selector: string, attributes: StyleAttributes | null | undefined): void => {
    if (!Object.keys(attributes ?? {}).length) return;
    if (!root.adoptedStyleSheets) return addStyleElement(selector, attributes);
    /* eslint-disable visitor/supported-apis -- Tested just above. */
    if (!sheet) {
      sheet = new CSSStyleSheet();
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
      undo.push(() => {
        root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
      });
    }
    /* eslint-enable visitor/supported-apis */
    const index = sheet.insertRule(`${selector}{}`, sheet.cssRules.length);
    setCss((sheet.cssRules[index] as CSSStyleRule).style, attributes, 'important');
  };

  for (const { element: name, classes, styleAttributes, hoverStyleAttributes, placeholderStyleAttributes } of entries) {
    if (!/^[\w -]+$/.test(name)) continue;
    const selector = `[cl-element="${name}"]`;
    const classNames = classes?.match(/\S+/g) ?? [];
    const textClasses = classNames.flatMap((id) => own(shared.textClasses, id) ?? []);
    const layers = [
      ...textClasses.flatMap((textClass) => [
        { fontFamily: textClass.isHeader ? shared.headerFontFamily : null },
        textClass.styleAttributes,
      ]),
      styleAttributes,
    ];

    for (const element of (name === 'host' ? [root.host] : root.querySelectorAll(selector)) as Iterable<HTMLElement>) {
      const added = classNames.filter((className) => !element.classList.contains(className));
      const set = layers.flatMap((layer) => setCss(element.style, layer));
      if (added.length) element.classList.add(...added);
      undo.push(() => {
        element.classList.remove(...added);
        for (const property of set) element.style.removeProperty(property);
      });
    }
    addRule(name === 'host' ? ':host(:hover)' : `${selector}:hover`, hoverStyleAttributes);
    for (const layer of [...textClasses, { placeholderStyleAttributes }])
      addRule(`${selector}::placeholder`, layer.placeholderStyleAttributes);
  }

  // A host that fills its container would be pushed out of it by its margins.
  const { style } = root.host as HTMLElement;
  const margins = [style.marginLeft, style.marginRight].filter((margin) => parseFloat(margin) > 0);
  if (style.width === '100%' && margins.length) {
    style.width = `calc(100% - ${margins.join(' - ')})`;
    undo.unshift(() => (style.width = '100%'));
  }
  return () => undo.forEach((step) => step());
}
