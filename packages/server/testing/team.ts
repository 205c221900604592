import type { Role } from '@claspo/common/api/team';
import type { InjectOptions, LightMyRequestResponse } from 'fastify';
import type { TestServer } from './TestServer';

export const PASSWORD = 'correct horse battery';

/** Calls a server from one address, and keeps its cookies. Assign `server` to reach another one. */
export class Browser {
  cookies: Record<string, string> = {};

  constructor(
    public server: TestServer,
    public address = '192.0.2.1',
  ) {}

  async request(method: InjectOptions['method'], url: string, payload?: object): Promise<LightMyRequestResponse> {
    const { cookies, address } = this;
    const response = await this.server.app.inject({ method, url, payload, cookies, remoteAddress: address });
    for (const { name, value } of response.cookies) cookies[name] = value;
    return response;
  }

  async status(method: InjectOptions['method'], url: string, payload?: object): Promise<number> {
    return (await this.request(method, url, payload)).statusCode;
  }

  signIn(email: string, password = PASSWORD): Promise<number> {
    return this.status('POST', '/api/session', { email, password });
  }

  /** The role that the server takes this browser for, or the status with which it refuses. */
  async role(): Promise<Role | number> {
    const response = await this.request('GET', '/api/session');
    return response.statusCode === 200 ? response.json<{ actor: { role: Role } }>().actor.role : response.statusCode;
  }
}

/** Adds a user and signs them in. */
export async function member(
  server: TestServer,
  role: Role,
  email = `${role}@team.example`,
): Promise<Browser & { id: string; email: string }> {
  const { id } = await server.json<{ id: string }>('POST', '/api/users', { email, role, password: PASSWORD });
  const browser = Object.assign(new Browser(server), { id, email });
  const status = await browser.signIn(email);
  if (status !== 204) throw new Error(`${email} could not sign in: ${status}`);
  return browser;
}

/** Runs `work` with the clock moved on. */
export async function later<T>(minutes: number, work: () => Promise<T>): Promise<T> {
  const now = Date.now() + minutes * 60_000;
  jest.useFakeTimers({ now, advanceTimers: true, doNotFake: ['nextTick', 'setImmediate'] });
  try {
    return await work();
  } finally {
    jest.useRealTimers();
  }
}
