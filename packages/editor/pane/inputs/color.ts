import { html, type TemplateResult } from 'lit';
import { formatColor, parseColor } from '@claspo/common/css/color';
import { themeColors } from '../css/themeColors';
import type { ControlContext } from '../types';
import './ColorPicker';
import type { ColorOptions } from './ColorPicker';

type Context = Pick<ControlContext, 'watch' | 'widget'>;

const MOST_USED_COLORS = 8;

/** The widget's colours, the most frequent first. */
function usedColors({ widget }: Context): string[] {
  const counts = new Map<string, number>();
  for (const css of JSON.stringify(widget.document).match(/#[\da-f]{6}(?:[\da-f]{2})?\b|rgba?\([^)]*\)/gi) ?? []) {
    const color = parseColor(css);
    if (color?.alpha) counts.set(formatColor(color), (counts.get(formatColor(color)) ?? 0) + 1);
  }
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_USED_COLORS)
    .map(([css]) => css);
}

export function colorInput(
  context: Context,
  options: Omit<ColorOptions, 'used' | 'theme'> & { themed?: boolean },
): TemplateResult {
  const theme = options.themed === false ? [] : context.watch(themeColors);
  return html`<ps-color-picker .options=${{ ...options, theme, used: () => usedColors(context) }}></ps-color-picker>`;
}
