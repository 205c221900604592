import { sortedOptions } from '@claspo/common/document/options';
import type { ControlOption, ControlProps } from '@claspo/common/document/types';
import { paletteOf } from '@claspo/common/theme/palette';
import { paintDrawing } from '@claspo/common/theme/resolveTheme';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { textOf } from '@popsmith/ui/textOf';
import { html, nothing } from 'lit';
import { ImageUp } from 'lucide';
import { imageInput } from '../../inputs/image';
import type { ControlContext } from '../../types';

/** A small picture for each option. Pressing one opens the upload, the library and the address for it. */
export function optionPictures(context: ControlContext): unknown {
  const { label, value, state, config, widget, refresh } = context;
  const options = sortedOptions({ options: value } as ControlProps);
  if (!options.length) return nothing;
  const palette = paletteOf(widget.document.shared.cssVars);
  const nameOf = (option: ControlOption): string => t('Picture of {name}', { name: textOf(option.label) });

  const tile = (option: ControlOption): unknown => {
    const isOpen = state.open === option.id;
    const toggle = (): void => {
      state.open = isOpen ? undefined : option.id;
      refresh();
    };
    return html`<button aria-label=${nameOf(option)} aria-expanded=${isOpen} @click=${toggle}>
      ${option.image ? html`<img src=${paintDrawing(textOf(option.image), palette)} alt="" />` : icon(ImageUp, 18)}
      <span class="truncate">${option.label}</span>
    </button>`;
  };
  const details = (option: ControlOption): unknown => {
    // An upload may end after another option was opened or this one was changed, so each has a state of its own.
    const own = (state[`upload ${option.id}`] ??= {}) as Record<string, unknown>;
    const setImage = (image: string): void => {
      const now = (context.value ?? {}) as Record<string, ControlOption>;
      const entries = Object.entries(now).map(([key, other]) => {
        const changed: ControlOption = { ...other, image };
        if (!image) delete changed.image;
        return [key, other.id === option.id ? changed : other];
      });
      context.set(Object.fromEntries(entries));
    };
    return imageInput({ config, widget, refresh, state: own }, nameOf(option), textOf(option.image), setImage);
  };
  const open = options.find(({ id }) => id === state.open);

  return html`<div class="items" role="group" aria-label=${label}>
    <span class="label">${label}</span>
    <div class="option-pictures">${options.map(tile)}</div>
    ${open ? details(open) : nothing}
  </div>`;
}
