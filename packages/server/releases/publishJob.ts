import type { Build } from '@claspo/common/build/types';
import type { Warning, Widget } from '@claspo/common/document/types';
import { findWarnings } from '@claspo/common/publishing/findWarnings';
import { fontWarnings } from '../fonts/fontWarnings';
import type { FontSource } from '../fonts/types';
import { defineJob } from '../threads/defineJob';
import { prepareRelease, problemsOf, type PreparedRelease } from './prepareRelease';

/** The snapshot comes as JSON, since a text passes between threads many times faster than its objects would. */
export type StorableRelease = Omit<PreparedRelease, 'snapshot'> & { snapshot: string };

async function warningsOf(draft: Widget, build: Build, uploadedFonts: FontSource[] = []): Promise<Warning[]> {
  return [...findWarnings(draft, build), ...(await fontWarnings(draft, build, uploadedFonts))];
}

/**
 * All of a publish that needs neither the database nor storage. It takes what `prepareRelease` takes, so a new input is
 * one more argument there, which `Publications.publish` gathers as plain data.
 */
export const publishing = defineJob(__filename, 'Publishing', async (...inputs: Parameters<typeof prepareRelease>) => {
  const [draft, build, , uploadedFonts] = inputs;
  const prepared = await prepareRelease(...inputs);
  const release: StorableRelease = { ...prepared, snapshot: JSON.stringify(prepared.snapshot) };
  return { release, warnings: await warningsOf(draft, build, uploadedFonts) };
});

/** What a publish would warn of. A draft that it would refuse has no warnings yet. */
export const warning = defineJob(
  __filename,
  'Looking for warnings',
  (draft: Widget, build: Build, uploadedFonts: FontSource[]) =>
    problemsOf(draft, build).length ? [] : warningsOf(draft, build, uploadedFonts),
);
