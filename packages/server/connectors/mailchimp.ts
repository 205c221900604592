import { createHash } from 'node:crypto';
import { missingList } from '../destinations/checkList';
import {
  broken,
  defineDestination,
  delivered,
  refused,
  retry,
  skipped,
  type ConnectionContext,
  type Outcome,
  type RemoteField,
  type RemoteList,
  type Reply,
} from '../destinations/defineDestination';
import { deliverToList, hasLeft, type Contact } from './deliverToList';
import { asText } from './fieldValues';
import { allPages, basicAuthorization, PROXY_SETTING, quote, usualFailure, VendorApi, VendorError } from './VendorApi';

const VENDOR = 'Mailchimp';
const PAGE_SIZE = 1000;
const NO_DATA_CENTER = 'A Mailchimp key ends in its data center, such as -us19. Copy the whole key.';
const FIELD_TYPES: Record<string, RemoteField['type']> = {
  phone: 'phone',
  number: 'number',
  date: 'date',
  birthday: 'date',
};

interface Account {
  apiKey: string;
  baseUrl?: string;
}

interface Problem {
  title?: string;
  detail?: string;
  errors?: { field?: string; message?: string }[];
}

interface MergeField {
  tag: string;
  name: string;
  type: string;
}

type MergeValues = Record<string, string | number>;

export function mailchimpUrl({ apiKey, baseUrl }: Account): string | undefined {
  const dataCenter = /-([a-z]+\d+)$/.exec(apiKey)?.[1];
  return baseUrl || (dataCenter && `https://${dataCenter}.api.mailchimp.com/3.0`);
}

function explain(reply: Reply): Outcome {
  const { title, detail } = (reply.json ?? {}) as Problem;
  if (reply.status === 401)
    return broken(`Mailchimp does not accept the API key. Make a new one there, and put it in the connection.`);
  // Under heavy load Mailchimp answers 403 with no JSON.
  if (reply.status === 403 && !title) return retry('Mailchimp is overloaded. The lead is sent again later.');
  if (reply.status === 404 && title) return missingList(VENDOR);
  if (title === 'Member In Compliance State')
    return skipped('This person unsubscribed, or their address bounced. Only they can rejoin, on a Mailchimp form.');
  if (title === 'Forgotten Email Not Subscribed')
    return skipped('This person was erased from the audience. Only they can rejoin, on a Mailchimp form.');
  if (title === 'Invalid Resource')
    return refused(`Mailchimp does not accept this contact. Check the address for a typo.${quote(VENDOR, detail)}`);
  return usualFailure(VENDOR, reply, detail ?? title);
}

function open({ settings, request }: ConnectionContext<Account>): VendorApi {
  const baseUrl = mailchimpUrl(settings);
  if (!baseUrl) throw new VendorError(broken(NO_DATA_CENTER));
  const headers = { authorization: basicAuthorization('popsmith', settings.apiKey) };
  return new VendorApi({ vendor: VENDOR, baseUrl, headers, request, explain });
}

const readAll = <Item>(api: VendorApi, path: string, name: string): Promise<Item[]> =>
  allPages(async (offset) => {
    const page = await api.call<Record<string, unknown>>(`${path}?count=${PAGE_SIZE}&offset=${offset}`);
    return { items: page[name] as Item[] | undefined, total: Number(page.total_items ?? 0) };
  });

const readLists = async (api: VendorApi): Promise<RemoteList[]> =>
  (await readAll<RemoteList>(api, '/lists', 'lists')).map(({ id, name }) => ({ id, name }));

const listPath = (listId: string): string => `/lists/${encodeURIComponent(listId)}`;

/** A refused date may be for a birthday, which is a month and a day. Any other refused value is left out. */
function amend(values: MergeValues, refusedTags: string[]): MergeValues {
  const amended = Object.entries(values).flatMap(([tag, value]): [string, string | number][] => {
    if (!refusedTags.includes(tag)) return [[tag, value]];
    const [, month, day] = /^\d{4}-(\d\d)-(\d\d)$/.exec(String(value)) ?? [];
    return month ? [[tag, `${month}/${day}`]] : [];
  });
  return Object.fromEntries(amended);
}

async function upsert(api: VendorApi, listId: string, statusIfNew: string, contact: Contact): Promise<Outcome> {
  const hash = createHash('md5').update(contact.email).digest('hex');
  // A lead of several steps lacks its later answers at first, even if the audience requires them.
  const path = `${listPath(listId)}/members/${hash}?skip_merge_validation=true`;
  const wanted: MergeValues = Object.fromEntries(
    Object.entries(contact.values).map(([tag, value]) => [tag, typeof value === 'number' ? value : asText(value)]),
  );

  async function put(values: MergeValues): Promise<Outcome> {
    // Unlike `status`, `status_if_new` leaves someone who has unsubscribed as they are.
    const json = { email_address: contact.email, status_if_new: statusIfNew, merge_fields: values };
    const reply = await api.send(path, { method: 'PUT', json });
    const errors = (reply.status === 400 && (reply.json as Problem | undefined)?.errors) || [];
    const refusedTags = Object.keys(values).filter((tag) => errors.some(({ field }) => field === tag));
    if (refusedTags.length) return put(amend(values, refusedTags));

    const { status } = api.accept<{ status: string }>(reply);
    if (status === 'unsubscribed' || status === 'cleaned') return hasLeft(VENDOR);
    if (status === 'transactional')
      return skipped(
        'Mailchimp knows this person as a non-subscribed contact, and keeps them so. Their fields were updated.',
      );
    const leftOut = Object.keys(wanted).filter((tag) => !Object.hasOwn(values, tag));
    if (!leftOut.length) return delivered();
    return delivered(`Sent without ${leftOut.join(', ')}: the answer does not fit the field's type at Mailchimp.`);
  }

  return put(wanted);
}

export const mailchimp = defineDestination({
  type: 'mailchimp',
  label: VENDOR,
  description: 'Adds each lead to an audience.',
  kind: 'list',
  settings: {
    apiKey: {
      type: 'text',
      label: 'API key',
      description: 'In Mailchimp: Profile → Extras → API keys.',
      required: true,
      secret: true,
      connection: true,
    },
    baseUrl: PROXY_SETTING,
    listId: { type: 'list', label: 'Audience', required: true },
    doubleOptIn: { type: 'boolean', label: 'Mailchimp asks new contacts to confirm', default: false },
  },

  check: (settings) => (mailchimpUrl(settings) ? undefined : { apiKey: NO_DATA_CENTER }),

  lists: async (context) => readLists(open(context)),

  async fields(context) {
    const path = `${listPath(context.settings.listId)}/merge-fields`;
    const mergeFields = await readAll<MergeField>(open(context), path, 'merge_fields');
    return [
      { key: 'EMAIL', label: 'Email address', type: 'email', required: true },
      // An address field takes only a whole postal address, which no single answer is.
      ...mergeFields
        .filter(({ type }) => type !== 'address')
        .map(({ tag, name, type }) => ({ key: tag, label: name, type: FIELD_TYPES[type] ?? 'text' })),
    ];
  },

  deliver(context) {
    const { listId, doubleOptIn } = context.settings;
    return deliverToList(context, {
      emailKey: 'EMAIL',
      subscribe: (contact) =>
        upsert(open(context), listId, doubleOptIn && !contact.isConfirmed ? 'pending' : 'subscribed', contact),
    });
  },
});
