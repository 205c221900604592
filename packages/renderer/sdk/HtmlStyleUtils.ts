import type { Environment, NodeProps, StyleAttributes } from '@claspo/common/document/types';
import { showMarkup } from '@claspo/common/dom/showMarkup';
import { own } from '@claspo/common/utils/objects';
import { toText } from '@claspo/common/utils/toText';
import { findEntry } from '../styles/findEntry';

type MaybeElement = HTMLElement | null | undefined;

const DIRECTIONS: Record<string, string> = { TOP: 'column', BOTTOM: 'column-reverse', RIGHT: 'row-reverse' };

const cssName = (key: string): string => (key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase());

/** Keys are in kebab-case or camelCase. Null takes a style off. */
export function setStylesToElement(element: MaybeElement, styles: StyleAttributes | null | undefined): void {
  for (const [key, value] of Object.entries(styles ?? {})) {
    const [css = '', important] = toText(value).split('!important');
    element?.style.setProperty(cssName(key), css, important === undefined ? '' : 'important');
  }
}

/** The values that are in effect, under the names as they were given. */
export function getStylesFromElement(element: MaybeElement, names: readonly string[] = []): Record<string, string> {
  if (!element) return {};
  const computed = getComputedStyle(element);
  const read = (name: string): string => computed.getPropertyValue(name) || element.style.getPropertyValue(name);
  // The computed shorthand spells out every default, which no caller could take for a colour.
  const readBackground = (): string =>
    (!read('background-image').includes('(') && read('background-color')) ||
    read('background') ||
    read('background-image');
  return Object.fromEntries(
    names.map((name) => [name, name === 'background' ? readBackground() : read(cssName(name))]),
  );
}

/** For a rule such as `.focus-outline-defined:focus { outline: var(--clFocusOutline) }`. */
export function setFocusOutline(element: MaybeElement): void {
  element?.classList.add('focus-outline-defined');
  element?.style.setProperty('--clFocusOutline', '2px solid var(--ps-accent, Highlight)');
}

function labelLayoutOf(props: NodeProps, environment: Environment): { isOn: boolean; direction: string; gap: string } {
  const { enabled, position, margin } = findEntry(props, environment, 'label').params ?? {};
  return {
    isOn: enabled !== false,
    direction: own(DIRECTIONS, toText(position ?? 'TOP').toUpperCase()) ?? 'row',
    gap: `${parseFloat(toText(margin)) || 0}px`,
  };
}

/** Fills the element `label` from `content.label`, and places it in its flex container as its style entry says. */
export function applyInputLabelStyles(
  props: NodeProps,
  environment: Environment,
  root: ParentNode,
  containerSelector?: string,
): void {
  const label =
    root.querySelector<HTMLElement>('[cl-element=label]') ?? root.querySelector<HTMLElement>('.label,label');
  if (!label) return;
  const container = (containerSelector && root.querySelector<HTMLElement>(containerSelector)) || label.parentElement;
  const { isOn, direction, gap } = labelLayoutOf(props, environment);
  const isBeside = isOn && direction.startsWith('row');
  showMarkup(label, props.content?.label);
  setStylesToElement(label, { display: isOn ? null : 'none', flexShrink: isBeside ? 0 : null });
  setStylesToElement(container, {
    display: 'flex',
    flexDirection: direction,
    alignItems: isBeside ? 'center' : 'stretch',
    gap,
  });

  // The label is seldom a `<label>`. One that is switched off still names the field, after its placeholder.
  const field = root.querySelector<HTMLInputElement>('input:not([type=checkbox],[type=radio]),textarea,select');
  const name = (!isOn && toText(props.content?.placeholder)) || label.textContent;
  if (field && name && !(isOn && field.labels?.length)) field.setAttribute('aria-label', name);
}

/** A field's size is stored on its `input` entry. This gives the host the size that suits it and its label. */
export function setInputHostSize(
  props: NodeProps,
  environment: Environment,
  host: MaybeElement,
  input?: MaybeElement,
  label?: MaybeElement,
): void {
  const { width, height } = findEntry(props, environment, 'input').styleAttributes ?? {};
  const { marginLeft, marginRight } = findEntry(props, environment, 'host').styleAttributes ?? {};
  const { isOn, direction } = labelLayoutOf(props, environment);
  const size = toText(width);
  const isShare = size.endsWith('%');
  const isFixed = !isShare && /^[\d.]/.test(size);
  const isBeside = !!label && isOn && direction.startsWith('row');
  const margins = (parseFloat(toText(marginLeft)) || 0) + (parseFloat(toText(marginRight)) || 0);

  let hostWidth = size && 'fit-content';
  if (isShare) hostWidth = margins ? `calc(100% - ${margins}px)` : '100%';
  if (isFixed && !isBeside) hostWidth = size;
  // A fixed height would leave no room for the error below the field.
  setStylesToElement(host, { width: hostWidth, maxWidth: '100%', height: height === '100%' ? height : null });
  setStylesToElement(input, { maxWidth: '100%' });
}
