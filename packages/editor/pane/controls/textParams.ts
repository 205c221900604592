import type { PaneControls } from '@claspo/common/manifest/controls';
import { toArray } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { keyAsWords } from '../../state/labels';
import { ElementStyle } from '../css/ElementStyle';
import { colorInput } from '../inputs/color';
import { group, row } from '../inputs/layout';
import { selectInput } from '../inputs/select';
import { TEXT_STYLES, typographyInput } from '../inputs/typography';
import type { ControlContext, PaneApi } from '../types';

type Entry = Partial<PaneControls['TEXT_PARAMS'][number]>;

function classInput(context: ControlContext, style: ElementStyle): unknown {
  const options = context.watch(({ widget }) =>
    Object.entries(widget.document.shared.textClasses ?? {}).map(([value, textClass]) => ({
      value,
      label: textClass?.name || value,
    })),
  );
  const { path, id, others } = style.textClass;
  const onChange = (chosen: string | undefined): void => {
    context.setAt(path, [...others, ...toArray(chosen)].join(' '));
    // The element's own text styles would beat the class that was just chosen.
    if (chosen) style.set(Object.fromEntries(TEXT_STYLES.map((key) => [key, undefined])));
  };
  return options.length
    ? row(t('Text class'), selectInput({ label: t('Text class'), value: id, options, unset: t('None'), onChange }))
    : nothing;
}

function entryInput(context: ControlContext, entry: Entry, isOneOfMany: boolean): unknown {
  const style = new ElementStyle(context, entry.element);
  const placeholder = new ElementStyle(context, entry.element, 'placeholderStyleAttributes');
  const title = entry.label ? t(entry.label) : isOneOfMany && keyAsWords(entry.element ?? '');
  return html`<div class="items" role=${title ? 'group' : nothing} aria-label=${title || nothing}>
    ${title ? html`<span class="subtitle">${title}</span>` : nothing} ${classInput(context, style)}
    ${typographyInput(context, style, { spacing: entry.isLineSpaceAvailable, transform: entry.isTextTransformAvailable })}
    ${entry.isPlaceholderAvailable ? group(t('Placeholder'), colorInput(context, { ...placeholder.field('color'), label: t('Placeholder colour') })) : nothing}
  </div>`;
}

export default ({ registerControl }: PaneApi): void =>
  registerControl('TEXT_PARAMS', {
    render(context) {
      const entries = toArray<Entry>(context.params);
      return entries.map((entry) => entryInput(context, entry, entries.length > 1));
    },
  });
