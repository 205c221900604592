import type { Widget } from '@claspo/common/document/types';
import { findUploads } from '@claspo/common/images/addresses';
import type { PublishedPictures } from '@claspo/common/images/types';
import type { ImageLibrary } from './ImageLibrary';
import { generalFileOf, variantsOf, wholeFileOf } from './variants';

/** Makes what sizes the widget's uploads still lack, and answers all that publishing needs to know of them. */
export async function gatherPictures(library: ImageLibrary, widget: Widget): Promise<PublishedPictures> {
  const pictures: PublishedPictures = {};
  for (const name of new Set(findUploads(widget).values())) {
    const image = await library.find(name);
    if (!image) continue;
    await library.sizer.make(image);
    const variants = variantsOf(image);
    const largest = variants.findLast(({ crop }) => !crop)?.file ?? wholeFileOf(name);
    pictures[name] = {
      width: image.width,
      height: image.height,
      focus: `${image.focus_x}% ${image.focus_y}%`,
      files: variants.length ? variants.map(({ file }) => file) : [largest],
      largest,
      general: generalFileOf(image),
    };
  }
  return pictures;
}
