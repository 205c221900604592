import type { EditorConfig } from '../config';
import { imageLibraryOf } from '../state/imageLibrary';
import { loadOnDemand } from './lazily';

/** Lets image controls open the library, where the backend has one. */
export function linkImageLibrary(config: EditorConfig): void {
  const { images } = config;
  if (!images) return;
  const library = imageLibraryOf(config);
  void library.loadFocalPoints();
  library.open = async (current) => {
    const chosen = await (await loadOnDemand()).pickImage(images, current);
    await library.loadFocalPoints();
    return chosen;
  };
}
