import { missingList } from '../destinations/checkList';
import {
  broken,
  defineDestination,
  delivered,
  type ConnectionContext,
  type Outcome,
  type RemoteField,
  type RemoteList,
  type Reply,
} from '../destinations/defineDestination';
import { deliverToList, hasLeft, type Contact } from './deliverToList';
import { asPhone, asText, without } from './fieldValues';
import { MAX_PAGES, PROXY_SETTING, quote, usualFailure, VendorApi } from './VendorApi';

const VENDOR = 'Klaviyo';
const MEDIA_TYPE = 'application/vnd.api+json';
const LOCATION = 'location.';

/** A mapping's other keys become custom properties. */
const FIELDS: RemoteField[] = [
  { key: 'email', label: 'Email address', type: 'email', required: true },
  { key: 'first_name', label: 'First name' },
  { key: 'last_name', label: 'Last name' },
  { key: 'phone_number', label: 'Phone', type: 'phone' },
  { key: 'organization', label: 'Company' },
  { key: 'title', label: 'Job title' },
  { key: 'locale', label: 'Language' },
  { key: 'location.city', label: 'City' },
  { key: 'location.zip', label: 'Postcode' },
  { key: 'location.country', label: 'Country' },
];

interface Account {
  apiKey: string;
  baseUrl?: string;
}

interface KlaviyoError {
  detail?: string;
  source?: { pointer?: string };
}

interface ListPage {
  data: { id: string; attributes?: { name?: string | null } }[];
  links: { next?: string | null };
}

interface Marketing {
  consent?: string;
  suppression?: unknown[] | null;
  list_suppressions?: { list_id: string }[] | null;
}

interface ImportedProfile {
  data: { attributes?: { subscriptions?: { email?: { marketing?: Marketing } } } };
}

export const klaviyoUrl = ({ baseUrl }: Account): string => baseUrl || 'https://a.klaviyo.com';

const errorOf = (reply: Reply): KlaviyoError => (reply.json as { errors?: KlaviyoError[] })?.errors?.[0] ?? {};

function explain(reply: Reply): Outcome {
  const { detail, source } = errorOf(reply);
  if (reply.status === 401)
    return broken('Klaviyo does not accept the key. Make a private API key there, and put it in the connection.');
  if (reply.status === 403)
    return broken(`The key needs full access to Lists, Profiles and Subscriptions.${quote(VENDOR, detail)}`);
  if (reply.status < 500 && source?.pointer?.includes('/relationships/list')) return missingList(VENDOR);
  return usualFailure(VENDOR, reply, detail);
}

function open({ settings, request }: ConnectionContext<Account>): VendorApi {
  const headers = {
    authorization: `Klaviyo-API-Key ${settings.apiKey}`,
    revision: '2026-07-15',
    accept: MEDIA_TYPE,
    'content-type': MEDIA_TYPE,
  };
  return new VendorApi({ vendor: VENDOR, baseUrl: klaviyoUrl(settings), headers, request, explain });
}

async function readLists(api: VendorApi): Promise<RemoteList[]> {
  const lists: RemoteList[] = [];
  let query = '';
  for (let page = 0; page < MAX_PAGES; page++) {
    const { data = [], links } = await api.call<ListPage>(`/api/lists${query}`);
    lists.push(...data.map(({ id, attributes }) => ({ id, name: attributes?.name ?? id })));
    if (!links?.next) break;
    // Only the query is taken, so that the key goes to no address but the connection's.
    query = new URL(links.next).search;
  }
  return lists;
}

