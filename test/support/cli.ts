import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const REPO = resolve(__dirname, '../..');
export type Env = Record<string, string | undefined>;

/** Removed with the rest when the test run ends. */
export const tempDir = (name = 'dir') => mkdtempSync(join(process.env.POPSMITH_TEST_TMP ?? tmpdir(), `${name}-`));

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Starts the real command, free of the settings of whoever runs the tests. */
export function spawnCli(args: string[], cwd: string, env: Env = {}): ChildProcess & { output(): string } {
  const clean = {
    DATABASE_URL: undefined,
    PUBLIC_URL: undefined,
    POPSMITH_DATA_DIR: undefined,
    POPSMITH_ADMIN_TOKEN: undefined,
    FORCE_COLOR: undefined,
  };
  const child = spawn(process.execPath, [join(REPO, 'bin/popsmith.js'), ...args], {
    cwd,
    env: { ...process.env, ...clean, NO_COLOR: '1', ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  return Object.assign(child, { output: () => output });
}

export async function runCli(args: string[], cwd: string, env: Env = {}) {
  const child = spawnCli(args, cwd, env);
  const [code] = await once(child, 'close');
  return { code: code as number, output: child.output() };
}

export async function build(cwd: string, env: Env = {}) {
  const { code, output } = await runCli(['build'], cwd, env);
  if (code !== 0) throw new Error(`popsmith build failed:\n${output}`);
  return cwd;
}

/** A built project of its own, for tests that need their own config or components. */
export const buildProject = (files: Record<string, string | Uint8Array>) =>
  build(writeFiles(tempDir('project'), files));
