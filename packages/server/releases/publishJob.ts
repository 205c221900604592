import type { Build } from '@claspo/common/build/types';
import type { StoredWidget, Warning, Widget } from '@claspo/common/document/types';
import type { PublishedPictures } from '@claspo/common/images/types';
import type { PictureColors } from '@claspo/common/publishing/contrastWarnings';
import { findWarnings } from '@claspo/common/publishing/findWarnings';
import { fontWarnings } from '../fonts/fontWarnings';
import type { FontSource } from '../fonts/types';
import { defineJob } from '../threads/defineJob';
import { prepareRelease, problemsOf, type PreparedRelease } from './prepareRelease';

/** The snapshot comes as JSON, since a text passes between threads many times faster than its objects would. */
export type StorableRelease = Omit<PreparedRelease, 'snapshot'> & { snapshot: string };

/** What the warnings need from the database and from storage. */
export interface Gathered {
  fonts: FontSource[];
  pictureColors: PictureColors;
  /** The warnings that depend on other widgets. */
  aboutOthers: Warning[];
}

async function warningsOf(
  draft: Widget,
  build: Build,
  { fonts, pictureColors, aboutOthers }: Gathered,
): Promise<Warning[]> {
  return [...findWarnings(draft, build, pictureColors), ...(await fontWarnings(draft, build, fonts)), ...aboutOthers];
}

/** All of a publish that needs neither the database nor storage. `Publications.publish` gathers its inputs as plain data. */
export const publishing = defineJob(
  __filename,
  'Publishing',
  async (draft: StoredWidget, build: Build, pictures: PublishedPictures, gathered: Gathered, variantName?: string) => {
    const prepared = await prepareRelease(draft, build, pictures, gathered.fonts, variantName);
    const release: StorableRelease = { ...prepared, snapshot: JSON.stringify(prepared.snapshot) };
    return { release, warnings: await warningsOf(draft, build, gathered) };
  },
);

/** What a publish would warn of. A draft that it would refuse has no warnings yet. */
export const warning = defineJob(
  __filename,
  'Looking for warnings',
  (draft: Widget, build: Build, gathered: Gathered) =>
    problemsOf(draft, build).length ? [] : warningsOf(draft, build, gathered),
);
