import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Somebody else's website, on an origin of its own. */
export class Site {
  url = '';
  #routes = new Map<string, RequestListener>();
  #server = createServer((request, response) => {
    const route = this.#routes.get(new URL(request.url!, this.url).pathname);
    if (route) route(request, response);
    else response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
  });

  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
    return this;
  }

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  route(path: string, listener: RequestListener) {
    this.#routes.set(path, listener);
    return this.url + path;
  }

  /** Serves a page around `body` and returns its URL. */
  page(
    body: string,
    { path = `/page-${this.#routes.size}`, lang = 'en', head = '', headers = {}, doctype = '<!doctype html>' } = {},
  ) {
    const html = `${doctype}<html lang="${lang}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Shop</title>${head}</head><body>${body}</body></html>`;
    return this.route(path, (_, response) =>
      response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(html),
    );
  }
}
