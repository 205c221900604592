import type { Face, FontPlan } from '@claspo/common/fonts/types';
import type { Embed } from '../embed/types';
import type { LayoutFunction } from '../layouts/types';
import type { LiveWidget } from '../widget/LiveWidget';
import { swapInPlace } from './swapInPlace';

/**
 * Fetches a widget's fonts beside showing it, never before. Browsers take fonts only from the page's own list, so
 * they go there, under family names that belong to this release.
 */
export function withFonts(plan: FontPlan, embed: Embed, layout: LayoutFunction): LayoutFunction {
  const { fonts } = document;
  // A copy of an exported script has no folder beside it.
  const folders = [embed.filesUrl, ...(embed.server ? [`${embed.server}embed/${embed.id}/${embed.release}/`] : [])];
  const fromFile = ([family, path, descriptors]: Face): FontFace =>
    new FontFace(family, folders.map((folder) => `url("${folder}${path}")`).join(), {
      ...descriptors,
      display: 'swap',
    });
  // A font that the browser fetches by itself would hold up the page's `load` event, so that is only the second try.
  const load = (face: Face): Promise<FontFace> =>
    fetch(embed.filesUrl + face[1])
      .then(async (response) => new FontFace(face[0], await response.arrayBuffer(), face[2]).load())
      .catch(() => fromFile(face).load());
  let faces: FontFace[] = [];
  const add = (): void => faces.forEach((face) => fonts.add(face));
  const takeBack = (): void => faces.forEach((face) => fonts.delete(face));

  const bring = async (widget: LiveWidget, signal: AbortSignal): Promise<void> => {
    const { cuts = [], standIns = [] } = plan.languages[widget.options.pack.language] ?? {};
    for (const standIn of standIns) fonts.add(new FontFace(...standIn));
    const own = await Promise.all(cuts.map(load));
    if (signal.aborted) return;
    // Of the faces that have a letter, the last one is used.
    faces = [...plan.spares.map(fromFile), ...own];
    // With the next view everything moves anyway.
    if (!swapInPlace(widget.root, add, takeBack, signal)) widget.events.on('viewChanged', add, signal);
  };

  return (widget, context) => {
    // A widget that is built again has its fonts from the start. If they fail, the browser has logged why.
    if (faces.length) add();
    else bring(widget, context.signal).catch(() => {});

    // The letters of an answer are fetched as it is typed, so that they are there when a later view repeats it.
    widget.root.addEventListener('input', (event) => {
      const { value } = event.composedPath()[0] as HTMLInputElement;
      for (const font of plan.merged) fonts.load(font, value).catch(() => {});
    });
    return layout(widget, context);
  };
}
