import type { ProjectConfig } from '@claspo/common/build/types';
import { isRecord } from '@claspo/common/utils/objects';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from '../compile/esbuild';
import { evaluate } from '../compile/evaluate';
import { findScript } from '../support/files';
import { ProjectError } from '../support/findings';
import { checkConfig } from './checkConfig';

export interface LoadedConfig {
  config: ProjectConfig;
  /** Where it is, or would be. */
  configFile: string;
  /** That file and the project's files that it imports. */
  configInputs: string[];
}

export const emptyConfig = (root: string): LoadedConfig => ({
  config: {},
  configFile: join(root, 'claspo.config.js'),
  configInputs: [],
});

/** Bundling makes CommonJS and ES modules alike, whatever the package's type, and reads the files afresh each time. */
export async function loadConfig(root: string): Promise<LoadedConfig> {
  const configFile = findScript(join(root, 'claspo.config'));
  if (!configFile) return emptyConfig(root);
  const bundled = await bundle(configFile, {
    entryPoints: [configFile],
    format: 'cjs',
    platform: 'node',
    packages: 'external',
    sourcemap: 'external',
    define: {
      'import.meta.url': JSON.stringify(pathToFileURL(configFile)),
      'import.meta.dirname': JSON.stringify(dirname(configFile)),
    },
  });
  const exported = evaluate(bundled, configFile);
  const config: unknown = exported?.__esModule ? (exported.default ?? { ...exported }) : exported;
  if (!isRecord(config)) {
    throw new ProjectError({
      file: configFile,
      cause: 'The file does not export an object.',
      fix: 'Write "module.exports = { … }" or "export default { … }".',
    });
  }
  const findings = checkConfig(config);
  if (findings.length) throw new ProjectError(...findings.map((finding) => ({ file: configFile, ...finding })));
  return { config, configFile, configInputs: bundled.inputs };
}
