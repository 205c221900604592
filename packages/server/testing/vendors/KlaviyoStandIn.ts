import { StandIn, type Reply, type VendorCall } from './StandIn';

interface Profile {
  attributes: Record<string, unknown>;
  consent: 'NEVER_SUBSCRIBED' | 'SUBSCRIBED' | 'UNSUBSCRIBED';
  suppression: { reason: string; timestamp: string }[];
  listSuppressions: { list_id: string; reason: string; timestamp: string }[];
  lists: string[];
}

interface Import {
  data: { attributes: { email: string; phone_number?: string; properties?: object; location?: object } };
}

interface SubscribeJob {
  data: {
    attributes: { profiles: { data: { attributes: { email: string } }[] } };
    relationships?: { list: { data: { id: string } } };
  };
}

const MEDIA_TYPE = 'application/vnd.api+json';
const PAGE_SIZE = 10;
const MAX_BYTES = 100_000;

const reply = (status: number, body?: object): Reply => ({ status, body, headers: { 'content-type': MEDIA_TYPE } });

const refusal = (status: number, code: string, detail: string, pointer?: string): Reply =>
  reply(status, { errors: [{ id: 'error-1', code, title: code, detail, source: pointer && { pointer } }] });

/** Klaviyo's API at revision 2026-07-15. */
export class KlaviyoStandIn extends StandIn {
  readonly apiKey = 'pk_klaviyo_test_key';
  scopes = ['lists:read', 'lists:write', 'profiles:write', 'subscriptions:write'];
  lists = [
    { id: 'Y6nRLr', name: 'Newsletter', opt_in_process: 'single_opt_in' },
    { id: 'X2mQKp', name: 'Customers', opt_in_process: 'double_opt_in' },
  ];
  /** By address, in lower case. */
  readonly profiles = new Map<string, Profile>();
  readonly confirmationMails: string[] = [];

  get baseUrl(): string {
    return this.url;
  }

  /** The person leaves all mail, or only one list. */
  unsubscribe(email: string, listId?: string): void {
    const profile = this.#profile(email);
    const entry = { reason: 'UNSUBSCRIBE', timestamp: new Date().toISOString() };
    profile.lists = profile.lists.filter((id) => listId && id !== listId);
    if (listId) profile.listSuppressions.push({ list_id: listId, ...entry });
    else Object.assign(profile, { consent: 'UNSUBSCRIBED', suppression: [entry] });
  }

  protected overLimit(): Reply {
    return { ...refusal(429, 'throttled', 'Request was throttled.'), headers: { 'retry-after': '90' } };
  }

  protected answer(call: VendorCall): Reply {
    const { method, path, headers } = call;
    if (headers.authorization !== `Klaviyo-API-Key ${this.apiKey}`)
      return refusal(401, 'authentication_failed', 'Incorrect authentication credentials.');
    if (headers.revision !== '2026-07-15') return refusal(400, 'invalid', 'The revision header is missing or unknown.');
    if (method === 'POST' && headers['content-type'] !== MEDIA_TYPE)
      return refusal(415, 'unsupported_media_type', 'Unsupported media type.');

    switch (`${method} ${path}`) {
      case 'GET /api/lists':
        return this.#lacks('lists:read') ?? this.#listPage(call.query);
      case 'POST /api/profile-import':
        return this.#lacks('profiles:write') ?? this.#import(call);
      case 'POST /api/profile-subscription-bulk-create-jobs':
        return this.#lacks('lists:write', 'subscriptions:write') ?? this.#subscribe(call.body as SubscribeJob);
      default:
        return refusal(404, 'not_found', 'Not found.');
    }
  }

  #lacks(...needed: string[]): Reply | undefined {
    const missing = needed.filter((scope) => !this.scopes.includes(scope)).join(', ');
    return missing ? refusal(403, 'permission_denied', `Your API key is missing scopes: ${missing}`) : undefined;
  }

  #profile(typed: string): Profile {
    const email = typed.toLowerCase();
    const fresh: Profile = {
      attributes: {},
      consent: 'NEVER_SUBSCRIBED',
      suppression: [],
      listSuppressions: [],
      lists: [],
    };
    const profile = this.profiles.get(email) ?? fresh;
    this.profiles.set(email, profile);
    return profile;
  }

  #listPage(query: URLSearchParams): Reply {
    const start = Number(atob(query.get('page[cursor]') ?? ''));
    const end = start + PAGE_SIZE;
    const self = `${this.url}/api/lists`;
    const next =
      end < this.lists.length ? `${self}?${new URLSearchParams({ 'page[cursor]': btoa(`${end}`) })}` : undefined;
    const data = this.lists
      .slice(start, end)
      .map(({ id, ...attributes }) => ({ type: 'list', id, attributes, links: { self: `${self}/${id}` } }));
    return reply(200, { data, links: { self, next } });
  }

  #import({ body, query }: VendorCall): Reply {
    if (Buffer.byteLength(JSON.stringify(body)) > MAX_BYTES) return refusal(413, 'too_large', 'Payload too large.');
    const sent = (body as Import).data.attributes;
    const email = sent.email.toLowerCase();
    const phone = sent.phone_number;
    if (!/^[^@]+@[^@]+\.[^@]+$/.test(email))
      return refusal(400, 'invalid', 'Invalid email address', '/data/attributes/email');
    if (phone && !/^\+[1-9]\d{7,14}$/.test(phone))
      return refusal(400, 'invalid', 'Invalid phone number format', '/data/attributes/phone_number');
    if (phone && [...this.profiles].some(([key, other]) => key !== email && other.attributes.phone_number === phone))
      return refusal(409, 'duplicate_profile', 'A profile already exists with one of these identifiers.');

    const isNew = !this.profiles.has(email);
    const profile = this.#profile(email);
    const properties = { ...(profile.attributes.properties as object), ...sent.properties };
    profile.attributes = { ...profile.attributes, ...sent, properties };
    const marketing = {
      can_receive_email_marketing: !profile.suppression.length,
      consent: profile.consent,
      suppression: profile.suppression,
      list_suppressions: profile.listSuppressions,
    };
    const isAsked = query.get('additional-fields[profile]') === 'subscriptions';
    const attributes = { ...profile.attributes, ...(isAsked && { subscriptions: { email: { marketing } } }) };
    const links = { self: `${this.url}/api/profiles/1` };
    return reply(isNew ? 201 : 200, { data: { type: 'profile', id: '1', attributes, links } });
  }

  #subscribe({ data }: SubscribeJob): Reply {
    const list = this.lists.find(({ id }) => id === data.relationships?.list.data.id);
    if (!list) return refusal(400, 'invalid', 'List not found.', '/data/relationships/list/data/id');
    for (const { attributes } of data.attributes.profiles.data) {
      const profile = Object.assign(this.#profile(attributes.email), { suppression: [], listSuppressions: [] });
      if (list.opt_in_process === 'double_opt_in') this.confirmationMails.push(attributes.email);
      else Object.assign(profile, { consent: 'SUBSCRIBED', lists: [...new Set([...profile.lists, list.id])] });
    }
    return reply(202);
  }
}
