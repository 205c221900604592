// Runs a Dockerfile's steps in folders, with this machine's Node, since the tests have no Docker engine.
import dockerignore from '@balena/dockerignore';
import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import type { Env } from './cli';
import { giveToOrdinaryUser, ordinaryUser } from './services/programs';

export interface Image {
  /** What stands for /app. */
  folder: string;
  /** Starts its CMD as its USER. */
  start(env: Env): ReturnType<typeof spawn>;
  isHealthy(env: Env): Promise<boolean>;
  remove(): void;
}

export async function runDockerfile(context: string, hostEnv: Env): Promise<Image> {
  const root = mkdtempSync(join(tmpdir(), 'popsmith-image-'));
  chmodSync(root, 0o755);
  const ignored = dockerignore().add(readFileSync(join(context, '.dockerignore'), 'utf8'));
  const stages = new Map<string, string>();
  const commands: Record<string, string[]> = {};
  let [stage, folder, env, user] = ['', '', {} as Env, {}];

  const steps: Record<string, (words: string[], text: string) => unknown> = {
    ARG() {},
    EXPOSE() {},
    VOLUME() {},
    FROM([, , name = 'final']) {
      [stage, env] = [join(root, name), {}];
      stages.set(name, stage);
      mkdirSync(stage);
    },
    WORKDIR: ([path]) => (folder = join(stage, path)),
    ENV(pairs) {
      for (const [name, value] of pairs.map((pair) => pair.split('=')))
        env[name] = value.startsWith('/') ? join(stage, value) : value;
    },
    COPY([source, path]) {
      const from = /^--from=(.+)/.exec(source)?.[1];
      if (from) return renameSync(join(stages.get(from)!, path), folder);
      const isKept = (file: string) => file === context || !ignored.ignores(relative(context, file));
      cpSync(join(context, source), folder, { recursive: true, filter: isKept });
    },
    RUN(words, command) {
      if (words[0] !== 'install') return promisify(exec)(command, { cwd: folder, env: { ...hostEnv, ...env } });
      // This machine has no user named "node" to give the folder to.
      const path = join(stage, words.at(-1)!);
      mkdirSync(path, { mode: 0o700 });
      giveToOrdinaryUser(path);
    },
    USER: ([name]) => (user = name === 'root' ? {} : ordinaryUser()),
    HEALTHCHECK: (_, text) => (commands.health = JSON.parse(text.slice(text.indexOf('[')))),
    CMD: (_, text) => (commands.start = JSON.parse(text)),
  };

  for (const line of readFileSync(join(context, 'Dockerfile'), 'utf8').split('\n')) {
    const [, instruction, text] = /^([A-Z]+) (.*)/.exec(line) ?? [];
    if (instruction) await steps[instruction](text.split(' '), text);
  }

  const run = ([program, ...args]: string[], more: Env) =>
    spawn(program, args, { cwd: folder, env: { PATH: hostEnv.PATH, ...env, ...more }, ...user });
  return {
    folder,
    start: (more) => run(commands.start, more),
    isHealthy: async (more) => (await once(run(commands.health, more), 'exit'))[0] === 0,
    remove: () => rmSync(root, { recursive: true, force: true }),
  };
}
