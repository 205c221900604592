import { focusProperty, hashOfUpload } from '@claspo/common/images/addresses';
import type { EditorConfig } from '../config';
import { imageLibraryOf } from '../state/imageLibrary';
import type { Frame } from './Frame';

/** Has the frame crop pictures around their focal points. With a `signal`, it follows them until that aborts. */
export function showFocalPoints(frame: Frame, config: EditorConfig, signal?: AbortSignal): void {
  const library = imageLibraryOf(config);
  const { style } = frame.document.documentElement;
  let set: string[] = [];
  const apply = (): void => {
    for (const property of set) style.removeProperty(property);
    set = Object.entries(library.focalPoints ?? {}).map(([name, { x, y }]) => {
      const property = focusProperty(hashOfUpload(name));
      style.setProperty(property, `${x}% ${y}%`);
      return property;
    });
  };
  apply();
  if (signal) library.events.on('focalPoints', apply, signal);
}
