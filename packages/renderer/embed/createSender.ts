import type { SendResult } from '../widget/types';
import type { WidgetStorage } from './types';
import { withPlainArrays } from './withPlainArrays';

const TIME_OUT = 15_000;
const FIRST_PAUSE = 5000;
const LONGEST_PAUSE = 300_000;
const RATE_LIMIT_PAUSE = 60_000;

const REQUEST_TIMEOUT = 408;
const TOO_MANY_REQUESTS = 429;

/** The body of a submission, but for its id. */
export interface Lead {
  release: string;
  language: string;
  data: Record<string, unknown>;
  today: string;
  trap?: string;
}

/** A stored format: later releases read what earlier ones left. */
interface Parcel {
  id: string;
  lead: Lead;
}

/** What the server answers to a submission: the id of the stored lead, or the fields that it refuses. */
type Answer =
  | { id?: string; alreadySubscribed?: boolean; errors?: undefined }
  | { id?: undefined; errors: Record<string, string>; messages?: Record<string, string> };

export interface Sender {
  send(lead: Lead): Promise<SendResult>;
  /** For a fresh form: the answers that the visitor sent and the server has not confirmed, also from an earlier page. */
  resume(): Lead['data'] | undefined;
}

// `crypto.randomUUID` is missing on http pages.
const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** Delivers each lead once: it waits in the outbox, under one id, until the server has taken or refused it. */
export function createSender(url: string, storage: WidgetStorage, onStored: (lead: Lead) => void): Sender {
  // Read afresh each time, since the site's other tabs share it.
  const outbox = (): Parcel[] => (storage.get('outbox') as Parcel[] | undefined) ?? [];
  /** The deliveries that are under way or confirmed, so that a retry in the background and the visitor's own are one. */
  const deliveries = new Map<string, Promise<SendResult>>();
  /** The form's last lead. The same answers again are that lead, however often they are sent. */
  let current = outbox().at(-1);
  /** Whether the visitor has seen the server's answer to it. */
  let answered = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let pause = FIRST_PAUSE;

  /** Takes the parcel of this id out of the outbox, and puts `added` in. */
  const replace = (id: string | undefined, ...added: Parcel[]): void => {
    const parcels = [...outbox().filter((parcel) => parcel.id !== id), ...added];
    withPlainArrays(() => storage.set('outbox', parcels.length ? parcels : undefined));
  };
  const retryAll = (): void => {
    clearTimeout(timer);
    timer = undefined;
    for (const parcel of outbox()) void deliver(parcel);
  };

  async function post({ id, lead }: Parcel): Promise<SendResult & { retry?: boolean }> {
    // Safari 15 has no `AbortSignal.timeout`.
    const request = new AbortController();
    setTimeout(() => request.abort(), TIME_OUT);
    // As plain text the request needs no preflight.
    const response = await fetch(url, {
      method: 'POST',
      credentials: 'omit',
      body: withPlainArrays(() => JSON.stringify({ submissionId: id, ...lead })),
      signal: request.signal,
    }).catch(() => undefined);
    const body = (await response?.json().catch(() => undefined)) as Answer | undefined;
    const status = response?.status ?? 0;

    // A hotel's sign-in page answers 200 too, so only an id is a confirmation.
    if (response?.ok && body?.id) return { status: body.alreadySubscribed ? 'subscribed' : 'stored' };
    if (body?.errors) return { ...body, status: 'invalid' };
    const limited = status === TOO_MANY_REQUESTS;
    const isClientError = status >= 400 && status < 500;
    const retry = limited || status === REQUEST_TIMEOUT || !isClientError;
    if (retry) {
      timer ??= setTimeout(retryAll, limited ? RATE_LIMIT_PAUSE : pause * (1 + Math.random()));
      pause = Math.min(pause * 2, LONGEST_PAUSE);
    }
    return { status: 'failed', errorKey: limited ? 'RATE_LIMITED' : undefined, retry };
  }

  function deliver(parcel: Parcel): Promise<SendResult> {
    const { id } = parcel;
    let delivery = deliveries.get(id);
    if (!delivery) {
      replace(id, parcel);
      delivery = post(parcel).then((result) => {
        if (!result.retry) replace(id);
        if (result.status === 'stored' || result.status === 'subscribed') {
          pause = FIRST_PAUSE;
          onStored(parcel.lead);
        } else deliveries.delete(id);
        return result;
      });
      deliveries.set(id, delivery);
    }
    return delivery;
  }

  addEventListener('online', retryAll);
  retryAll();
  return {
    async send(lead) {
      const same = JSON.stringify(current?.lead.data) === JSON.stringify(lead.data);
      // Edited answers take the place of those that wait, under an id that the server cannot have seen.
      if (!same) replace(current?.id);
      current = { id: same && current ? current.id : newId(), lead };
      const result = await deliver(current);
      answered = result.status !== 'failed';
      return result;
    },
    resume() {
      if (answered) current = undefined;
      return outbox().find(({ id }) => id === current?.id)?.lead.data;
    },
  };
}
