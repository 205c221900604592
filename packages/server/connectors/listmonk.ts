import { missingList } from '../destinations/checkList';
import {
  broken,
  defineDestination,
  delivered,
  retry,
  skipped,
  type ConnectionContext,
  type Outcome,
  type RemoteList,
  type Reply,
} from '../destinations/defineDestination';
import { deliverToList, hasLeft, type Contact } from './deliverToList';
import { asText, without } from './fieldValues';
import { allPages, basicAuthorization, quote, usualFailure, VendorApi } from './VendorApi';

const VENDOR = 'listmonk';
const PAGE_SIZE = 100;

interface Account {
  baseUrl: string;
  apiUser: string;
  apiKey: string;
}

interface Page<Item> {
  data: { results?: Item[]; total?: number };
}

interface Subscriber {
  id: number;
  email: string;
  status: string;
  lists?: { id: number; subscription_status: string }[];
}

/** listmonk translates its messages, so only the status tells what happened. */
function explain(reply: Reply): Outcome {
  const message = (reply.json as { message?: string } | undefined)?.message;
  if (reply.status === 401 || reply.status === 403)
    return broken(
      `listmonk turned the API user away. Check its name and token, and that its role may get and manage subscribers and this list.${quote(VENDOR, message)}`,
    );
  return usualFailure(VENDOR, reply, message);
}

function open({ settings, request }: ConnectionContext<Account>): VendorApi {
  // People paste the address of the admin page, or that of the API.
  const baseUrl = `${settings.baseUrl.replace(/\/(admin(\/.*)?|api\/?)?$/, '')}/api`;
  const headers = { authorization: basicAuthorization(settings.apiUser, settings.apiKey) };
  return new VendorApi({ vendor: VENDOR, baseUrl, headers, request, explain });
}

const readAll = <Item>(api: VendorApi, path: string, filter = {}): Promise<Item[]> =>
  allPages(async (_offset, page) => {
    const query = new URLSearchParams({ ...filter, page: String(page), per_page: String(PAGE_SIZE) });
    const { data } = await api.call<Page<Item>>(`${path}?${query}`);
    return { items: data?.results, total: data?.total };
  });

const readLists = async (api: VendorApi): Promise<RemoteList[]> =>
  (await readAll<{ id: number; name: string }>(api, '/lists')).map(({ id, name }) => ({ id: String(id), name }));

/** `search` is a regular expression, and looks at names too. `query` is raw SQL, and is never used. */
async function find(api: VendorApi, email: string): Promise<Subscriber | undefined> {
  const search = `^${email.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`;
  const found = await readAll<Subscriber>(api, '/subscribers', { search });
  return found.find((subscriber) => subscriber.email.toLowerCase() === email);
}

const detailsOf = ({ values }: Contact): { name?: string; attribs: object } => ({
  name: values.name === undefined ? undefined : asText(values.name),
  attribs: without(values, ['name']),
});

/** PUT would drop the subscriber's other lists and attributes. PATCH keeps them. */
async function updateDetails(api: VendorApi, { id }: Subscriber, contact: Contact): Promise<Outcome> {
  if (!Object.keys(contact.values).length) return delivered();
  const reply = await api.send(`/subscribers/${id}`, { method: 'PATCH', json: detailsOf(contact) });
  if (reply.status === 404 || reply.status === 405)
    return delivered('On the list, but the name and attributes were not updated. That needs listmonk 6.1 or later.');
  api.accept(reply);
  return delivered();
}

async function updateKnown(api: VendorApi, listId: number, contact: Contact): Promise<Outcome> {
  const { email, isConfirmed, step } = contact;
  const subscriber = await find(api, email);
  const status = subscriber?.lists?.find(({ id }) => id === listId)?.subscription_status;
  if (subscriber?.status === 'blocklisted' || status === 'unsubscribed') return hasLeft(VENDOR);
  if (step.last === 'joined' && !status)
    return skipped('This person was taken off the list in listmonk, and was not put back.');
  if (!subscriber)
    return retry('listmonk knows this address but does not show it. Let the API user get all subscribers.');

  // A subscription that our own unanswered call made has had its confirmation mail.
  const isOurs = step.last === 'joined' || (step.last === 'creating' && status);
  if (!isOurs && status !== 'confirmed') {
    await step.record('adding');
    // A given status overwrites the old one, so there is none unless the visitor has just confirmed.
    const json = {
      ids: [subscriber.id],
      action: 'add',
      target_list_ids: [listId],
      status: isConfirmed ? 'confirmed' : '',
    };
    await api.call('/subscribers/lists', { method: 'PUT', json });
    // It writes only to those who have a double opt-in list to confirm.
    if (!isConfirmed) await api.call(`/subscribers/${subscriber.id}/optin`, { json: {} });
  }
  await step.record('joined');
  return updateDetails(api, subscriber, contact);
}

async function subscribe(api: VendorApi, listId: number, contact: Contact): Promise<Outcome> {
  const { email, isConfirmed, step } = contact;
  if (step.last === 'joined' || step.last === 'adding') return updateKnown(api, listId, contact);

  await step.record('creating');
  const { name = email.split('@')[0], attribs } = detailsOf(contact);
  const json = { email, name, attribs, status: 'enabled', lists: [listId], preconfirm_subscriptions: isConfirmed };
  const reply = await api.send('/subscribers', { json });
  if (reply.status === 409) return updateKnown(api, listId, contact);

  // listmonk passes over a list that does not exist.
  const lists = api.accept<{ data: Subscriber }>(reply).data?.lists;
  if (lists?.length === 0) return missingList(VENDOR);
  await step.record('joined');
  return delivered();
}

export const listmonk = defineDestination({
  type: 'listmonk',
  label: VENDOR,
  description: 'Adds each lead to a list on your own server.',
  kind: 'list',
  takesCustomFields: true,
  settings: {
    baseUrl: {
      type: 'url',
      label: 'Address of listmonk',
      placeholder: 'https://lists.shop.example',
      required: true,
      connection: true,
    },
    apiUser: {
      type: 'text',
      label: 'API user',
      description: 'In listmonk: Users → New, of the type API.',
      required: true,
      connection: true,
    },
    apiKey: { type: 'text', label: 'Token', required: true, secret: true, connection: true },
    listId: { type: 'list', label: 'List', required: true },
  },

  check: ({ listId }) =>
    !listId || /^\d+$/.test(listId) ? undefined : { listId: 'The id of a listmonk list is a number, not its UUID.' },

  lists: (context) => readLists(open(context)),

  fields: () => [
    { key: 'email', label: 'Email address', type: 'email', required: true },
    { key: 'name', label: 'Full name' },
    { key: 'phone', label: 'Phone', type: 'phone' },
  ],

  deliver: (context) =>
    deliverToList(context, {
      emailKey: 'email',
      subscribe: (contact) => subscribe(open(context), Number(context.settings.listId), contact),
    }),
});