function toProfile(email: string, values: Contact['values']): object {
  const attributes: Record<string, string> = { email };
  const location: Record<string, string> = {};
  const standardKeys = FIELDS.map(({ key }) => key).filter((key) => Object.hasOwn(values, key));
  for (const key of standardKeys) {
    if (key.startsWith(LOCATION)) location[key.slice(LOCATION.length)] = asText(values[key]);
    else attributes[key] = key === 'phone_number' ? asPhone(values[key]) : asText(values[key]);
  }
  const groups = Object.entries({ location, properties: without(values, standardKeys) });
  const filled = groups.filter(([, group]) => Object.keys(group).length);
  return { data: { type: 'profile', attributes: { ...attributes, ...Object.fromEntries(filled) } } };
}

/** The first call, which is safe to repeat. Its answer tells whether the person has left. */
async function importProfile(api: VendorApi, contact: Contact): Promise<{ marketing: Marketing; note?: string }> {
  const post = (values: Contact['values']): Promise<Reply> =>
    api.send('/api/profile-import?additional-fields%5Bprofile%5D=subscriptions', {
      json: toProfile(contact.email, values),
    });
  // A phone that is invalid, or is another profile's, must not cost the contact.
  const first = await post(contact.values);
  const triesWithout = [400, 409].includes(first.status) && Object.hasOwn(contact.values, 'phone_number');
  const { data } = api.accept<ImportedProfile>(
    triesWithout ? await post(without(contact.values, ['phone_number'])) : first,
  );
  return {
    marketing: data?.attributes?.subscriptions?.email?.marketing ?? {},
    note: triesWithout ? `Sent without the phone number.${quote(VENDOR, errorOf(first).detail)}` : undefined,
  };
}

function toSubscribeJob(email: string, listId: string, source: string): object {
  const subscriptions = { email: { marketing: { consent: 'SUBSCRIBED' } } };
  return {
    data: {
      type: 'profile-subscription-bulk-create-job',
      attributes: {
        custom_source: source,
        profiles: { data: [{ type: 'profile', attributes: { email, subscriptions } }] },
      },
      relationships: { list: { data: { type: 'list', id: listId } } },
    },
  };
}

/** The second call lifts an unsubscribe, so it must take effect once only, and never for someone who has left. */
async function subscribe(api: VendorApi, listId: string, source: string, contact: Contact): Promise<Outcome> {
  const { email, step } = contact;
  const { marketing, note } = await importProfile(api, contact);
  const leftThisList = marketing.list_suppressions?.some(({ list_id }) => list_id === listId);
  if (marketing.consent === 'UNSUBSCRIBED' || marketing.suppression?.length || leftThisList) return hasLeft(VENDOR);

  // A call whose answer was lost counts as made, unless Klaviyo shows that nothing came of it.
  const wasMade = step.last === 'joined' || (step.last === 'asked' && marketing.consent !== 'NEVER_SUBSCRIBED');
  if (!wasMade) {
    await step.record('asked');
    const json = toSubscribeJob(email, listId, source);
    const reply = await api.send('/api/profile-subscription-bulk-create-jobs', { json });
    // A gateway that gave up waiting does not know what became of the call. Any other failure says that it was not done.
    if (!reply.ok && ![502, 504, 524].includes(reply.status)) await step.record(undefined);
    api.accept(reply);
  }
  await step.record('joined');
  return delivered(note);
}

export const klaviyo = defineDestination({
  type: 'klaviyo',
  label: VENDOR,
  description: 'Subscribes each lead to a list.',
  kind: 'list',
  takesCustomFields: true,
  settings: {
    apiKey: {
      type: 'text',
      label: 'Private API key',
      description: 'In Klaviyo: Settings → API keys. Give it full access to Lists, Profiles and Subscriptions.',
      required: true,
      secret: true,
      connection: true,
    },
    baseUrl: PROXY_SETTING,
    listId: { type: 'list', label: 'List', required: true },
  },

  lists: (context) => readLists(open(context)),

  fields: () => FIELDS,

  deliver: (context) =>
    deliverToList(context, {
      emailKey: 'email',
      subscribe: (contact) =>
        subscribe(open(context), context.settings.listId, `Popsmith: ${context.widget.name}`, contact),
    }),
});
