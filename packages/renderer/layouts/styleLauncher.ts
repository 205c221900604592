import { BUTTON_ICONS } from '@claspo/common/display/icons';
import type { LauncherLook } from '@claspo/common/document/types';
import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { setAttributes } from '@claspo/common/dom/h';
import { own } from '@claspo/common/utils/objects';
import type { LayoutFunction } from './types';

/** As launcher.css has them, in pixels. */
const LAUNCHER_SIZES = { size: 48, offset: 16 };

const SVG = 'http://www.w3.org/2000/svg';

const sizesOf = ({ size, offset }: LauncherLook): typeof LAUNCHER_SIZES => ({
  size: Math.max(Number(size) || LAUNCHER_SIZES.size, 24),
  offset: Number(offset ?? LAUNCHER_SIZES.offset) || 0,
});

function drawIcon(outline: string, size: number): SVGElement {
  const [svg, path] = [document.createElementNS(SVG, 'svg'), document.createElementNS(SVG, 'path')];
  setAttributes(svg, { viewBox: '0 0 24 24', width: size, height: size, fill: 'none', stroke: 'currentColor' });
  setAttributes(path, { d: outline, 'stroke-width': 2, 'stroke-linecap': 'round', 'stroke-linejoin': 'round' });
  svg.style.verticalAlign = 'middle';
  svg.append(path);
  return svg;
}

/** For a button that holds its text and nothing else yet. */
export function styleLauncher(button: HTMLElement, look: LauncherLook): void {
  const { color = '', background = '', radius, icon, iconOnly } = look;
  const { size, offset } = sizesOf(look);
  const outline = own(BUTTON_ICONS, icon ?? '');
  const { style } = button;
  Object.assign(style, { color, background, height: `${size}px`, margin: `${offset}px` });
  style.maxWidth = `calc(100% - ${offset * 2}px)`;
  style.borderRadius = `${radius ?? size}px`;
  style.fontSize = `${Math.min(Math.max(size / 3, 13), 22)}px`;
  if (!outline) return;

  const svg = drawIcon(outline, Math.round(size * (iconOnly ? 0.5 : 0.42)));
  if (iconOnly) {
    setAttributes(button, { 'aria-label': button.textContent, title: button.textContent });
    Object.assign(style, { width: `${size}px`, padding: '0', fontSize: '0' });
    button.replaceChildren(svg);
  } else {
    Object.assign(svg.style, { marginInline: '-4px 8px', marginTop: '-3px' });
    button.prepend(svg);
  }
}

export const withLauncherLook =
  (layout: LayoutFunction): LayoutFunction =>
  (widget, context) => {
    const frame = layout(widget, context);
    const look = widget.options.document.shared.launcher;
    if (!look) return frame;
    const { size, offset } = sizesOf(look);
    const room = `${size + offset}px`;
    styleLauncher(frame.buttonHost?.shadowRoot?.querySelector('button') as HTMLElement, look);
    adoptStyles(
      widget.host.getRootNode() as ShadowRoot,
      `.layer{max-height:calc(100% - ${room})}.layer.bottom{bottom:${room}}.layer.top{top:${room}}`,
    );
    return frame;
  };
