import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import colors from 'picocolors';
import { deploymentFiles } from '../scaffold/deployment';
import { readFiles, TEMPLATES, writeNewFiles, type Files } from '../scaffold/files';
import { ownSource, projectPackage, type PackageJson } from '../scaffold/packageJson';
import { packageManagerOf } from '../scaffold/packageManager';
import { entriesOf, findScript, isFile, readText } from '../support/files';
import { UsageError } from '../support/findings';
import { PACKAGE_ROOT, resolveTyped, shown, toPosix } from '../support/paths';

/** These are copied from the package itself, so a new project starts with code that our tests run. */
const COPIED_FOLDERS = ['components', 'quickstart/frontend/src/config', 'examples/components/PostcodeComponent'];
const SAMPLE_WIDGET = 'examples/templates/newsletter.json';
const IGNORED = ['node_modules/', 'bundled-components/', '.popsmith/', 'data/', '.env'];
const YARN_SETTINGS = `# Where npm only warns, Yarn stops at an indirect dependency that asks for a newer Node.
ignore-engines true
`;

function projectFiles(folder: string, { type, jest }: PackageJson): Files {
  const {
    'claspo.config.js': config = '',
    'jest.config.cjs': jestConfig = '',
    ...rest
  } = readFiles(join(TEMPLATES, 'project'));
  const files: Files = rest;
  for (const path of COPIED_FOLDERS) Object.assign(files, readFiles(PACKAGE_ROOT, path));
  files[SAMPLE_WIDGET] = readFileSync(join(PACKAGE_ROOT, SAMPLE_WIDGET), 'utf8');
  files['.gitignore'] = `${IGNORED.join('\n')}\n`;
  Object.assign(files, deploymentFiles(folder));
  files['.yarnrc'] = YARN_SETTINGS;
  // A second config under another extension would compete with the one that is there.
  if (!findScript(join(folder, 'claspo.config'))) {
    files['claspo.config.js'] = type === 'module' ? config.replace('module.exports =', 'export default') : config;
  }
  if (!jest && !entriesOf(folder).some((name) => name.startsWith('jest.config.')))
    files['jest.config.cjs'] = jestConfig;
  return files;
}

/** What the files that were kept still need. */
function adviceFor(folder: string, { jest }: PackageJson): string[] {
  const textOf = (name = ''): string => (isFile(join(folder, name)) ? readText(join(folder, name)) : '');
  const jestConfig = jest
    ? JSON.stringify(jest)
    : textOf(entriesOf(folder).find((name) => name.startsWith('jest.config.')));
  const notIgnored = IGNORED.filter((path) => !textOf('.gitignore').includes(path.replace(/\/$/, '')));
  const advice: string[] = [];
  if (!textOf('tsconfig.json').includes('popsmith')) {
    advice.push('In tsconfig.json, add "extends": "popsmith/tsconfig.project.json".');
  }
  if (!jestConfig.includes('popsmith')) advice.push("In your jest config, add preset: 'popsmith'.");
  if (notIgnored.length) advice.push(`To .gitignore, add ${notIgnored.join(' ')}`);
  return advice;
}

function nextSteps(folder: string, { scripts }: PackageJson): string[] {
  const manager = packageManagerOf(folder);
  const start = scripts?.start === 'popsmith dev' ? 'start' : 'run popsmith dev';
  const steps = [`${manager} install`, `${manager} ${start}`];
  const place = shown(folder);
  if (place === '.') return steps;
  const needsQuotes = /[^\w./-]/.test(place);
  return [needsQuotes ? `cd "${place}"` : `cd ${place}`, ...steps];
}

export default async function init(typed: string, { from }: { from?: string }): Promise<void> {
  const folder = resolveTyped(process.cwd(), typed);
  if (isFile(folder)) throw new UsageError(`${shown(folder)} is a file. Name a folder, new or existing.`);
  if (folder === PACKAGE_ROOT)
    throw new UsageError('This is Popsmith itself, which is a project already. Name another folder.');
  const isLocal = from && existsSync(resolveTyped(process.cwd(), from));
  const source = isLocal ? `file:${toPosix(resolveTyped(process.cwd(), from))}` : (from ?? ownSource());
  const { json, text, added } = projectPackage(folder, source);

  const files = { ...projectFiles(folder, json), 'package.json': text };
  const written = writeNewFiles(folder, files);
  const isExtended = !written.includes('package.json') && added.length > 0;
  if (isExtended) writeFileSync(join(folder, 'package.json'), text);
  const kept = Object.keys(files).filter((path) => !written.includes(path) && path !== 'package.json');

  const report = [
    written.length ? `${colors.green('Created')} a project in ${folder}` : `${folder} has every file already.`,
    ...(isExtended ? [`Added to package.json: ${added.join(', ')}`] : []),
    ...(kept.length && written.length ? [`Kept as they were: ${kept.join(', ')}`] : []),
    ...adviceFor(folder, json).map((line) => colors.yellow(line)),
    '\nNext:',
    ...nextSteps(folder, json).map((step) => `  ${step}`),
  ];
  console.log(report.join('\n'));
}
