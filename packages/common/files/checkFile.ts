import type { Failure } from '../validation/types';
import { isAccepted } from './accept';
import { formatBytes, KILOBYTE, MEGABYTE } from './formatBytes';
import type { Dimensions, FileFacts, FileSettings } from './types';

/** The field's own limit, under the project's. */
export const maxBytesOf = ({ maxMegabytes }: FileSettings, ceiling = Infinity): number =>
  Math.min(maxMegabytes ? Math.floor(maxMegabytes * MEGABYTE) : Infinity, ceiling);

export const limitsDimensions = ({ dimensions }: FileSettings): boolean =>
  Object.values(dimensions ?? {}).some(Boolean);

function fits(width: number, height: number, wanted: Dimensions): boolean {
  const within = (actual: number, exact?: number | null, min?: number | null, max?: number | null): boolean =>
    actual >= (exact || min || 0) && actual <= (exact || max || Infinity);
  const [across = 0, down = 1] = String(wanted.ratio ?? '')
    .split(/[:/x]/)
    .map((part) => +part.replace(',', '.'));
  const ratio = across / down;
  return (
    within(width, wanted.width, wanted.minWidth, wanted.maxWidth) &&
    within(height, wanted.height, wanted.minHeight, wanted.maxHeight) &&
    // Whole pixels rarely give a ratio exactly.
    (!ratio || Math.abs(width - height * ratio) <= Math.max(1, ratio))
  );
}

/** One file against its field's limits, the same in browser and server. */
export function checkFile(file: FileFacts, settings: FileSettings, language: string): Failure | undefined {
  const min = (settings.minKilobytes ?? 0) * KILOBYTE;
  const max = maxBytesOf(settings);
  if (!file.size) return { key: 'FILE_EMPTY' };
  if (!isAccepted(settings.accept, file)) return { key: 'FILE_TYPE_INVALID' };
  if (file.size > max) return { key: 'FILE_TOO_LARGE', params: { max: formatBytes(max, language) } };
  if (file.size < min) return { key: 'FILE_TOO_SMALL', params: { min: formatBytes(min, language) } };
  if (file.width && file.height && !fits(file.width, file.height, settings.dimensions ?? {}))
    return { key: 'FILE_DIMENSIONS_INVALID' };
}
