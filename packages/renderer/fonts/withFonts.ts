import type { Face, FontPlan } from '@claspo/common/fonts/types';
import type { Embed } from '../embed/types';
import type { LayoutFunction } from '../layouts/types';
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
  let faces: FontFace[] = [];

  return (widget, context) => {
    const { signal } = context;
    const { cuts = [], standIns = [] } = plan.languages[widget.options.pack.language] ?? {};
    const own = cuts.map(fromFile);
    // A widget that is built again finds its fonts in place.
    if (!faces.some((face) => fonts.has(face))) {
      for (const standIn of standIns) fonts.add(new FontFace(...standIn));
      // Of the faces that have a letter, the last one is used.
      faces = [...plan.spares.map(fromFile), ...own];
      const add = (): void => faces.forEach((face) => fonts.add(face));
      const takeBack = (): void => faces.forEach((face) => fonts.delete(face));
      Promise.all(own.map((face) => face.load())).then(
        () => {
          // With the next view everything moves anyway.
          if (!signal.aborted && !swapInPlace(widget.root, add, takeBack, signal))
            widget.events.on('viewChanged', add, signal);
        },
        // The stand-ins stay, and the browser has logged why.
        () => {},
      );
    }

    // The letters of an answer are fetched as it is typed, so that they are there when a later view repeats it.
    widget.root.addEventListener('input', (event) => {
      const { value } = event.composedPath()[0] as HTMLInputElement;
      for (const font of plan.merged) fonts.load(font, value).catch(() => {});
    });
    return layout(widget, context);
  };
}
