import { findUploads } from '@claspo/common/images/addresses';
import type { Autosave } from '../save/Autosave';
import { imageLibraryOf } from '../state/imageLibrary';
import type { Store } from '../state/Store';
import { loadOnDemand } from './lazily';

/** Lets image controls open the library, where the backend has one. */
export function linkImageLibrary(store: Store, autosave: Autosave, signal: AbortSignal): void {
  const { config } = store;
  const { images } = config;
  if (!images) return;
  const library = imageLibraryOf(config);
  // A widget without uploads is spared the request. One may also arrive by pasting, or with the brand kit.
  const loadIfNeeded = (): void => {
    if (!library.focalPoints && findUploads(store.state.widget.document).size) void library.loadFocalPoints();
  };
  loadIfNeeded();
  autosave.events.on('change', loadIfNeeded, signal);
  library.open = async (current) => {
    const chosen = await (await loadOnDemand()).pickImage(images, current);
    await library.loadFocalPoints();
    return chosen;
  };
}
