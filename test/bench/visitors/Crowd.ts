import { randomUUID } from 'node:crypto';
import { Pool, type Dispatcher } from 'undici';
import { answers } from '../signUp';

const EVERY_MS = 20;

/** Visitors who load a script and send a lead. Each comes on time, however long the one before is kept waiting. */
export class Crowd {
  #pool: Pool;

  constructor(
    url: string,
    private widgetId: string,
    private release: string,
  ) {
    this.#pool = new Pool(url, { connections: 64 });
  }

  /** How many milliseconds each visitor waited while `action` ran. */
  async during(action: () => Promise<unknown>) {
    const scripts: Promise<number>[] = [];
    const leads: Promise<number>[] = [];
    const visit = () => {
      const submissionId = randomUUID();
      const body = JSON.stringify({ submissionId, release: this.release, data: answers(submissionId) });
      const asScript = { 'accept-encoding': 'br', 'sec-fetch-dest': 'script' };
      scripts.push(this.#timed({ method: 'GET', path: `/embed/${this.widgetId}.js`, headers: asScript }));
      const path = `/api/public/widgets/${this.widgetId}/submissions`;
      leads.push(this.#timed({ method: 'POST', path, headers: { 'content-type': 'text/plain' }, body }));
    };
    visit();
    const timer = setInterval(visit, EVERY_MS);
    await action().finally(() => clearInterval(timer));
    return { scripts: await Promise.all(scripts), leads: await Promise.all(leads) };
  }

  leave() {
    return this.#pool.close();
  }

  /** A visitor who is refused has waited for ever. */
  async #timed(request: Dispatcher.RequestOptions) {
    const start = performance.now();
    const response = await this.#pool.request(request).catch(() => undefined);
    await response?.body.dump();
    return response && response.statusCode < 300 ? performance.now() - start : Infinity;
  }
}
