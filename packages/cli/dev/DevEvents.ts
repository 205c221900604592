import type { DevEvent } from '@claspo/common/build/types';
import type { FastifyInstance } from 'fastify';
import type { ServerResponse } from 'node:http';

/** `/dev/events`: the state of the build, as server-sent events. */
export class DevEvents {
  readonly #listeners = new Set<ServerResponse>();
  #latest = '';

  /** Returns false, and sends nothing, when the event repeats the last one. */
  send(event: DevEvent): boolean {
    const message = `data: ${JSON.stringify(event)}\n\n`;
    if (message === this.#latest) return false;
    this.#latest = message;
    for (const listener of this.#listeners) listener.write(message);
    return true;
  }

  addTo(server: FastifyInstance): void {
    server.get('/dev/events', { schema: { hide: true } }, (_request, reply) => {
      const stream = reply.hijack().raw;
      stream.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
      stream.write(`retry: 1000\n${this.#latest}`);
      this.#listeners.add(stream);
      stream.on('close', () => this.#listeners.delete(stream));
    });
    server.addHook('preClose', async () => {
      for (const listener of this.#listeners) listener.destroy();
    });
  }
}
