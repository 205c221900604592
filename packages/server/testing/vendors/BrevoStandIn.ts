import { numberIn, StandIn, type Reply, type VendorCall } from './StandIn';

interface Contact {
  attributes: Record<string, unknown>;
  listIds: number[];
  emailBlacklisted: boolean;
  listUnsubscribed?: number[];
}

interface Upsert extends Partial<Contact> {
  email?: string;
  updateEnabled?: boolean;
  forceMerge?: boolean;
}

const MAX_PAGE = 50;
const JS_TYPES: Record<string, string> = { text: 'string', date: 'string', float: 'number', boolean: 'boolean' };

const refusal = (status: number, code: string, message: string, metadata?: object): Reply => ({
  status,
  body: { code, message, metadata },
});

/** Brevo's API v3. Whether an upsert lifts a block is not known, so here it does: the worse case. */
export class BrevoStandIn extends StandIn {
  readonly apiKey = 'xkeysib-brevo-test-key';
  lists = [
    { id: 2, name: 'Newsletter' },
    { id: 7, name: 'Customers' },
  ];
  attributes = [
    { name: 'FIRSTNAME', category: 'normal', type: 'text' },
    { name: 'LASTNAME', category: 'normal', type: 'text' },
    { name: 'SMS', category: 'normal', type: 'text' },
    { name: 'SEATS', category: 'normal', type: 'float' },
    { name: 'OPT_IN', category: 'normal', type: 'boolean' },
    { name: 'CLICKERS', category: 'global', type: 'float', calculatedValue: 'COUNT[CLICKERS]' },
  ];
  /** By address, in lower case. */
  readonly contacts = new Map<string, Contact>();
  knowsCallersAddress = true;

  get baseUrl(): string {
    return `${this.url}/v3`;
  }

  protected overLimit(): Reply {
    const headers = { 'x-sib-ratelimit-limit': '10', 'x-sib-ratelimit-remaining': '0', 'x-sib-ratelimit-reset': '90' };
    return { status: 429, headers };
  }

  protected answer({ method, path, query, headers, body }: VendorCall): Reply {
    if (headers['api-key'] !== this.apiKey) return refusal(401, 'unauthorized', 'Key not found');
    if (!this.knowsCallersAddress)
      return refusal(401, 'unauthorized', 'We have detected you are using an unrecognised IP address 203.0.113.9.');
    if (method === 'POST' && path === '/v3/contacts') return this.#upsert(body as Upsert);
    if (method !== 'GET') return refusal(405, 'method_not_allowed', 'Method not allowed');
    if (path === '/v3/contacts/attributes') return { status: 200, body: { attributes: this.attributes } };
    if (path === '/v3/contacts/lists') return this.#listPage(query);

    const name = decodeURIComponent(path.replace('/v3/contacts/', ''));
    const found = this.lists.find(({ id }) => name === `lists/${id}`) ?? this.contacts.get(name.toLowerCase());
    return found ? { status: 200, body: found } : refusal(404, 'document_not_found', 'It does not exist');
  }

  #listPage(query: URLSearchParams): Reply {
    const offset = numberIn(query, 'offset', 0);
    const limit = numberIn(query, 'limit', 10);
    if (limit > MAX_PAGE) return refusal(400, 'out_of_range', `The limit is at most ${MAX_PAGE}`);
    const lists = this.lists.slice(offset, offset + limit);
    return { status: 200, body: lists.length ? { lists, count: this.lists.length } : {} };
  }

  #upsert({ email: typed, attributes = {}, listIds = [], updateEnabled, forceMerge }: Upsert): Reply {
    const email = typed?.toLowerCase();
    if (!email?.includes('@')) return refusal(400, 'invalid_parameter', 'Invalid email address');
    if (listIds.some((wanted) => !this.lists.some(({ id }) => id === wanted)))
      return refusal(404, 'document_not_found', 'List ID does not exist');
    const known = this.contacts.get(email);
    if (known && !updateEnabled)
      return refusal(400, 'duplicate_parameter', 'Contact already exist', { duplicate_identifiers: ['email'] });

    const phone = attributes.SMS as string | undefined;
    if (phone && !/^\+?[1-9]\d{7,14}$/.test(phone)) return refusal(400, 'invalid_parameter', 'Invalid phone number');
    const [owner] = [...this.contacts].find(([, contact]) => phone && contact.attributes.SMS === phone) ?? [email];
    if (owner !== email) {
      const message = 'Unable to update contact, SMS is already associated with another Contact';
      if (!forceMerge) return refusal(400, 'duplicate_parameter', message, { duplicate_identifiers: ['SMS'] });
      this.contacts.delete(owner);
    }

    const fitting = Object.entries(attributes).filter(([key, value]) =>
      this.attributes.some(({ name, type }) => name === key && typeof value === JS_TYPES[type]),
    );
    this.contacts.set(email, {
      attributes: { ...known?.attributes, ...Object.fromEntries(fitting) },
      listIds: [...new Set([...(known?.listIds ?? []), ...listIds])],
      emailBlacklisted: false,
    });
    return known ? { status: 204 } : { status: 201, body: { id: this.contacts.size } };
  }
}
