import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Call {
  path: string;
  headers: Record<string, string>;
  body: string;
}

export interface Answer {
  status: number;
  headers?: Record<string, string>;
  body?: string;
}

/** A webhook receiver on loopback. */
export class Receiver {
  url = '';
  port = 0;
  readonly calls: Call[] = [];
  /** The status to answer with, or the whole answer. */
  answer: (call: Call) => number | Answer | Promise<number | Answer> = () => 204;

  #server = createServer((request, response) => {
    text(request)
      .then(async (body) => {
        const call = { path: request.url ?? '', headers: request.headers as Call['headers'], body };
        this.calls.push(call);
        const given = await this.answer(call);
        const answer = typeof given === 'number' ? { status: given } : given;
        response.writeHead(answer.status, { location: '/moved', ...answer.headers }).end(answer.body);
      })
      .catch(() => response.destroy());
  });

  async start(): Promise<this> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.port = (this.#server.address() as AddressInfo).port;
    this.url = `http://127.0.0.1:${this.port}/hook`;
    return this;
  }

  stop(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }
}
