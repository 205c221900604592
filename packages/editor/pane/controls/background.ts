import type { PaneControls } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import { formatBackground, parseBackground, type Background } from '../css/background';
import { ElementStyle } from '../css/ElementStyle';
import type { Gradient } from '../css/gradient';
import { colorInput } from '../inputs/color';
import { backgroundNote } from '../inputs/contrast';
import { gradientInput } from '../inputs/gradient';
import { imageInput } from '../inputs/image';
import { group, row } from '../inputs/layout';
import { choices, selectInput } from '../inputs/select';
import { textInput } from '../inputs/text';
import type { ControlContext, PaneApi } from '../types';

/** The colour that is carried over when the marketer chooses another kind of background. */
function mainColor(background: Background): string {
  if (background.kind === 'color') return background.color;
  return background.kind === 'gradient' ? (background.gradients[0]?.stops[0]?.color ?? '') : '';
}

/** A first gradient on which the element's text can still be read. */
function gradientFrom(color: string, element: string | undefined): Gradient {
  const from = color || (element === 'button' ? 'var(--ps-accent)' : 'var(--ps-surface)');
  const to = /^var\(--ps-(surface|tint)\)$/.test(from) ? 'var(--ps-tint-strong)' : 'var(--ps-accent-alt)';
  return { type: 'linear', angle: 135, stops: [{ color: from }, { color: to }] };
}

function details(
  context: ControlContext,
  style: ElementStyle,
  background: Background,
  set: (next: Background) => void,
): unknown {
  const { property } = context.params;
  const color = (
    caption: string,
    label: string,
    value: string,
    onInput: (css?: string) => void,
    fallback = '',
  ): unknown => group(caption, colorInput(context, { label, value, fallback, onInput }));
  switch (background.kind) {
    case 'color':
      return color(
        t('Colour'),
        property ? t('{label}: colour', { label: context.label }) : t('Background colour'),
        background.color,
        (css = '') => set({ kind: 'color', color: css }),
        background.color || property ? '' : style.computed('backgroundColor'),
      );
    case 'gradient': {
      const { gradients, base } = background;
      const layer = (gradient: Gradient, index: number): unknown =>
        gradientInput(
          context,
          gradient,
          (next) => set({ ...background, gradients: gradients.with(index, next) }),
          gradients.length > 1 ? index + 1 : undefined,
        );
      return html`${gradients.map(layer)}
      ${base && color(t('Beneath'), t('Colour beneath the gradient'), base, (css) => set({ ...background, base: css }))}`;
    }
    case 'image': {
      const options = choices({ cover: t('Fill and crop'), contain: t('Show whole'), tile: t('Repeat') });
      return html`
        ${imageInput(context, t('Background image'), background.url, (url) => set({ ...background, url }))}
        ${background.url && row(t('Fit'), selectInput({ label: t('Fit'), value: background.fit, options, onChange: (fit = 'cover') => set({ ...background, fit }) }))}
      `;
    }
    case 'css':
      return textInput({
        label: t('Background as CSS'),
        value: background.css,
        multiline: true,
        onInput: (css) => set({ kind: 'css', css }),
      });
  }
}

export default ({ registerControl }: PaneApi): void =>
  registerControl<unknown, PaneControls['BACKGROUND']>('BACKGROUND', {
    label: 'Background',
    render(context) {
      const { label, state, params } = context;
      const style = new ElementStyle(context);
      const { property = 'background' } = params;
      const longhands = property === 'background' ? ['backgroundImage', 'backgroundColor'] : [];
      const css =
        longhands
          .toSpliced(1, 0, property)
          .map((key) => style.get(key))
          .find(Boolean) ?? '';
      const write = (value: string | undefined): void =>
        style.set({ [property]: value, ...Object.fromEntries(longhands.map((key) => [key, undefined])) });
      if (params.onlyColorSelection) {
        const fallback = css || !longhands.length ? '' : style.computed('backgroundColor');
        return group(label, colorInput(context, { label, value: css, fallback, onInput: write }));
      }

      // What was last set stands for as long as it is what is stored: an image that has no address yet has no CSS.
      const last = state.last as Background | undefined;
      const background = last && formatBackground(last) === css ? last : parseBackground(css);

      const set = (next: Background): void => {
        state.last = next;
        write(formatBackground(next) || undefined);
        context.refresh();
      };
      const choose = (kind: string | undefined): void => {
        const color = mainColor(background);
        if (kind === 'image') set({ kind, url: '', fit: 'cover' });
        else if (kind === 'gradient') set({ kind, gradients: [gradientFrom(color, style.element)] });
        else if (kind === 'color') set({ kind, color });
      };
      const options = choices({ color: t('Colour'), gradient: t('Gradient'), image: t('Image') });
      return html`${row(label, selectInput({ label, value: background.kind, options, stray: t('Custom'), onChange: choose }))}
      ${details(context, style, background, set)} ${backgroundNote(context, style.element)}`;
    },
  });
