import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface VendorCall {
  method: string;
  /** As it was sent, with its escapes. */
  path: string;
  query: URLSearchParams;
  headers: Record<string, string>;
  body: unknown;
}

export interface Reply {
  status: number;
  /** A string is sent as plain text, and anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
}

/** A reply in place of the usual one; or the connection breaks, before or after the vendor has done the work. */
type Mishap = Reply | 'lose the request' | 'lose the answer';

function parse(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

/** What the stand-ins for vendors share: a server on loopback, a log of calls, a rate limit, and mishaps to order. */
export abstract class StandIn {
  url = '';
  readonly calls: VendorCall[] = [];
  /** How many more calls are answered before the vendor's rate limit applies. */
  allowance = Infinity;
  #mishaps: { route: RegExp; mishap: Mishap }[] = [];
  #server = createServer((request, response) => void this.#serve(request, response).catch(() => response.destroy()));

  protected abstract answer(call: VendorCall): Reply;

  /** What the vendor says to one who calls too often. */
  protected abstract overLimit(): Reply;

  /** Happens once, to the next call whose `METHOD /path` matches. */
  next(route: RegExp, mishap: Mishap): void {
    this.#mishaps.push({ route, mishap });
  }

  callsTo(route: RegExp): VendorCall[] {
    return this.calls.filter(({ method, path }) => route.test(`${method} ${path}`));
  }

  async start(): Promise<this> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
    return this;
  }

  stop(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #takeMishap({ method, path }: VendorCall): Mishap | undefined {
    const index = this.#mishaps.findIndex(({ route }) => route.test(`${method} ${path}`));
    return index < 0 ? undefined : this.#mishaps.splice(index, 1)[0]?.mishap;
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = new URL(request.url ?? '/', this.url);
    const call: VendorCall = {
      method: request.method ?? 'GET',
      path: pathname,
      query: searchParams,
      headers: request.headers as VendorCall['headers'],
      body: parse(await text(request)),
    };
    this.calls.push(call);

    const mishap = this.#takeMishap(call);
    if (mishap === 'lose the answer') this.answer(call);
    if (typeof mishap === 'string') return void response.destroy();

    const { status, body, headers } = mishap ?? (this.allowance-- > 0 ? this.answer(call) : this.overLimit());
    const isText = typeof body === 'string';
    response.writeHead(status, { 'content-type': isText ? 'text/plain' : 'application/json', ...headers });
    response.end(isText ? body : JSON.stringify(body));
  }
}

/** The user and password of an `Authorization: Basic` header, joined by a colon. */
export const basicCredentials = ({ headers }: VendorCall): string =>
  Buffer.from(/^Basic (.+)$/.exec(headers.authorization ?? '')?.[1] ?? '', 'base64').toString();

export const numberIn = (query: URLSearchParams, name: string, fallback: number): number =>
  Number(query.get(name) ?? fallback);
