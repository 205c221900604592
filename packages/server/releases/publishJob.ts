import { findWarnings } from '@claspo/common/publishing/findWarnings';
import { defineJob } from '../threads/defineJob';
import { prepareRelease } from './prepareRelease';

/**
 * All of a publish that needs neither the database nor storage. It takes what `prepareRelease` takes, so a new input is
 * one more argument there, which `Publications.publish` gathers as plain data.
 */
export const publishing = defineJob(__filename, 'Publishing', async (...inputs: Parameters<typeof prepareRelease>) => {
  const [draft, build] = inputs;
  return { release: await prepareRelease(...inputs), warnings: findWarnings(draft, build) };
});
