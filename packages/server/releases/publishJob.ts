import type { Build } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import { findWarnings } from '@claspo/common/publishing/findWarnings';
import { defineJob } from '../threads/defineJob';
import { prepareRelease, problemsOf } from './prepareRelease';

/**
 * All of a publish that needs neither the database nor storage. It takes what `prepareRelease` takes, so a new input is
 * one more argument there, which `Publications.publish` gathers as plain data.
 */
export const publishing = defineJob(__filename, 'Publishing', async (...inputs: Parameters<typeof prepareRelease>) => {
  const [draft, build] = inputs;
  return { release: await prepareRelease(...inputs), warnings: findWarnings(draft, build) };
});

/** What a publish would warn of. A draft that it would refuse has no warnings yet. */
export const warning = defineJob(__filename, 'Looking for warnings', (draft: Widget, build: Build) =>
  problemsOf(draft, build).length ? [] : findWarnings(draft, build),
);
