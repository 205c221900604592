import { teaserOf } from '@claspo/common/display/teaser';
import { teaserTexts } from '@claspo/common/i18n/teaserTexts';
import { fillMergeTags } from '@claspo/common/markup/fillMergeTags';
import { teaserDesign } from '@claspo/common/theme/teaserDesign';
import { previewInLayout, type LayoutPreview, type LayoutPreviewOptions } from '../layouts/previewInLayout';
import { floatTeaser } from '../teaser/floatTeaser';
import type { TeaserContext } from '../teaser/types';
import type { LiveWidget } from '../widget/LiveWidget';

/**
 * A preview in which the widget's teaser, if it has one, comes and goes as it will for a visitor. Nothing is stored.
 * `teaserFirst`: where the teaser comes before the widget, the preview starts with it.
 */
export function previewWithTeaser(
  widget: LiveWidget,
  { teaserFirst, ...options }: LayoutPreviewOptions & { teaserFirst?: boolean },
): LayoutPreview {
  const teaser = teaserOf(options);
  if (!teaser) return previewInLayout(widget, options);

  const aborter = new AbortController();
  const { signal } = aborter;
  const embed: TeaserContext['embed'] = { reason: 'waiting-for-trigger', page: {} };
  let preview: LayoutPreview | undefined;
  let hasEnded = false;

  const onClose = (): void => {
    embed.reason = 'closed';
    update(!hasEnded && teaser.when !== 'before');
    options.onClose?.();
  };
  const open = (): void => {
    if (preview) preview.open();
    else preview = previewInLayout(widget, { ...options, onClose });
    embed.reason = 'showing';
    update(false);
  };
  const end = (): void => {
    hasEnded = true;
    update(false);
  };
  const { document, pack } = widget.options;
  const context = { embed, signal, open, dismiss: end };
  const texts = teaserTexts(pack);
  // No page gives values here, so merge tags show their fallbacks.
  const text = fillMergeTags(texts.text, () => '');
  const update = floatTeaser(teaserDesign(teaser, document.shared), { ...texts, text }, context);

  widget.events.on('CONTACT_DATA_SUBMIT', end, signal);
  if (teaserFirst && teaser.when !== 'afterClose') update(true);
  else open();
  return {
    open,
    close: () => preview?.close(),
    destroy() {
      aborter.abort();
      (preview ?? widget).destroy();
    },
  };
}
