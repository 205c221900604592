import { createHash } from 'node:crypto';
import { basicCredentials, numberIn, StandIn, type Reply, type VendorCall } from './StandIn';

interface Member {
  status: string;
  merge_fields: Record<string, unknown>;
  language?: string;
}

interface Upsert extends Partial<Member> {
  email_address?: string;
  status_if_new?: string;
}

const MAX_PAGE = 1000;

const problem = (status: number, title: string, detail: string, more = {}): Reply => ({
  status,
  headers: { 'content-type': 'application/problem+json', 'x-request-id': 'request-1' },
  body: {
    type: 'https://mailchimp.com/developer/marketing/docs/errors/',
    title,
    status,
    detail,
    instance: '1',
    ...more,
  },
});

function page(name: string, items: object[], query: URLSearchParams): Reply {
  const offset = numberIn(query, 'offset', 0);
  const count = Math.min(numberIn(query, 'count', 10), MAX_PAGE);
  return { status: 200, body: { [name]: items.slice(offset, offset + count), total_items: items.length } };
}

/** Mailchimp's Marketing API 3.0. The audiences share their members and merge fields. */
export class MailchimpStandIn extends StandIn {
  readonly apiKey = 'mailchimp-test-key-us19';
  lists = [
    { id: 'a1b2c3', name: 'Newsletter' },
    { id: 'd4e5f6', name: 'Customers' },
  ];
  mergeFields = [
    { tag: 'FNAME', name: 'First Name', type: 'text', required: false },
    { tag: 'LNAME', name: 'Last Name', type: 'text', required: false },
    { tag: 'ADDRESS', name: 'Address', type: 'address', required: false },
    { tag: 'PHONE', name: 'Phone Number', type: 'phone', required: false },
    { tag: 'BIRTHDAY', name: 'Birthday', type: 'birthday', required: false },
    { tag: 'SEATS', name: 'Seats', type: 'number', required: false },
  ];
  /** By address, in lower case. */
  readonly members = new Map<string, Member>();
  /** Addresses that were erased for good. */
  readonly forgotten = new Set<string>();
  readonly confirmationMails: string[] = [];

  get baseUrl(): string {
    return `${this.url}/3.0`;
  }

  protected overLimit(): Reply {
    return problem(429, 'Too Many Requests', 'You have exceeded the limit of 10 simultaneous connections.');
  }

  protected answer(call: VendorCall): Reply {
    const { method, path, query } = call;
    if (!basicCredentials(call).endsWith(`:${this.apiKey}`))
      return problem(401, 'API Key Invalid', 'Your API key may be invalid, or you have used the wrong datacenter.');
    if (method === 'GET' && path === '/3.0/lists') return page('lists', this.lists, query);

    const [, listId, rest = ''] = /^\/3\.0\/lists\/([^/]+)(.*)$/.exec(path) ?? [];
    const list = this.lists.find(({ id }) => id === listId);
    if (list && method === 'GET' && !rest) return { status: 200, body: list };
    if (list && method === 'GET' && rest === '/merge-fields') return page('merge_fields', this.mergeFields, query);
    if (list && method === 'PUT' && rest.startsWith('/members/')) return this.#upsert(call);
    return problem(404, 'Resource Not Found', 'The requested resource could not be found.');
  }

  #mergeErrors(values: Record<string, unknown>, skipsRequired: boolean): { field: string; message: string }[] {
    return this.mergeFields.flatMap(({ tag, type, required }) => {
      const value = values[tag];
      const fault = (message: string) => [{ field: tag, message }];
      if (value === undefined) return required && !skipsRequired ? fault('Please enter a value') : [];
      if (type === 'number' && Number.isNaN(Number(value))) return fault('Please enter a number');
      if (type === 'birthday' && !/^\d\d\/\d\d$/.test(value as string)) return fault('Please enter a month and a day');
      return type === 'address' && typeof value !== 'object' ? fault('Please enter a complete address') : [];
    });
  }

  #upsert({ path, query, body }: VendorCall): Reply {
    const { email_address = '', status, status_if_new, merge_fields, language } = body as Upsert;
    const email = email_address.toLowerCase();
    const known = this.members.get(email);
    if (!path.endsWith(`/${createHash('md5').update(email).digest('hex')}`))
      return problem(400, 'Invalid Resource', 'The hash is not that of the address.');
    if (email.endsWith('@example.com'))
      return problem(400, 'Invalid Resource', `${email} looks fake or invalid, please enter a real email address.`);
    if (this.forgotten.has(email))
      return problem(400, 'Forgotten Email Not Subscribed', `${email} was permanently deleted.`);
    if (known?.status === 'cleaned')
      return problem(400, 'Member In Compliance State', `${email} is in a compliance state.`);

    const values = { ...known?.merge_fields, ...merge_fields };
    const errors = this.#mergeErrors(values, query.get('skip_merge_validation') === 'true');
    if (errors.length) return problem(400, 'Invalid Resource', 'Your merge fields were invalid.', { errors });
    const newStatus = status ?? known?.status ?? status_if_new;
    if (!newStatus) return problem(400, 'Invalid Resource', 'A new member needs a status.');

    if (newStatus === 'pending' && known?.status !== 'pending') this.confirmationMails.push(email);
    const member = { status: newStatus, merge_fields: values, language: language ?? known?.language };
    this.members.set(email, member);
    return { status: 200, body: { email_address, ...member } };
  }
}
