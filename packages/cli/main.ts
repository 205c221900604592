import { Command } from 'commander';
import { join } from 'node:path';
import colors from 'picocolors';
import { registerI18nCommand } from './commands/i18n';
import { readJson } from './support/files';
import { ProjectError } from './support/findings';
import { lazily } from './support/lazily';
import { PACKAGE_ROOT } from './support/paths';
import { printFindings } from './support/terminal';

type Action = (...parameters: unknown[]) => Promise<void>;

/** Loads a command's file only when that command runs. */
function action(file: string, name = 'default'): Action {
  return (...parameters) => {
    const run = lazily<Record<string, Action>>(__filename, `./commands/${file}`)[name] as Action;
    return run(...parameters);
  };
}

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;

const SETTINGS = `
Settings, from the environment:
  PORT, HOST             where the server listens (4202, 127.0.0.1)
  PUBLIC_URL             where visitors reach it
  POPSMITH_ADMIN_TOKEN   the password of the editor and the admin API
  POPSMITH_DATA_DIR      where the database and uploads are kept (data)
  POPSMITH_RATE_LIMIT    submissions a minute from one address
  POPSMITH_TRUST_PROXY   the addresses of the proxies in front
  DATABASE_URL           PostgreSQL in place of SQLite`;

const program = new Command('popsmith')
  .description('Popups and forms from your own web components. Commands work on the current folder.')
  .version((readJson(join(PACKAGE_ROOT, 'package.json')) as { version: string }).version, '-v, --version')
  .showHelpAfterError('Add --help to see how it is used.')
  .addHelpText('after', examples('popsmith init my-plugin', 'popsmith new "star rating" --input', 'popsmith dev'));

function command(usage: string, description: string, run: Action, ...lines: string[]): Command {
  return program
    .command(usage)
    .description(description)
    .addHelpText('after', examples(...lines))
    .action(run);
}

command(
  'init <dir>',
  'start a project, overwriting nothing',
  action('init'),
  'popsmith init my-plugin',
  'popsmith init .',
).option('--from <spec>', 'where npm gets popsmith: a version, a tarball or a git URL');
command(
  'new <name...>',
  'write a component: class, manifest, styles, icon and test',
  action('new'),
  'popsmith new banner',
  'popsmith new "star rating" --input',
).option('--input', 'a form field, whose value is sent with the lead');
command(
  'dev',
  'serve the editor on this machine, rebuilding as you save',
  action('dev'),
  'popsmith dev',
  'PORT=4300 popsmith dev',
);
command(
  'check',
  'find mistakes that would otherwise fail silently',
  action('check'),
  'popsmith check',
  'popsmith check --json',
).option('--json', 'print the findings as JSON');
command('build', 'build components and pages for production', action('build'), 'popsmith build').option(
  '--keep-going',
  'write what could be built, even with errors',
);
command(
  'serve',
  'serve the build',
  action('serve'),
  'POPSMITH_ADMIN_TOKEN=$(openssl rand -hex 24) popsmith serve',
).addHelpText('after', SETTINGS);
command(
  'import <file>',
  'store a widget from a JSON file, ours or a Claspo export',
  action('data', 'importFile'),
  'popsmith import newsletter.json',
);
command(
  'export <id> <dir>',
  "write a widget's published release, or a whole site, as static files",
  action('data', 'exportFiles'),
  'PUBLIC_URL=https://popups.example.com popsmith export sample public/popup',
);
command(
  'backup <file>',
  'save widgets, releases, leads and uploads to one file',
  action('data', 'backUp'),
  'popsmith backup popsmith.tgz',
);
command('restore <file>', 'bring a backup back', action('data', 'restoreBackup'), 'popsmith restore popsmith.tgz');

registerI18nCommand(program);

/** The user's mistakes and the system's refusals read as sentences; only our own bugs show a stack. */
function readsAsSentence(error: NodeJS.ErrnoException): boolean {
  // Matched by name, since importing SetupError would load the server for every command.
  return !!error.syscall || ['SetupError', 'UsageError'].includes(error.constructor.name);
}

function report(error: Error): void {
  if (error instanceof ProjectError) printFindings(error.findings);
  else if (readsAsSentence(error)) console.error(`${colors.red('error')} ${error.message}`);
  else console.error(error);
  process.exitCode = 1;
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

program.parseAsync().catch(report);
