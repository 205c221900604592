import type { LiveWidget } from '../widget/LiveWidget';
import { closeLook } from './closeLook';
import type { LayoutFunction } from './types';

/** A bar keeps its close button to its own edge, and takes the rest of the look only from one that has a `background`. */
export function styleBarClose(widget: LiveWidget, button: HTMLElement): void {
  const icon = closeLook(widget);
  const { background, color = '', width = '28px', horizontalPosition } = icon.background ? icon : ({} as typeof icon);
  const size = `max(24px,${width})`;
  const isLeft = horizontalPosition === 'LEFT';
  Object.assign(button.style, {
    color,
    width: size,
    marginBlock: `calc(14px - ${size} / 2)`,
    boxShadow: background === 'none' ? 'none' : '',
    left: isLeft ? '8px' : '',
    right: isLeft ? 'auto' : '',
  });
}

export const withBarCloseLook =
  (layout: LayoutFunction): LayoutFunction =>
  (widget, context) => {
    const frame = layout(widget, context);
    const button = frame.host?.shadowRoot?.querySelector('.close') as HTMLElement;
    const restyle = (): void => styleBarClose(widget, button);
    restyle();
    addEventListener('resize', restyle, { signal: context.signal });
    return frame;
  };
