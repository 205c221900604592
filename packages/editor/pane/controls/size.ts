import type { PaneControls, SizeMode } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { isLocked } from '../../state/locks';
import { placeOf } from '../../state/nodeIndex';
import { ElementStyle } from '../css/ElementStyle';
import { group } from '../inputs/layout';
import { lengthInput } from '../inputs/length';
import { choices, selectInput } from '../inputs/select';
import type { ControlContext, PaneApi } from '../types';

/** The fixed size of an element that the canvas cannot measure. */
const FALLBACK_PIXELS = 200;

const AXES = { width: { min: 'minWidth', hug: 'fit-content' }, height: { min: 'minHeight', hug: 'auto' } };

function modeOf(css: string): SizeMode | undefined {
  if (!css) return undefined;
  // Claspo's editor takes the margins off a width that fills.
  if (/^(100%|calc\(100% - [\d.]+px\))$/.test(css)) return 'fill';
  return /^auto$|content$/.test(css) ? 'hug' : 'fixed';
}

function axisInput(
  context: ControlContext<unknown, PaneControls['SIZE']>,
  axis: keyof typeof AXES,
  label: string,
): unknown {
  const style = new ElementStyle(context);
  const { min, hug } = AXES[axis];
  const value = style.get(axis);
  const mode = modeOf(value);
  const allowed = context.params[axis]?.options ?? ['fixed', 'fill', 'hug'];
  const labels = { fixed: t('Fixed'), fill: t('Fill'), hug: t('Hug') };
  const disabled = context.watch(({ widget }) => {
    const node = placeOf(widget, context.nodeId)?.node;
    return !!node && isLocked(node, 'resize');
  });

  // Imported widgets repeat a fixed size as the minimum, which would keep it from shrinking.
  const set = (css: string | undefined): void =>
    style.set({
      [axis]: css,
      ...(value && style.get(min) === value && { [min]: modeOf(css ?? '') === 'fixed' ? css : undefined }),
    });
  const choose = (chosen: SizeMode | undefined): void =>
    set(
      chosen &&
        { fixed: `${Math.round(parseFloat(style.computed(axis))) || FALLBACK_PIXELS}px`, fill: '100%', hug }[chosen],
    );

  const options = choices(labels).filter((option) => allowed.includes(option.value));
  return group(
    label,
    selectInput({
      label: t('{label} mode', { label }),
      value: mode,
      options,
      unset: t('Auto'),
      stray: mode && labels[mode],
      disabled,
      onChange: choose,
    }),
    lengthInput({
      label,
      property: axis,
      value: mode === 'fixed' ? value : '',
      fallback: mode === 'fixed' ? '' : style.computed(axis).replace(/\.\d+/, ''),
      disabled: disabled || !allowed.includes('fixed'),
      onInput: set,
    }),
  );
}

export default ({ registerControl, html }: PaneApi): void =>
  registerControl<unknown, PaneControls['SIZE']>('SIZE', {
    render(context) {
      const { width, height } = context.params;
      // Naming one axis leaves the other out, unless it is named in order to hide it.
      const shows = (axis: typeof width, other: typeof width): boolean => (axis ? !axis.hide : !other || !!other.hide);
      return html`${shows(width, height) ? axisInput(context, 'width', t('Width')) : ''}
      ${shows(height, width) ? axisInput(context, 'height', t('Height')) : ''}`;
    },
  });
