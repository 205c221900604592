import type { Build, Limits } from '@claspo/common/build/types';
import { DEFAULT_LIMITS } from '@claspo/common/document/limits';

const KB = 1024;
const MB = 1024 * KB;
const GB = 1024 * MB;

export const limitsOf = (build: Build): Limits => ({ ...DEFAULT_LIMITS, ...build.settings.limits });

export function formatBytes(bytes: number): string {
  if (bytes % GB === 0) return `${bytes / GB} GB`;
  if (bytes % MB === 0) return `${bytes / MB} MB`;
  return bytes % KB === 0 ? `${bytes / KB} kB` : `${bytes} bytes`;
}
