import { focusProperty } from '@claspo/common/images/addresses';
import { cropAround, watchPictures } from './watchPictures';

/** For drafts. The editor sets each picture's focal point on the page, so that a new one needs no redrawing. */
export function followFocalPoints(): void {
  watchPictures((element, hash) => cropAround(element, `var(${focusProperty(hash)}, 50% 50%)`));
}
