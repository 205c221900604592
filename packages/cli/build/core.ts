import { basename, join, parse } from 'node:path';
import { absolute, bundle } from '../compile/esbuild';
import { PARTS_FOLDER, SDK_FOLDERS } from '../support/paths';
import type { Cache } from './Cache';

const CORE_FILE = join(PARTS_FOLDER, 'core.ts');
export const CORE_REQUEST = 'popsmith-core';

/** This module brings a sanitiser of its own. The core's functions also know the markup that was cleaned at publish. */
const INSERT_HTML_FILE = join(SDK_FOLDERS['@claspo/common'], 'dom/insertHtmlIntoElement.ts');
const INSERT_HTML_NAMES = 'insertHtmlIntoElement, insertHtmlIntoElement as default, loadSanitizer';

/** File that the core re-exports → the module that stands in for it in every other part. */
export type CoreStandIns = Record<string, string>;

export function readCoreStandIns(cache: Cache): Promise<CoreStandIns> {
  return cache.remember('core stand-ins', async () => {
    const whole = await bundle(CORE_FILE, { entryPoints: [CORE_FILE], format: 'esm', packages: 'external' });
    const coreExports = Object.values(whole.metafile.outputs)[0]?.exports ?? [];
    const [, core] = Object.entries(whole.metafile.inputs).find(([path]) => absolute(path) === CORE_FILE) ?? [];
    const files = [CORE_FILE, ...(core?.imports ?? []).map(({ path }) => absolute(path))];
    const each = await bundle(CORE_FILE, { entryPoints: files, format: 'esm', packages: 'external' });

    const standIns: CoreStandIns = { [INSERT_HTML_FILE]: `export { ${INSERT_HTML_NAMES} } from '${CORE_REQUEST}';` };
    for (const { entryPoint = '', exports } of Object.values(each.metafile.outputs)) {
      const names = exports.filter((name) => coreExports.includes(name));
      const { name: fileName } = parse(basename(entryPoint));
      if (names.includes(fileName)) names.push(`${fileName} as default`);
      standIns[absolute(entryPoint)] = `export { ${names.join(', ')} } from '${CORE_REQUEST}';`;
    }
    return { value: standIns, inputs: whole.inputs };
  });
}
