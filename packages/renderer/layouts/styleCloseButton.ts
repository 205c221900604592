import type { LiveWidget } from '../widget/LiveWidget';
import { closeLook } from './closeLook';

/**
 * `shared.closeIcon`: offsets are from the card's corner, and a negative one is outside it. With a colour and no
 * `background`, as Claspo stores it, the cross stands alone.
 */
export function styleCloseButton(
  widget: LiveWidget,
  layer: HTMLElement,
  button: HTMLElement,
  signal: AbortSignal,
): void {
  const restyle = (): void => {
    const icon = closeLook(widget);
    const { verticalOffset: y, horizontalOffset: x, width: size, color, background = '', borderRadius = '' } = icon;
    const isBare = background ? background === 'none' : color;
    for (const [name, value = ''] of Object.entries({ x, y, size, color }))
      layer.style.setProperty(`--close-${name}`, value);
    Object.assign(button.style, { background, borderRadius });
    button.className = `close ${isBare ? 'bare' : ''} ${icon.horizontalPosition === 'LEFT' ? 'left' : ''}`;
  };
  restyle();
  addEventListener('resize', restyle, { signal });
}
