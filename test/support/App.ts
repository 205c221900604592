import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { REPO, spawnCli, tempDir, type Env } from './cli';

export const TOKEN = 'test-admin-token-0123456789abcdef';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

interface AppOptions {
  /** A built project; this repository's by default. */
  project?: string;
  command?: 'serve' | 'dev';
  env?: Env;
}

/** A real server process with a data folder of its own. After `stop`, `start` brings it back at the same address. */
export class App {
  readonly dataDir = tempDir('data');
  url = '';
  process?: ReturnType<typeof spawnCli>;

  constructor(private options: AppOptions = {}) {}

  async start() {
    const { project, command = 'serve', env } = this.options;
    this.url ||= `http://127.0.0.1:${await freePort()}`;
    const child = spawnCli([command], project ?? REPO, {
      HOST: '127.0.0.1',
      PORT: new URL(this.url).port,
      POPSMITH_ADMIN_TOKEN: TOKEN,
      POPSMITH_DATA_DIR: this.dataDir,
      POPSMITH_RATE_LIMIT: '100000',
      POPSMITH_BUILD_DIR: project ? undefined : command === 'dev' ? tempDir('build') : process.env.POPSMITH_TEST_BUILD,
      // A worker takes a moment to start, so only the servers of `dev` have them.
      POPSMITH_THREADS: command === 'dev' ? undefined : '0',
      ...env,
    });
    this.process = child;
    for (let tries = 0; tries < 1000 && child.exitCode === null; tries++) {
      if ((await fetch(`${this.url}/healthz`).catch(() => undefined))?.ok) return this;
      await sleep(100);
    }
    await this.stop('SIGKILL');
    throw new Error(`The server did not start:\n${child.output()}`);
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    const child = this.process;
    if (!child || child.exitCode !== null || child.signalCode) return;
    child.kill(signal);
    await once(child, 'exit');
  }

  /** As the admin. */
  request(method: string, path: string, body?: unknown) {
    const headers = {
      authorization: `Bearer ${TOKEN}`,
      ...(body !== undefined && { 'content-type': 'application/json' }),
    };
    return fetch(this.url + path, { method, headers, body: JSON.stringify(body) });
  }

  /** As the admin; throws on anything but success. */
  async json(method: string, path: string, body?: unknown) {
    const response = await this.request(method, path, body);
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${await response.text()}`);
    return response.json();
  }

  async create(widget: object): Promise<string> {
    return (await this.json('POST', '/api/widgets', widget)).id;
  }

  async publish(widget: object) {
    const id = await this.create(widget);
    await this.json('POST', `/api/widgets/${id}/publish`);
    return id;
  }

  /** The data of each stored lead. */
  async leads(id: string) {
    return (await this.json('GET', `/api/widgets/${id}/submissions`)).items.map(({ data }) => data);
  }

  snippet(id: string, attributes = '') {
    return `<script async src="${this.url}/embed/${id}.js" ${attributes}></script>`;
  }
}
