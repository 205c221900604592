import type { Focus } from '@claspo/common/api/images';
import { Emitter } from '@claspo/common/utils/Emitter';
import type { EditorConfig } from '../config';

/** An editor's link to its library of pictures. */
class ImageLibraryLink {
  /** Set by the shell, which fetches the dialog on demand. Answers the address that was chosen. */
  open?: (current: string) => Promise<string | undefined>;
  /** By name, those that are not the centre, once they have been loaded. */
  focalPoints?: Record<string, Focus>;
  readonly events = new Emitter<{ focalPoints: void }>();

  constructor(private config: EditorConfig) {}

  /** If this fails, pictures are cropped as they were, which is no reason to stop anyone's work. */
  async loadFocalPoints(): Promise<void> {
    this.focalPoints = (await this.config.images?.focalPoints?.().catch(() => undefined)) ?? this.focalPoints;
    this.events.emit('focalPoints');
  }
}

const links = new WeakMap<EditorConfig, ImageLibraryLink>();

export function imageLibraryOf(config: EditorConfig): ImageLibraryLink {
  const link = links.get(config) ?? new ImageLibraryLink(config);
  links.set(config, link);
  return link;
}
