import type { LiveWidget } from '../widget/LiveWidget';

/** Claspo's `shared.closeIcon`: offsets are from the card's corner, and a negative one is outside it. */
export function styleCloseButton(
  widget: LiveWidget,
  layer: HTMLElement,
  button: HTMLElement,
  signal: AbortSignal,
): void {
  const restyle = (): void => {
    const icons = widget.options.document.shared.closeIcon;
    const icon = icons?.[widget.environment] ?? icons?.desktop ?? {};
    const { verticalOffset: y, horizontalOffset: x, width: size, color } = icon;
    for (const [name, value] of Object.entries({ x, y, size, color }))
      layer.style.setProperty(`--close-${name}`, typeof value === 'string' ? value : '');
    button.className = `close ${color ? 'bare' : ''} ${icon.horizontalPosition === 'LEFT' ? 'left' : ''}`;
  };
  restyle();
  addEventListener('resize', restyle, { signal });
}
