import type { SendResult } from '../widget/types';
import { newId } from './newId';
import type { WidgetStorage } from './types';
import { withPlainArrays } from './withPlainArrays';

const TIME_OUT = 15_000;
const FIRST_PAUSE = 5000;
const LONGEST_PAUSE = 300_000;
const RATE_LIMIT_PAUSE = 60_000;

const REQUEST_TIMEOUT = 408;
const TOO_MANY_REQUESTS = 429;

/** What a form hands over to be sent. */
export interface Lead {
  release: string;
  language: string;
  data: Record<string, unknown>;
  today: string;
  trap?: string;
  source?: object;
  /** Whether a further step may follow. */
  isOpen?: boolean;
}

/** The body of a submission. Parcels that 0.1.0 left have none of these members, and go out under their own id. */
export interface Step extends Lead {
  submissionId?: string;
  secret?: string;
  step?: number;
  /** It repeats a step that was confirmed on an earlier page. */
  isRepeat?: boolean;
}

/** A stored format: later releases read what earlier ones left. */
interface Parcel {
  id: string;
  lead: Step;
}

/** What the server answers to a submission: the id of the stored lead, or the fields that it refuses. */
type Answer =
  | { id?: string; alreadySubscribed?: boolean; errors?: undefined }
  | { id?: undefined; errors: Record<string, string>; messages?: Record<string, string> };

/** After a failure, `retry` says whether the step still waits in the outbox. */
export type Delivery = SendResult & { retry?: boolean };

export interface Sender {
  /** It works out which step of which lead this is, unless that is given. */
  send(lead: Step): Promise<Delivery>;
  /** For a fresh form: the answers that the visitor sent and the server has not confirmed, also from an earlier page. */
  resume(): Lead['data'] | undefined;
  /** Makes whatever is sent next a new lead. One that still waits goes out as it is. */
  forget: () => void;
  /** What `send` last sent. */
  last(): Step | undefined;
}

const isConfirmed = ({ status }: SendResult): boolean => status === 'stored' || status === 'subscribed';

export type Post = (url: string, request: RequestInit & { body: string }) => Promise<Response>;

/** Delivers each step of a lead: it waits in the outbox until the server has taken or refused it. */
export function createSender(
  url: string,
  storage: WidgetStorage,
  onStored: (lead: Lead) => void,
  transport: Post = fetch,
): Sender {
  // Read afresh each time, since the site's other tabs share it.
  const outbox = (): Parcel[] => (storage.get('outbox') as Parcel[] | undefined) ?? [];
  /** The deliveries that are under way or confirmed, so that a retry in the background and the visitor's own are one. */
  const deliveries = new Map<string, Promise<Delivery>>();
  /** The form's last step. The same answers again are that step, however often they are sent. */
  let current = outbox().at(-1);
  /** Whether the visitor has seen the server confirm it, and no step follows. */
  let finished: boolean | undefined;
  /** Whether other answers are a further step of that lead. In an empty form they may be somebody else's. */
  let grows: boolean | undefined;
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

  async function post({ id, lead }: Parcel): Promise<Delivery> {
    // Safari 15 has no `AbortSignal.timeout`.
    const request = new AbortController();
    setTimeout(() => request.abort(), TIME_OUT);
    // As plain text the request needs no preflight.
    const response = await transport(url, {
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

  function deliver(parcel: Parcel): Promise<Delivery> {
    const { id } = parcel;
    let delivery = deliveries.get(id);
    if (!delivery) {
      replace(id, parcel);
      delivery = post(parcel).then((result) => {
        if (!result.retry) replace(id);
        if (isConfirmed(result)) {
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
      const last = current?.lead;
      if (current && JSON.stringify(last?.data) === JSON.stringify(lead.data)) current.lead = { ...last, ...lead };
      else {
        // Answers that have waited since another day are not taken for this visitor's, and go out as they are.
        const earlier = grows && last?.today === lead.today ? current : undefined;
        const { submissionId = newId(), secret = newId(), step = 0 } = earlier?.lead ?? {};
        replace(earlier?.id);
        current = { id: newId(), lead: { submissionId, secret, step: step + 1, ...lead } };
      }
      const result = await deliver(current);
      finished = isConfirmed(result) && !lead.isOpen;
      grows = !finished;
      return result;
    },
    resume() {
      if (finished) current = undefined;
      const waiting = outbox().find(({ id }) => id === current?.id);
      grows = !!waiting;
      return waiting?.lead.data;
    },
    forget() {
      current = undefined;
    },
    last: () => current?.lead,
  };
}
