import { dirname, extname, join } from 'node:path';
import { bundle } from '../compile/esbuild';
import { evaluate } from '../compile/evaluate';
import { checkDestination } from '../project/checkDestination';
import { entriesOf, isFile, readText } from '../support/files';
import { collecting, ProjectError, type Finding } from '../support/findings';
import { SCRIPT_EXTENSIONS, SDK_FOLDERS, shown } from '../support/paths';
import type { Cache } from './Cache';

export const DESTINATIONS_FOLDER = 'destinations';

/** Of the server, only this small file can be imported, and only here. */
const INTERFACE = '@popsmith/server/destinations/defineDestination';
const ALIASES = {
  ...SDK_FOLDERS,
  [INTERFACE]: join(dirname(require.resolve('@popsmith/server/package.json')), 'destinations/defineDestination.ts'),
};

interface BuiltDestination {
  type: string;
  code: string;
}

/** Other files may lie beside them, such as what two destinations share. */
function isDestination(file: string): boolean {
  if (!SCRIPT_EXTENSIONS.includes(extname(file)) || /\.(test|spec|d)\.\w+$/.test(file) || !isFile(file)) return false;
  const source = readText(file);
  return (
    /defineDestination\s*[(<]/.test(source) ||
    (/export default|module\.exports/.test(source) && /\bdeliver\b/.test(source))
  );
}

function buildDestination(file: string, cache: Cache): Promise<BuiltDestination> {
  return cache.remember(['destination', file], async () => {
    const bundled = await bundle(file, {
      entryPoints: [file],
      format: 'cjs',
      platform: 'node',
      sourcemap: 'external',
      alias: ALIASES,
    });
    const definition = evaluate(bundled, file).default;
    const findings = checkDestination(definition, file);
    if (findings.length) throw new ProjectError(...findings);
    return { value: { type: (definition as { type: string }).type, code: bundled.code }, inputs: bundled.inputs };
  });
}

/** Bundles each destination of the project for the server, by its type. None of this code reaches a browser. */
export async function buildDestinations(
  root: string,
  cache: Cache,
  findings: Finding[],
): Promise<Record<string, string>> {
  const folder = join(root, DESTINATIONS_FOLDER);
  const files = entriesOf(folder).map((name) => join(folder, name));
  const byType = new Map<string, { file: string; code: string }>();
  for (const file of files.filter(isDestination)) {
    const built = await collecting(findings, () => buildDestination(file, cache));
    if (!built) continue;
    const first = byType.get(built.type);
    if (first)
      findings.push({
        file,
        cause: `${shown(first.file)} has the type "${built.type}" too.`,
        fix: 'Give each destination a type of its own.',
      });
    else byType.set(built.type, { file, code: built.code });
  }
  return Object.fromEntries([...byType].map(([type, { code }]) => [type, code]));
}
