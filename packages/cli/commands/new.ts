import { join } from 'node:path';
import colors from 'picocolors';
import { builtInComponents, componentFolders, findComponents } from '../project/findComponents';
import { loadConfig } from '../project/loadConfig';
import { assertProject } from '../project/loadProject';
import { componentNames } from '../scaffold/componentNames';
import { readFiles, TEMPLATES, writeNewFiles } from '../scaffold/files';
import { isFolder } from '../support/files';
import { UsageError } from '../support/findings';
import { shown } from '../support/paths';

export default async function createComponent(words: string[], { input }: { input?: boolean }): Promise<void> {
  const root = process.cwd();
  const { name, stem, label, tag, field } = componentNames(words.join(' '));
  assertProject(root);
  const config = await loadConfig(root);
  const folder = join(componentFolders(root, config)[0] ?? join(root, 'components'), name);
  // Some file systems take two names that differ in case for one.
  const twin = findComponents(root, config, []).find(
    (other) => !other.builtIn && other.name.toLowerCase() === name.toLowerCase(),
  );
  if (twin || isFolder(folder))
    throw new UsageError(`${shown(twin?.folder ?? folder)} exists already. Choose another name.`);

  const replacements: Record<string, string> = {
    'Sample label': label,
    Sample: stem,
    'my-sample': tag,
    sample_field: field,
  };
  const fill = (text: string): string =>
    text.replace(new RegExp(Object.keys(replacements).join('|'), 'g'), (found) => replacements[found] ?? found);
  const template = Object.entries(readFiles(join(TEMPLATES, input ? 'input' : 'plain')));
  const written = writeNewFiles(folder, Object.fromEntries(template.map(([path, text]) => [fill(path), fill(text)])));

  console.log([`${colors.green('Created')} ${shown(folder)}`, ...written.map((path) => `  ${path}`)].join('\n'));
  console.log(
    builtInComponents().some((builtIn) => builtIn.name === name)
      ? `\nIt replaces the built-in ${name}.`
      : `\nIn the editor's panel it is "${label}", under "My Components".`,
  );
}
