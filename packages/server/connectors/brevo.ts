import { toArray } from '@claspo/common/utils/objects';
import { missingList } from '../destinations/checkList';
import {
  broken,
  defineDestination,
  delivered,
  retry,
  type ConnectionContext,
  type Outcome,
  type RemoteField,
  type RemoteList,
  type Reply,
} from '../destinations/defineDestination';
import { deliverToList, hasLeft, type Contact } from './deliverToList';
import { asPhone, asText, without } from './fieldValues';
import { allPages, PROXY_SETTING, quote, usualFailure, VendorApi } from './VendorApi';

const VENDOR = 'Brevo';
const PAGE_SIZE = 50;
const PHONES = ['SMS', 'WHATSAPP', 'LANDLINE_NUMBER'];
/** No two contacts may share one of these. */
const IDENTIFIERS = [...PHONES, 'EXT_ID'];
const FIELD_TYPES: Record<string, RemoteField['type']> = { float: 'number', boolean: 'boolean', date: 'date' };

interface Account {
  apiKey: string;
  baseUrl?: string;
}

interface Refusal {
  code?: string;
  message?: string;
}

interface Attribute {
  name: string;
  category: string;
  type?: string;
  calculatedValue?: string;
}

interface KnownContact {
  emailBlacklisted?: boolean;
  listUnsubscribed?: number[] | null;
}

export const brevoUrl = ({ baseUrl }: Account): string => baseUrl || 'https://api.brevo.com/v3';

function explain(reply: Reply): Outcome {
  const { code, message } = (reply.json ?? {}) as Refusal;
  if (reply.status === 401)
    return broken(
      `Brevo turned the API key away. Check the key, and that this server is among the account's authorised IPs.${quote(VENDOR, message)}`,
    );
  if (code === 'document_not_found') return missingList(VENDOR);
  if (code === 'account_in_process') return retry(`The Brevo account is not ready yet.${quote(VENDOR, message)}`);
  const reset = Number(reply.headers['x-sib-ratelimit-reset']);
  const retryAfterSeconds = reply.status === 429 && reset > 0 ? reset : reply.retryAfterSeconds;
  return usualFailure(VENDOR, { ...reply, retryAfterSeconds }, message);
}

const open = ({ settings, request }: ConnectionContext<Account>): VendorApi =>
  new VendorApi({
    vendor: VENDOR,
    baseUrl: brevoUrl(settings),
    headers: { 'api-key': settings.apiKey },
    request,
    explain,
  });

async function readLists(api: VendorApi): Promise<RemoteList[]> {
  const lists = await allPages(async (offset) => {
    const path = `/contacts/lists?limit=${PAGE_SIZE}&offset=${offset}`;
    const page = await api.call<{ lists: { id: number; name: string }[]; count: number }>(path);
    return { items: page.lists, total: page.count };
  });
  return lists.map(({ id, name }) => ({ id: String(id), name }));
}

/** For what a delivery can do without: that Brevo finds nothing there is no failure. */
async function lookUp<Body>(api: VendorApi, path: string): Promise<Partial<Body>> {
  const reply = await api.send(path);
  return [400, 404, 405].includes(reply.status) ? {} : api.accept<Body>(reply);
}

const isNumeric = (value: unknown): boolean => /^-?\d+(\.\d+)?$/.test(asText(value));

function inType(value: unknown, type: string | undefined): unknown {
  if (type === 'float') return isNumeric(value) ? Number(value) : value;
  if (type === 'multiple-choice') return toArray(value).map(asText);
  return type === 'text' || typeof value === 'object' ? asText(value) : value;
}

/** Brevo drops a value of the wrong type without a word, so each is given the type of its attribute. */
async function toAttributes(api: VendorApi, values: Contact['values']): Promise<Record<string, unknown>> {
  const entries = Object.entries(values).map(([key, value]) => [key.toUpperCase(), value] as const);
  const needsTypes = entries.some(
    ([name, value]) => !PHONES.includes(name) && (typeof value !== 'string' || isNumeric(value)),
  );
  const { attributes = [] } = needsTypes ? await lookUp<{ attributes: Attribute[] }>(api, '/contacts/attributes') : {};
  const typeOf = (name: string): string | undefined => attributes.find((known) => known.name === name)?.type;
  return Object.fromEntries(
    entries.map(([name, value]) => [name, PHONES.includes(name) ? asPhone(value) : inType(value, typeOf(name))]),
  );
}

async function upsert(api: VendorApi, listId: number, { email, values, step }: Contact): Promise<Outcome> {
  // Brevo does not say whether an upsert lifts a block, so a blocked contact gets none.
  const known = await lookUp<KnownContact>(api, `/contacts/${encodeURIComponent(email)}`);
  if (known.emailBlacklisted || known.listUnsubscribed?.includes(listId)) return hasLeft(VENDOR);

  const wanted = await toAttributes(api, values);
  // Someone who was taken off the list since is not put back by an update.
  const listIds = step.last === 'joined' ? undefined : [listId];
  const post = (attributes: object): Promise<Reply> =>
    api.send('/contacts', { json: { email, attributes, listIds, updateEnabled: true } });

  // A phone that is invalid, or is another contact's, must not cost the contact. `forceMerge` would delete the other.
  const first = await post(wanted);
  const identifiers = IDENTIFIERS.filter((name) => Object.hasOwn(wanted, name));
  const triesWithout = [400, 409].includes(first.status) && identifiers.length > 0;
  api.accept(triesWithout ? await post(without(wanted, identifiers)) : first);
  await step.record('joined');
  if (!triesWithout) return delivered();
  return delivered(`Sent without ${identifiers.join(', ')}.${quote(VENDOR, (first.json as Refusal)?.message)}`);
}

export const brevo = defineDestination({
  type: 'brevo',
  label: VENDOR,
  description: 'Adds each lead to a contact list.',
  kind: 'list',
  // Brevo takes ten calls a second.
  concurrency: 2,
  settings: {
    apiKey: {
      type: 'text',
      label: 'API key',
      description: 'In Brevo: SMTP & API → API keys. An SMTP key does not work.',
      required: true,
      secret: true,
      connection: true,
    },
    baseUrl: PROXY_SETTING,
    listId: { type: 'list', label: 'List', required: true },
  },

  check: ({ listId }) =>
    !listId || /^\d+$/.test(listId) ? undefined : { listId: 'The id of a Brevo list is a number.' },

  lists: (context) => readLists(open(context)),

  async fields(context) {
    const { attributes = [] } = await open(context).call<{ attributes: Attribute[] }>('/contacts/attributes');
    return [
      { key: 'EMAIL', label: 'Email address', type: 'email', required: true },
      ...attributes
        .filter(({ name, category, calculatedValue }) => category === 'normal' && !calculatedValue && name !== 'EMAIL')
        .map(({ name, type = 'text' }) => ({
          key: name,
          label: name,
          type: PHONES.includes(name) ? 'phone' : (FIELD_TYPES[type] ?? 'text'),
        })),
    ];
  },

  deliver: (context) =>
    deliverToList(context, {
      emailKey: 'EMAIL',
      subscribe: (contact) => upsert(open(context), Number(context.settings.listId), contact),
    }),
});
