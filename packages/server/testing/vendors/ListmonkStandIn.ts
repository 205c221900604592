import { basicCredentials, numberIn, StandIn, type Reply, type VendorCall } from './StandIn';

interface Subscriber {
  id: number;
  email: string;
  name: string;
  status: 'enabled' | 'blocklisted';
  attribs: Record<string, unknown>;
  lists: { id: number; subscription_status: string }[];
}

interface NewSubscriber extends Partial<Omit<Subscriber, 'lists'>> {
  lists?: number[];
  preconfirm_subscriptions?: boolean;
}

interface ListChange {
  ids: number[];
  target_list_ids: number[];
  status?: string;
}

const ok = (data: unknown): Reply => ({ status: 200, body: { data } });

/** The messages are translated, so a client cannot go by their words. */
const refusal = (status: number, message: string): Reply => ({ status, body: { message } });

function page(items: object[], query: URLSearchParams): Reply {
  const size = query.get('per_page') === 'all' ? items.length : numberIn(query, 'per_page', 20);
  const number = numberIn(query, 'page', 1);
  const results = items.slice((number - 1) * size, number * size);
  return ok({ results, total: items.length, per_page: size, page: number });
}

/** listmonk 6. */
export class ListmonkStandIn extends StandIn {
  readonly user = 'popsmith';
  readonly apiKey = 'listmonk-test-token';
  /** As from version 6.1. */
  hasPatch = true;
  lists = [
    { id: 3, name: 'Newsletter', optin: 'single' },
    { id: 4, name: 'Customers', optin: 'double' },
  ];
  readonly subscribers: Subscriber[] = [];
  readonly confirmationMails: string[] = [];

  get baseUrl(): string {
    return this.url;
  }

  add(email: string, more: Partial<Subscriber> = {}): Subscriber {
    const id = this.subscribers.length + 1;
    const subscriber: Subscriber = { id, email, name: email, status: 'enabled', attribs: {}, lists: [], ...more };
    this.subscribers.push(subscriber);
    return subscriber;
  }

  /** listmonk has no limiter, but a proxy in front of it may. */
  protected overLimit(): Reply {
    return { status: 429, body: 'Too Many Requests', headers: { 'retry-after': '90' } };
  }

  protected answer(call: VendorCall): Reply {
    const { method, path, query, headers, body } = call;
    const credentials = `${this.user}:${this.apiKey}`;
    if (basicCredentials(call) !== credentials && headers.authorization !== `token ${credentials}`)
      return refusal(403, 'Ungültige API-Zugangsdaten');

    const id = Number(/\/(\d+)/.exec(path)?.[1]);
    const list = this.lists.find((known) => known.id === id);
    const subscriber = this.subscribers.find((known) => known.id === id);
    switch (`${method} ${path.replace(/\/\d+/, '/:id')}`) {
      case 'GET /api/lists':
        return page(this.lists, query);
      case 'GET /api/lists/:id':
        return list ? ok(list) : refusal(400, 'Liste nicht gefunden');
      case 'GET /api/subscribers':
        return this.#search(query);
      case 'POST /api/subscribers':
        return this.#create(body as NewSubscriber);
      case 'PUT /api/subscribers/lists':
        return this.#addToLists(body as ListChange);
      case 'POST /api/subscribers/:id/optin':
        if (subscriber) this.#askToConfirm(subscriber);
        return ok(true);
      case 'PATCH /api/subscribers/:id':
        if (!this.hasPatch) return refusal(405, 'Method Not Allowed');
        return subscriber ? this.#patch(subscriber, body as NewSubscriber) : refusal(400, 'Abonnent nicht gefunden');
      default:
        return refusal(404, 'Nicht gefunden');
    }
  }

  #search(query: URLSearchParams): Reply {
    if (query.has('query')) return refusal(403, 'Keine Berechtigung: subscribers:sql_query');
    try {
      const pattern = new RegExp(query.get('search') ?? '', 'i');
      const found = this.subscribers.filter(({ name, email }) => pattern.test(name) || pattern.test(email));
      return page(found, query);
    } catch {
      return refusal(500, 'Ungültiger regulärer Ausdruck');
    }
  }

  #askToConfirm({ email, lists }: Subscriber): void {
    const waitsFor = (listId: number): boolean =>
      lists.some(({ id, subscription_status }) => id === listId && subscription_status === 'unconfirmed');
    if (this.lists.some(({ id, optin }) => optin === 'double' && waitsFor(id))) this.confirmationMails.push(email);
  }

  #create({ email: typed = '', name, attribs = {}, lists = [], preconfirm_subscriptions }: NewSubscriber): Reply {
    const email = typed.toLowerCase();
    if (!/^[^@]+@[^@]+$/.test(email)) return refusal(400, 'Ungültige E-Mail');
    if (this.subscribers.some((known) => known.email === email)) return refusal(409, 'E-Mail existiert bereits');
    const subscription_status = preconfirm_subscriptions ? 'confirmed' : 'unconfirmed';
    // A list that does not exist is passed over in silence.
    const joined = this.lists.filter(({ id }) => lists.includes(id)).map(({ id }) => ({ id, subscription_status }));
    const subscriber = this.add(email, { name: name || email.split('@')[0], attribs, lists: joined });
    this.#askToConfirm(subscriber);
    return ok(subscriber);
  }

  #addToLists({ ids, target_list_ids, status }: ListChange): Reply {
    for (const { lists } of this.subscribers.filter(({ id }) => ids.includes(id)))
      for (const id of target_list_ids) {
        if (!this.lists.some((list) => list.id === id)) return refusal(400, 'Liste nicht gefunden');
        const known = lists.find((list) => list.id === id);
        if (known) known.subscription_status = status || known.subscription_status;
        else lists.push({ id, subscription_status: status || 'unconfirmed' });
      }
    return ok(true);
  }

  #patch(subscriber: Subscriber, { name = subscriber.name, attribs, lists }: NewSubscriber): Reply {
    Object.assign(subscriber, { name, attribs: { ...subscriber.attribs, ...attribs } });
    if (lists) subscriber.lists = lists.map((id) => ({ id, subscription_status: 'unconfirmed' }));
    return ok(subscriber);
  }
}
