// Real programs from Debian's packages, which the tests start on loopback.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const POSTGRES_VERSIONS = '/usr/lib/postgresql';

function findProgram(name: string) {
  const versions = existsSync(POSTGRES_VERSIONS) ? readdirSync(POSTGRES_VERSIONS).reverse() : [];
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    '/usr/sbin',
    ...versions.map((version) => join(POSTGRES_VERSIONS, version, 'bin')),
  ];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** Whether tests that need these programs are to be skipped. Under CI they run, and so fail. */
export function lacksPrograms(...names: string[]) {
  const missing = names.filter((name) => !findProgram(name));
  if (!missing.length || process.env.CI) return false;
  process.stderr.write(`SKIPPED: the tests that need ${missing.join(', ')}\n`);
  return true;
}

/** PostgreSQL and PgBouncer refuse to run as root. */
export function ordinaryUser(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: idOf('-u'), gid: idOf('-g') };
}

export function giveToOrdinaryUser(path: string) {
  const { uid, gid } = ordinaryUser();
  if (uid && gid) chownSync(path, uid, gid);
  return path;
}

const accepts = (port: number) =>
  new Promise<boolean>((resolve) => {
    const socket = connect(port, '127.0.0.1', () => {
      socket.destroy();
      resolve(true);
    }).on('error', () => resolve(false));
  });

/** A program with a folder of its own, run by an ordinary user. */
export class Daemon {
  readonly folder = giveToOrdinaryUser(mkdtempSync(join(tmpdir(), 'popsmith-daemon-')));
  #process?: ReturnType<typeof spawn>;

  run(name: string, args: string[]) {
    const env = { PATH: process.env.PATH, HOME: this.folder };
    const options = { cwd: this.folder, env, stdio: 'pipe', encoding: 'utf8', ...ordinaryUser() } as const;
    return execFileSync(findProgram(name) ?? name, args, options);
  }

  /** A self-signed certificate for `localhost`. */
  certificate(name: string) {
    const [cert, key] = ['crt', 'key'].map((ending) => join(this.folder, `${name}.${ending}`));
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=localhost';
    this.run('openssl', [...request.split(' '), '-out', cert, '-keyout', key]);
    return { cert, key };
  }

  async start(name: string, args: string[], port: number) {
    const child = spawn(findProgram(name) ?? name, args, { cwd: this.folder, ...ordinaryUser() });
    this.#process = child;
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    await once(child, 'spawn');
    while (!(await accepts(port))) {
      if (child.exitCode !== null) throw new Error(`${name} did not start:\n${output}`);
      await sleep(30);
    }
  }

  /** SIGINT is the quick stop of PostgreSQL and nginx. */
  async stop(signal: NodeJS.Signals = 'SIGINT') {
    const child = this.#process;
    if (child?.exitCode === null && child.kill(signal)) await once(child, 'exit');
  }

  async remove() {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
