import {
  broken,
  outcomeOf,
  retry,
  type Outcome,
  type Reply,
  type Request,
  type RequestOptions,
} from '../destinations/defineDestination';

const MAX_QUOTE = 300;

/** The `baseUrl` of a vendor that has an address of its own. */
export const PROXY_SETTING = {
  type: 'url',
  label: 'API address',
  description: 'Only for a proxy.',
  connection: true,
  advanced: true,
} as const;

/** No account has this many pages of lists. It ends the paging of a server that always promises more. */
export const MAX_PAGES = 200;

/** Ends a delivery from deep inside it. Thrown from `lists` or `fields`, its message is the reason that is shown. */
export class VendorError extends Error {
  constructor(readonly outcome: Outcome) {
    super('reason' in outcome ? outcome.reason : outcome.status);
  }
}

/** The vendor's own words, to follow ours. Empty when it gave none. */
export function quote(vendor: string, words: unknown): string {
  const text = typeof words === 'string' ? words.replace(/\s+/g, ' ').trim() : '';
  if (!text) return '';
  return ` ${vendor} says: “${[...text].slice(0, MAX_QUOTE).join('')}${text.length > MAX_QUOTE ? '…' : ''}”`;
}

/** For the answers that mean the same at every vendor. */
export function usualFailure(vendor: string, reply: Reply, words?: unknown): Outcome {
  const { status, retryAfterSeconds } = reply;
  const said = quote(vendor, words);
  if (status === 429) return retry(`${vendor} asks for fewer calls. The lead is sent again later.`, retryAfterSeconds);
  if (status < 400) return broken(`The address leads elsewhere (${status}). Check the address of the connection.`);
  const { status: meaning } = outcomeOf(reply);
  if (meaning === 'retry') return outcomeOf(reply, `${vendor} has trouble of its own (${status}).${said}`);
  if (meaning === 'broken') return broken(`${vendor} turned the call away (${status}). Check the connection.${said}`);
  return outcomeOf(reply, `${vendor} refused this lead.${said}`);
}

export const basicAuthorization = (user: string, password: string): string =>
  `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;

interface VendorApiOptions {
  vendor: string;
  baseUrl: string;
  headers: Record<string, string>;
  request: Request;
  /** What an answer other than 2xx means, and what the marketer can do about it. */
  explain(reply: Reply): Outcome;
}

/** The calls of one account at one vendor. */
export class VendorApi {
  constructor(private options: VendorApiOptions) {}

  /** Answers whatever the status. */
  send(path: string, call: RequestOptions = {}): Promise<Reply> {
    const { baseUrl, headers, request } = this.options;
    return request(baseUrl.replace(/\/+$/, '') + path, { ...call, headers });
  }

  /** The JSON of a success, in which anything may be missing. Any other answer is thrown as a `VendorError`. */
  accept<Body>(reply: Reply): Partial<Body> {
    if (!reply.ok) throw new VendorError(this.options.explain(reply));
    // A wrong address often leads to a web page, which answers 200 to everything.
    if (reply.json === undefined && reply.text.trimStart().startsWith('<'))
      throw new VendorError(broken(`A web page answered in place of ${this.options.vendor}. Check the address.`));
    return reply.json ?? {};
  }

  async call<Body>(path: string, call?: RequestOptions): Promise<Partial<Body>> {
    return this.accept<Body>(await this.send(path, call));
  }
}

/** Reads pages until there are as many items as the vendor counts, or a page is empty. */
export async function allPages<Item>(
  readPage: (offset: number, page: number) => Promise<{ items?: Item[]; total?: number }>,
): Promise<Item[]> {
  const found: Item[] = [];
  for (let page = 1; page <= MAX_PAGES; page++) {
    const { items = [], total = 0 } = await readPage(found.length, page);
    found.push(...items);
    if (!items.length || found.length >= total) break;
  }
  return found;
}
