import type { Destination, DestinationKind, LeadDelivery } from '@claspo/common/api/destinations';
import type { Build } from '@claspo/common/build/types';
import { setTimeout as sleep } from 'node:timers/promises';
import { testBuild } from './testBuild';
import type { TestServer } from './TestServer';

export async function until(check: () => unknown): Promise<void> {
  while (!(await check())) await sleep(20);
}

/** As a project's build holds it. It posts its context to `/deliver`, and a list first subscribes once at `/subscribe`. */
const relayCode = (kind: DestinationKind): string => `
  const judge = ({ ok, status, text, retryAfterSeconds: waitSeconds }) =>
    ({ status: ok ? 'delivered' : { 400: 'refused', 401: 'broken' }[status] ?? 'retry', reason: text, waitSeconds });
  exports.default = {
    type: '${kind}', label: 'Relay', kind: '${kind}',
    settings: {
      baseUrl: { type: 'url', label: 'Address', required: true, connection: true },
      apiKey: { type: 'text', label: 'API key', required: true, secret: true, connection: true },
      listId: { type: 'list', label: 'List', required: true },
    },
    async lists({ settings, request }) {
      const reply = await request(settings.baseUrl + '/lists', { headers: { 'api-key': settings.apiKey } });
      if (!reply.ok) throw new Error(reply.text);
      return reply.json;
    },
    fields: () => [{ key: 'FNAME', label: 'First Name' }, { key: 'SMS', label: 'SMS', type: 'phone' }],
    async deliver({ settings, request, progress, signal, ...json }) {
      const headers = { authorization: 'Basic ' + btoa('any:' + settings.apiKey) };
      if (${kind === 'list'} && !progress.get('subscribed')) {
        const reply = await request(settings.baseUrl + '/subscribe', { headers, json });
        if (!reply.ok) return judge(reply);
        await progress.set('subscribed', true);
      }
      return judge(await request(settings.baseUrl + '/deliver', { headers, json }));
    },
  };`;

/** Has a destination of each kind, whose type is that kind, and allows loopback. */
export const relayBuild = (): Build => ({
  ...testBuild({ settings: { webhooks: { allowPrivateAddresses: true } } }),
  destinations: { list: relayCode('list'), message: relayCode('message'), data: relayCode('data') },
});

export const RELAY_KEY = 'k3y0123456789abcdef0123456789-us19';

/** A destination, as the admin sees it. */
export class TestDestination {
  private constructor(
    private server: TestServer,
    readonly path: string,
    readonly id: string,
  ) {}

  static async add(
    server: TestServer,
    widgetId: string,
    type: string,
    url: string,
    rest = {},
  ): Promise<TestDestination> {
    const settings = type === 'webhook' ? { url } : { baseUrl: url, apiKey: RELAY_KEY, listId: 'news' };
    const path = `/api/widgets/${widgetId}/destinations`;
    const { id } = await server.json<Destination>('POST', path, { type, settings, ...rest });
    return new TestDestination(server, `${path}/${id}`, id);
  }

  read(): Promise<Destination> {
    return this.server.json('GET', this.path);
  }

  post<Answer>(action: string, body?: object): Promise<Answer> {
    return this.server.json('POST', `${this.path}/${action}`, body);
  }

  async log(): Promise<LeadDelivery[]> {
    return (await this.server.json<{ items: LeadDelivery[] }>('GET', `${this.path}/deliveries`)).items;
  }

  /** Waits until no delivery is pending, and answers the newest. */
  async settled(): Promise<LeadDelivery | undefined> {
    await until(async () => (await this.log()).every(({ status }) => status !== 'pending'));
    return (await this.log())[0];
  }
}
