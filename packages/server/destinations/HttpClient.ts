import { unescape } from 'node:querystring';
import { Agent, request, type Dispatcher } from 'undici';
import type { Resolver } from '../setup/options';
import { checkedLookup, namesPrivateAddress, privateAddressMessage } from './addresses';
import type { Reply, RequestOptions } from './defineDestination';

const TIMEOUT_MS = 30_000;
const MAX_REPLY_BYTES = 5 * 2 ** 20;

const NETWORK_FAULTS: Record<string, (host: string) => string> = {
  ECONNREFUSED: (host) => `${host} refused the connection.`,
  ENOTFOUND: (host) => `There is no server named ${host}.`,
  EAI_AGAIN: (host) => `The name ${host} could not be looked up.`,
  ECONNRESET: (host) => `${host} closed the connection before it answered.`,
  UND_ERR_SOCKET: (host) => `${host} closed the connection before it answered.`,
  UND_ERR_CONNECT_TIMEOUT: (host) => `${host} could not be reached.`,
};

/** `Retry-After` is a number of seconds or a date. A date is read against the receiver's own clock, where it gives that. */
function readRetryAfter({ 'retry-after': value = '', date = '' }: Reply['headers']): number | undefined {
  const seconds = /^\d+(\.\d+)?$/.test(value.trim())
    ? Number(value)
    : (Date.parse(value) - (Date.parse(date) || Date.now())) / 1000;
  return seconds > 0 ? Math.ceil(seconds) : undefined;
}

/** The status has been given, so a body that breaks off or never ends does not undo it. */
async function readText(body: Dispatcher.ResponseData['body']): Promise<string> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  try {
    for await (const chunk of body as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      bytes += chunk.length;
      if (bytes > MAX_REPLY_BYTES) break;
    }
  } catch {
    // What came so far is the text.
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

async function toReply({ statusCode: status, headers: given, body }: Dispatcher.ResponseData): Promise<Reply> {
  const headers = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, [value].flat().join(', ')]));
  const text = await readText(body);
  const ok = status >= 200 && status < 300;
  return { status, ok, headers, text, json: parseJson(text), retryAfterSeconds: readRetryAfter(headers) };
}

function headersFor({ username, password }: URL, { headers = {}, json }: RequestOptions): Record<string, string> {
  const credentials = username && unescape(`${username}:${password}`);
  return {
    'user-agent': 'Popsmith',
    ...(json !== undefined && { 'content-type': 'application/json' }),
    ...(credentials && { authorization: `Basic ${Buffer.from(credentials).toString('base64')}` }),
    ...Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value])),
  };
}

/** Every destination's way to the network. It checks each address that it connects to. */
export class HttpClient {
  #agent: Agent;

  constructor(
    resolve: Resolver,
    private allowsPrivate: () => boolean,
  ) {
    this.#agent = new Agent({ connect: { lookup: checkedLookup(resolve, allowsPrivate) } });
  }

  async request(url: string, options: RequestOptions = {}, signal?: AbortSignal): Promise<Reply> {
    const target = new URL(url);
    if (!this.allowsPrivate() && namesPrivateAddress(target)) throw new Error(privateAddressMessage(target.hostname));
    const body = options.json === undefined ? options.body : JSON.stringify(options.json);

    signal?.throwIfAborted();
    const controller = new AbortController();
    const passOn = (): void => controller.abort(signal?.reason);
    signal?.addEventListener('abort', passOn);
    const giveUp = (): void => controller.abort(new Error(`No answer within ${TIMEOUT_MS / 1000} seconds.`));
    const timer = setTimeout(giveUp, TIMEOUT_MS);
    try {
      const response = await request(target, {
        method: options.method ?? (body === undefined ? 'GET' : 'POST'),
        dispatcher: this.#agent,
        signal: controller.signal,
        headers: headersFor(target, options),
        body,
      });
      return await toReply(response);
    } catch (error) {
      const explain = NETWORK_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
      throw explain ? new Error(explain(target.host), { cause: error }) : error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', passOn);
    }
  }

  close(): Promise<void> {
    return this.#agent.destroy();
  }
}
