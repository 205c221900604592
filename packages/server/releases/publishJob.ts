import type { Build } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import { findWarnings } from '@claspo/common/publishing/findWarnings';
import { defineJob } from '../threads/defineJob';
import { prepareRelease, problemsOf, type PreparedRelease } from './prepareRelease';

/** The snapshot comes as JSON, since a text passes between threads many times faster than its objects would. */
export type StorableRelease = Omit<PreparedRelease, 'snapshot'> & { snapshot: string };

/**
 * All of a publish that needs neither the database nor storage. It takes what `prepareRelease` takes, so a new input is
 * one more argument there, which `Publications.publish` gathers as plain data.
 */
export const publishing = defineJob(__filename, 'Publishing', async (...inputs: Parameters<typeof prepareRelease>) => {
  const [draft, build] = inputs;
  const prepared = await prepareRelease(...inputs);
  const release: StorableRelease = { ...prepared, snapshot: JSON.stringify(prepared.snapshot) };
  return { release, warnings: findWarnings(draft, build) };
});

/** What a publish would warn of. A draft that it would refuse has no warnings yet. */
export const warning = defineJob(__filename, 'Looking for warnings', (draft: Widget, build: Build) =>
  problemsOf(draft, build).length ? [] : findWarnings(draft, build),
);
