import { basename, join } from 'node:path';
import { entriesOf, filesBelow, isFolder } from '../support/files';
import { didYouMean, nearest, type Finding } from '../support/findings';
import { resolveTyped, SCRIPT_EXTENSIONS, SDK_FOLDERS, shown } from '../support/paths';
import { findCompanion } from './companionFiles';
import type { LoadedConfig } from './loadConfig';
import { dependentNames } from './panelFile';

export interface ComponentSource {
  name: string;
  folder: string;
  mainFile: string;
  rulesFile?: string;
  editorFile?: string;
  /** Every file of the folder, relative to it. */
  files: string[];
  builtIn: boolean;
}

/** A folder among the components whose files any of them may use. */
export const GLOBAL_ASSETS = 'global-assets';

const COMPONENT_NAME = /^[A-Z][A-Za-z\d_]*$/;
const ENDS_IN_COMPONENT = /[a-z\d][-_]?component(\.\w+)?$/i;
const isScript = (file: string): boolean => SCRIPT_EXTENSIONS.some((extension) => file.endsWith(extension));

/** Why a folder that was meant as a component is none. */
function misnamed(folder: string, nearestScript: string): Finding {
  const name = basename(folder);
  if (!COMPONENT_NAME.test(name)) {
    return {
      file: folder,
      cause: `"${name}" cannot be a component's name.`,
      fix: 'Name the folder and its main file alike, in PascalCase, such as StarRatingComponent.',
    };
  }
  return {
    file: folder,
    cause: `The folder has no main file ${name}.ts or ${name}.js.`,
    fix: `The nearest is "${nearestScript}": give the folder and the file one name.`,
  };
}

/** A folder that is no component may group components, or hold code that they share. */
function search(parent: string, builtIn: boolean, findings: Finding[]): ComponentSource[] {
  return entriesOf(parent).flatMap((name): ComponentSource[] => {
    const folder = join(parent, name);
    if (name.startsWith('_') || name === GLOBAL_ASSETS || !isFolder(folder)) return [];
    const scripts = entriesOf(folder).filter(isScript);
    // Matched against the listing, so that a wrong case fails on every file system.
    const main = SCRIPT_EXTENSIONS.map((extension) => name + extension).find((file) => scripts.includes(file));
    if (main && COMPONENT_NAME.test(name)) {
      const files = filesBelow(folder);
      const rulesFile = findCompanion(folder, files, 'rules');
      const editorFile = findCompanion(folder, files, 'editor');
      return [{ name, folder, mainFile: join(folder, main), rulesFile, editorFile, files, builtIn }];
    }
    const meant = nearest(`${name}.ts`, scripts);
    const isMeantAsComponent = meant && [name, meant].some((each) => ENDS_IN_COMPONENT.test(each));
    if (builtIn || !isMeantAsComponent) return search(folder, builtIn, findings);
    findings.push(misnamed(folder, meant));
    return [];
  });
}

export const builtInComponents = (): ComponentSource[] => search(SDK_FOLDERS['@claspo/components'], true, []);

export const componentFolders = (root: string, { config }: LoadedConfig): string[] =>
  [config.componentsDir ?? 'components'].flat().map((path) => resolveTyped(root, path));

/** The built-ins that `useComponents` picks, then all of the project's own, which replace those of the same name. */
export function findComponents(
  root: string,
  loaded: LoadedConfig,
  findings: Finding[],
  warnings: Finding[] = [],
): ComponentSource[] {
  const { config, configFile } = loaded;
  const own = new Map<string, ComponentSource>();
  for (const folder of componentFolders(root, loaded)) {
    if (config.componentsDir && !isFolder(folder)) {
      findings.push({
        file: configFile,
        cause: `componentsDir names "${shown(folder, root)}", which is not a folder.`,
        fix: didYouMean(basename(folder), entriesOf(join(folder, '..'))),
      });
    }
    for (const component of search(folder, false, findings)) {
      const twin = own.get(component.name);
      if (twin && twin.folder !== component.folder) {
        const cause = `${shown(twin.folder, root)} has the same name.`;
        findings.push({ file: component.folder, cause, fix: 'Rename or remove one of the two.' });
      } else own.set(component.name, component);
    }
  }

  const builtIns = builtInComponents();
  const known = [...builtIns.map(({ name }) => name), ...own.keys()];
  for (const name of config.useComponents ?? []) {
    if (known.includes(name)) continue;
    const cause = `useComponents names "${name}", but there is no such component.`;
    warnings.push({ file: configFile, cause, fix: `${didYouMean(name, known)} Else remove the name.` });
  }
  const used = config.useComponents && [...config.useComponents, ...dependentNames(root)];
  const picked = builtIns.filter(({ name }) => !own.has(name) && (used?.includes(name) ?? true));
  return [...picked, ...own.values()];
}
