export type { Template } from '@claspo/common/api/types';
export { backup } from './backup/backup';
export { restore } from './backup/restore';
export { exportRelease, exportSite, importWidget } from './commands';
export { createServer } from './createServer';
export type { ServerOptions } from './setup/options';
export { readSettings, type Settings } from './setup/settings';
export { SetupError } from './setup/SetupError';
