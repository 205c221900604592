import { installSanitizer } from '@claspo/common/dom/sanitizer';
import { loadSanitizer } from '@claspo/common/dom/showMarkup';

/** Returns the function that a release awaits where its components make markup as they first draw. */
export default function install(): typeof loadSanitizer {
  installSanitizer();
  return loadSanitizer;
}
