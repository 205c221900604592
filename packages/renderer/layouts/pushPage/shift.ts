export type Edge = 'top' | 'bottom';

export interface Shift {
  /** Moves by `pixels` in all, from where the page itself puts the element. */
  to(pixels: number): void;
  undo(): void;
}

const camelCase = (property: string): string => property.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/**
 * Adds to a length in an element's style. An animation does so without touching the page's attributes, and goes on
 * adding to whatever the page sets later. Only an `!important` rule beats it, and is answered in kind.
 */
export function shift(element: HTMLElement, property: string, pixels: number, alongside?: Keyframe): Shift {
  const { style } = element;
  const read = (): number => parseFloat(getComputedStyle(element).getPropertyValue(property)) || 0;
  const keyframes = (length: number): Keyframe[] => {
    const frame = { ...alongside, [camelCase(property)]: `${length}px` };
    return [frame, frame];
  };
  const own = read();
  const inline = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
  const animation = element.animate(keyframes(pixels), { fill: 'forwards', composite: 'add' });
  animation.persist();
  const overruled = read() === own;

  const to = (length: number): void => {
    if (overruled) style.setProperty(property, `${own + length}px`, 'important');
    else (animation.effect as KeyframeEffect).setKeyframes(keyframes(length));
  };
  to(pixels);
  return {
    to,
    undo() {
      animation.cancel();
      if (!overruled) return;
      style.setProperty(property, ...inline);
      if (!element.getAttribute('style')) element.removeAttribute('style');
    },
  };
}
