import type { Widget } from '@claspo/common/document/types';
import type { Manifests } from '@claspo/common/manifest/types';
import type { Uploads } from './Uploads';

export interface UploadOptions {
  uploads: Uploads;
  settings: { rateLimit: number; publicUrl?: string };
  limits(): { fileBytes: number };
  /** The live release where none is named. */
  findRelease(widgetId: string, releaseId?: string): Promise<{ widget: Widget; manifests: Manifests } | undefined>;
}
