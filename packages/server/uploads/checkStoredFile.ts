import { checkFile, limitsDimensions } from '@claspo/common/files/checkFile';
import type { FileFacts, FileSettings } from '@claspo/common/files/types';
import type { Failure } from '@claspo/common/validation/types';

/** The browser passes on an image that it cannot measure. The server has the last word, and refuses it. */
export function checkStoredFile(file: FileFacts, settings: FileSettings, language: string): Failure | undefined {
  const unmeasured = file.type.startsWith('image/') && !(file.width && file.height) && limitsDimensions(settings);
  return checkFile(file, settings, language) ?? (unmeasured ? { key: 'FILE_DIMENSIONS_INVALID' } : undefined);
}
