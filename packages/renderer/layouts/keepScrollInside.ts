/** Smooth scrolling and scroll locks cancel the wheel and touches that reach them, and the widget could not scroll. */
export function keepScrollInside(layer: HTMLElement): void {
  for (const name of ['wheel', 'touchmove'])
    layer.addEventListener(name, (event) => event.stopPropagation(), { passive: true });
}
