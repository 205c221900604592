import { formatBytes, MEGABYTE } from '@claspo/common/files/formatBytes';
import { editorLanguage } from '@popsmith/ui/i18n/t';

const GIGABYTE = 1024 * MEGABYTE;

/** A visitor's file is never empty and never as large as a disk, so `formatBytes` knows neither. */
export function formatSize(bytes: number): string {
  if (bytes > 0 && bytes < GIGABYTE) return formatBytes(bytes, editorLanguage());
  const unit = bytes > 0 ? 'gigabyte' : 'kilobyte';
  return (bytes / GIGABYTE).toLocaleString(editorLanguage(), { style: 'unit', unit, maximumFractionDigits: 1 });
}
