import { FontShelf } from '@popsmith/ui/brand/FontShelf';
import type { EditorConfig } from '../config';
import { loadOnDemand } from './lazily';

/** Lets font controls open the library, where the backend has fonts. */
export function linkFontLibrary({ fonts }: EditorConfig): void {
  if (!fonts) return;
  const shelf = FontShelf.of(fonts);
  shelf.browse = async (currentId, sample) => (await loadOnDemand()).pickFont(shelf, currentId, sample);
}
