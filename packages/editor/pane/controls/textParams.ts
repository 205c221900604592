import type { PaneControls } from '@claspo/common/manifest/controls';
import { toArray } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { displayOf, type Display } from '../../state/displayConditions';
import { keyAsWords, localize, localizeHint } from '../../state/labels';
import { ElementStyle } from '../css/ElementStyle';
import { colorInput } from '../inputs/color';
import { judgedText } from '../inputs/contrast';
import { group, row } from '../inputs/layout';
import { selectInput } from '../inputs/select';
import { TEXT_STYLES, typographyInput } from '../inputs/typography';
import type { ControlContext, PaneApi } from '../types';

type Entry = PaneControls['TEXT_PARAMS'][number] & Display;

/** The items of a `TEXT_PARAMS` whose `displayCondition` lets them show. */
export const shownEntries = ({ params, nodeId, watch }: ControlContext): Entry[] =>
  toArray<PaneControls['TEXT_PARAMS'][number]>(params)
    .map((entry) => ({ ...entry, ...watch((state) => displayOf(state, nodeId, entry)) }))
    .filter(({ isShown }) => isShown);

export const entryTitle = ({ label, element }: Entry): string => localize(label ?? keyAsWords(element ?? 'text'));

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
  const title = (!!entry.label || isOneOfMany) && entryTitle(entry);
  // Only an entry of a style list has classes.
  const hasClasses = !entry.hideStyleSelect && style.element !== undefined;
  const sizeHint = localizeHint(String(entry.fontSizePlaceholder ?? ''));
  return html`<div class="items" role=${title ? 'group' : nothing} aria-label=${title || nothing}>
    ${title ? html`<span class="subtitle">${title}</span>` : nothing}
    ${entry.failure ? html`<p class="notice danger">${entry.failure}</p>` : nothing}
    ${hasClasses ? classInput(context, style) : nothing}
    ${typographyInput(context, style, { spacing: entry.isLineSpaceAvailable, transform: entry.isTextTransformAvailable, sizeHint })}
    ${entry.isPlaceholderAvailable || entry.showPlaceholderControl ? group(t('Placeholder'), colorInput(context, { ...placeholder.field('color'), behind: judgedText(context, style.element, 'placeholder'), label: t('Placeholder colour') })) : nothing}
  </div>`;
}

export default ({ registerControl }: PaneApi): void =>
  registerControl('TEXT_PARAMS', {
    visible: (context) => shownEntries(context).length > 0,
    render(context) {
      const entries = shownEntries(context);
      return entries.map((entry) => entryInput(context, entry, entries.length > 1));
    },
  });
