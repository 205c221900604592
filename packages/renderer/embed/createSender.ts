import type { SendResult } from '../widget/types';
import type { WidgetStorage } from './types';

const TIME_OUT = 15_000;
const FIRST_PAUSE = 5000;
const LONGEST_PAUSE = 300_000;

/** The body of a submission, but for its id. */
export interface Lead {
  release: string;
  language: string;
  data: Record<string, unknown>;
  today: string;
  trap?: string;
}

/** Unconfirmed leads by submission id. The page's other tabs share it. */
type Outbox = Record<string, Lead>;

export interface Sender {
  send(lead: Lead): Promise<SendResult>;
  /** The answers that an earlier page could not deliver, while that is still so. */
  unsent(): Lead['data'] | undefined;
}

// `crypto.randomUUID` is missing on http pages.
const newId = (): string =>
  [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => (byte + 256).toString(16).slice(1)).join('');

/** Delivers each lead once: it waits in the outbox, under one id, until the server has taken or refused it. */
export function createSender(url: string, storage: WidgetStorage, onStored: (lead: Lead) => void): Sender {
  const outbox = (): Outbox => (storage.get('outbox') as Outbox | undefined) ?? {};
  const announced = new Set<string>();
  /** The lead whose success the visitor has not been told of, with its answers as first sent. */
  let [currentId, first] = Object.entries(outbox()).pop() ?? [];
  let edited: boolean;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let pause = FIRST_PAUSE;

  const keep = (id: string, lead?: Lead): void => {
    const entries = Object.entries({ ...outbox(), [id]: lead }).filter((entry) => entry[1]);
    storage.set('outbox', entries[0] && Object.fromEntries(entries));
  };
  const announce = (id: string, lead: Lead): unknown => announced.has(id) || (announced.add(id), onStored(lead));
  const retryAll = (): void => {
    timer = void clearTimeout(timer);
    for (const [id, lead] of Object.entries(outbox())) void deliver(id, lead);
  };

  async function deliver(id: string, lead: Lead): Promise<SendResult> {
    keep(id, lead);
    // As plain text the request needs no preflight.
    const response = await fetch(url, {
      method: 'POST',
      credentials: 'omit',
      body: JSON.stringify({ submissionId: id, ...lead }),
      signal: AbortSignal.timeout(TIME_OUT),
    }).catch(() => undefined);
    const body = await response?.json().catch(() => undefined);
    const status = response?.status ?? 0;
    // A hotel's sign-in page answers 200 too, so only an id is a confirmation.
    const stored = response?.ok && body?.id;

    if (!stored && (status < 400 || status > 499 || status == 408 || status == 429)) {
      timer ??= setTimeout(retryAll, status == 429 ? 60_000 : pause * (1 + Math.random()));
      pause = Math.min(pause * 2, LONGEST_PAUSE);
      return { status: 'failed', errorKey: status == 429 ? 'RATE_LIMITED' : undefined };
    }
    // Newer answers may have taken its place meanwhile.
    if (JSON.stringify(outbox()[id]) == JSON.stringify(lead)) keep(id);
    pause = FIRST_PAUSE;
    if (!stored) return body?.errors ? { ...body, status: 'invalid' } : { status: 'failed' };
    // The server may hold the earlier answers under this id, and has then ignored these.
    if (status == 200 && edited && id == currentId) {
      edited = false;
      first = lead;
      const again = await deliver((currentId = newId()), lead);
      return again.status == 'subscribed' && !body.alreadySubscribed ? { status: 'stored' } : again;
    }
    announce(id, lead);
    return { status: body.alreadySubscribed ? 'subscribed' : 'stored' };
  }

  addEventListener('online', retryAll);
  retryAll();
  return {
    async send(lead) {
      edited ||= JSON.stringify((first ??= lead).data) != JSON.stringify(lead.data);
      const result = await deliver((currentId ??= newId()), lead);
      if (result.status == 'stored' || result.status == 'subscribed') {
        currentId = first = undefined;
        edited = false;
      }
      return result;
    },
    unsent: () => outbox()[currentId ?? '']?.data,
  };
}
