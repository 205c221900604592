import type { DeliveryAttempt } from '@claspo/common/api/types';
import { unescape } from 'node:querystring';
import { Webhook } from 'standardwebhooks';
import { Agent, request } from 'undici';
import type { Resolver } from '../setup/options';
import { storableText } from '../storage/dialect';
import { checkedLookup, namesPrivateAddress, privateAddressMessage } from './addresses';

export const SEND_TIMEOUT_MS = 10_000;

export interface Message {
  id: string;
  url: string;
  secret: string;
  payload: object;
}

function faultOf(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  return `The receiver answered ${status}.${status < 400 ? ' Redirects are not followed.' : ''}`;
}

/** Makes one signed call, as Standard Webhooks describes it. */
export class Sender {
  #agent: Agent;

  constructor(
    resolve: Resolver,
    private allowsPrivate: () => boolean,
  ) {
    this.#agent = new Agent({ connect: { lookup: checkedLookup(resolve, allowsPrivate) } });
  }

  /** Never throws: a failure is an attempt with an `error`. */
  async send(message: Message): Promise<DeliveryAttempt> {
    const start = new Date();
    const signal = AbortSignal.timeout(SEND_TIMEOUT_MS);
    const outcome = await this.#post(message, start, signal).then(
      (status) => ({ status, error: faultOf(status) }),
      (error: NodeJS.ErrnoException) => ({
        status: null,
        error: signal.aborted
          ? `No answer within ${SEND_TIMEOUT_MS / 1000} seconds.`
          : storableText(error.message || String(error.code)),
      }),
    );
    return { at: start.toISOString(), ...outcome, durationMs: Date.now() - start.getTime() };
  }

  close(): Promise<void> {
    return this.#agent.destroy();
  }

  async #post({ id, url, secret, payload }: Message, now: Date, signal: AbortSignal): Promise<number> {
    const target = new URL(url);
    if (!this.allowsPrivate() && namesPrivateAddress(target)) throw new Error(privateAddressMessage(target.hostname));
    const body = JSON.stringify(payload);
    const credentials = target.username && unescape(`${target.username}:${target.password}`);
    const response = await request(target, {
      method: 'POST',
      dispatcher: this.#agent,
      signal,
      body,
      headers: {
        'content-type': 'application/json',
        'user-agent': 'Popsmith',
        'webhook-id': id,
        'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
        'webhook-signature': new Webhook(secret).sign(id, now, body),
        ...(credentials && { authorization: `Basic ${Buffer.from(credentials).toString('base64')}` }),
      },
    });
    await response.body.dump().catch(() => {});
    return response.statusCode;
  }
}
