import type { Problem, Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import {
  findUploads,
  hashOfUpload,
  namesHost,
  readdressUploads,
  replaceCssUploads,
} from '@claspo/common/images/addresses';
import type { PublishedPictures, ReleasePicture } from '@claspo/common/images/types';
import { mapValues } from '@claspo/common/utils/mapValues';
import { isRecord } from '@claspo/common/utils/objects';

/** The part `pictures` puts the server's address in the place of `./images/`. */
const generalAddress = (name: string, pictures: PublishedPictures): string | undefined =>
  pictures[name] && `./images/${hashOfUpload(name)}/${pictures[name].general}`;

/** A background takes its file from a custom property, which is set once its element has been measured. */
function withMeasuredBackgrounds(value: unknown, pictures: PublishedPictures, isStyle = false): unknown {
  if (Array.isArray(value)) return value.map((item) => withMeasuredBackgrounds(item, pictures));
  if (!isRecord(value)) return value;
  const measured = (name: string): string | undefined =>
    pictures[name] && `var(--ps-${hashOfUpload(name)},url("${generalAddress(name, pictures)}"))`;
  const entries = Object.entries(value).map(([key, item]) => {
    const isBackground = isStyle && typeof item === 'string' && ['background', 'backgroundImage'].includes(key);
    if (isBackground) return [key, replaceCssUploads(item, measured)];
    return [key, withMeasuredBackgrounds(item, pictures, key === 'styleAttributes')];
  });
  return Object.fromEntries(entries);
}

/** The widget with the addresses of its uploads as visitors get them. */
export function withVisitorPictures(widget: Widget, pictures: PublishedPictures): Widget {
  if (!Object.keys(pictures).length) return widget;
  const views = withMeasuredBackgrounds(widget.document.views, pictures) as Widget['document']['views'];
  const measured = { ...widget, document: { ...widget.document, views } };
  return readdressUploads(measured, (name) => generalAddress(name, pictures));
}

/** By hash, which is how the browser finds a picture in an address. */
export function pictureTable(pictures: PublishedPictures): Record<string, ReleasePicture> {
  const table = mapValues(pictures, ({ width, height, focus, files, largest }) => ({
    width,
    height,
    focus,
    files,
    largest,
  }));
  return Object.fromEntries(Object.entries(table).map(([name, picture]) => [hashOfUpload(name), picture]));
}

/** Every file that visitors may ask for, by its path below `images/`. */
export const picturePaths = (pictures: PublishedPictures): string[] =>
  Object.entries(pictures).flatMap(([name, { files }]) => files.map((file) => `${hashOfUpload(name)}/${file}`));

/** An address with a host may be another server's. One without leads nowhere unless the picture is here. */
export function missingPictures(widget: Widget, pictures: PublishedPictures): Problem[] {
  const lacks = (data: unknown): boolean =>
    [...findUploads(data)].some(([address, name]) => !pictures[name] && !namesHost(address));
  const message = 'A picture is not in this server’s library. Upload it again, or choose another.';
  const problems = [...walkNodes(widget.document.views)]
    .filter(({ node }) => lacks(node.props))
    .map(({ node }) => ({ message, nodeId: node.id }));
  return !problems.length && lacks(widget) ? [{ message }] : problems;
}
