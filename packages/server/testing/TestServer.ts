import type { Lead } from '@claspo/common/api/types';
import type { Build } from '@claspo/common/build/types';
import type { FastifyInstance, InjectOptions, LightMyRequestResponse } from 'fastify';
import { randomUUID } from 'node:crypto';
import { createServer } from '../createServer';
import type { ServerOptions } from '../setup/options';
import { readSettings, type Settings } from '../setup/settings';
import { testBuild } from './testBuild';

export const TOKEN = 'test-admin-token-0123456789abcdef';

export type Env = Record<string, string | undefined>;
type Method = InjectOptions['method'];
type Response = Promise<LightMyRequestResponse>;

export interface TestServerOptions extends Partial<Omit<ServerOptions, 'settings' | 'getBuild'>> {
  env?: Env;
  build?: Build;
}

/** The real server, called without a socket. Assign `build` to act out a rebuild. */
export class TestServer {
  app!: FastifyInstance;
  build: Build;
  readonly settings: Settings;

  constructor(private options: TestServerOptions) {
    const defaults = { POPSMITH_ADMIN_TOKEN: TOKEN, POPSMITH_RATE_LIMIT: '0', POPSMITH_LOG_LEVEL: 'silent' };
    // A worker takes longer to start than most tests take to run.
    this.settings = readSettings({ ...defaults, POPSMITH_THREADS: '0', ...options.env }, '/');
    this.build = options.build ?? testBuild();
  }

  async start(): Promise<this> {
    this.app = await createServer({
      mode: 'serve',
      staticDirs: { pages: __dirname, bundledComponents: __dirname },
      resolveHost: async () => [{ address: '127.0.0.1', family: 4 }],
      ...this.options,
      settings: this.settings,
      getBuild: () => this.build,
    });
    return this;
  }

  /** As the admin. */
  request(method: Method, url: string, payload?: InjectOptions['payload'], headers = {}): Response {
    return this.app.inject({ method, url, payload, headers: { authorization: `Bearer ${TOKEN}`, ...headers } });
  }

  /** As the admin; throws on anything but success. */
  async json<T>(method: Method, url: string, payload?: object): Promise<T> {
    const { statusCode, body } = await this.request(method, url, payload);
    if (statusCode >= 300) throw new Error(`${method} ${url}: ${statusCode} ${body}`);
    return (body && JSON.parse(body)) as T;
  }

  async create(widget: object): Promise<string> {
    return (await this.json<{ id: string }>('POST', '/api/widgets', widget)).id;
  }

  async publish(widget: object): Promise<string> {
    const id = await this.create(widget);
    await this.json('POST', `/api/widgets/${id}/publish`);
    return id;
  }

  /** Saves and publishes, and answers the new release's id. */
  async republish(id: string, widget: object): Promise<string> {
    const { revision } = await this.json<{ revision: number }>('GET', `/api/widgets/${id}`);
    await this.json('PUT', `/api/widgets/${id}`, { ...widget, revision });
    return (await this.json<{ release: string }>('POST', `/api/widgets/${id}/publish`)).release;
  }

  /** As a visitor. */
  submit(id: string, data: object, rest = {}, options: InjectOptions = {}): Response {
    const payload = { submissionId: randomUUID(), data, ...rest };
    return this.app.inject({ method: 'POST', url: `/api/public/widgets/${id}/submissions`, payload, ...options });
  }

  /** As a visitor; answers the value of a files field. */
  async upload(id: string, field: string, name: string, text: string): Promise<object[]> {
    const payload = `--b\r\ncontent-disposition: form-data; name="file"; filename="${name}"\r\n\r\n${text}\r\n--b--\r\n`;
    const url = `/api/public/widgets/${id}/uploads?field=${field}`;
    const headers = { 'content-type': 'multipart/form-data; boundary=b' };
    return [(await this.app.inject({ method: 'POST', url, payload, headers })).json()];
  }

  async leads(id: string, query = ''): Promise<Lead[]> {
    return (await this.json<{ items: Lead[] }>('GET', `/api/widgets/${id}/submissions?${query}`)).items;
  }
}
