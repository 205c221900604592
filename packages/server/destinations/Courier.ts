import type { Mapping } from '@claspo/common/api/destinations';
import type { Lead } from '@claspo/common/api/types';
import type { Carrier } from '../outbox/Dispatcher';
import type { Result, SendOptions } from '../outbox/types';
import type { Database } from '../storage/tables';
import { checkList } from './checkList';
import { missingConsent, smsConsentOf, type Consenting } from './consent';
import { broken, delivered, refused, retry, skipped, type DeliveryContext, type Outcome } from './defineDestination';
import type { DestinationTypes } from './DestinationTypes';
import type { FormField } from './formFields';
import type { Forms } from './Forms';
import type { HttpClient } from './HttpClient';
import { answersOf, exampleLead, mappedValues, prizeAnswers } from './leadValues';
import { progressOf } from './progress';
import { readJob, type Job } from './readJob';
import { Session } from './Session';
import { fieldsOfType, withDefaults } from './settings';

interface Needs {
  db: Database;
  types: DestinationTypes;
  forms: Forms;
  client: HttpClient;
  publicUrl(): string | undefined;
}

interface LeadEventOfJob {
  id: string;
  timestamp: string;
  isUpdate: boolean;
  settles: number;
}

/** A `data` destination hears of a lead's creation and then of its change, even when both happened before the first call. */
function eventOf({ delivery, destination: { kind } }: Job): LeadEventOfJob {
  const { id, revision, sent_revision: sent, created_at, changed_at } = delivery;
  const isUpdate = sent !== null && (kind === 'data' ? revision > 1 : revision > sent);
  if (isUpdate) return { id: `${id}_${revision}`, timestamp: changed_at ?? created_at, isUpdate, settles: revision };
  return { id, timestamp: created_at, isUpdate, settles: kind === 'data' ? 1 : revision };
}

/** Why the destination must not be called for this lead. It is asked at each try, also one made by hand. */
function obstacleOf(
  { stored, destination }: Job,
  isList: boolean,
  consenting: Consenting,
): Result['outcome'] | undefined {
  if (!stored) return;
  const missing = (isList || destination.consent_field) && missingConsent(consenting, destination.consent_field);
  if (missing) return skipped(missing);
  if (isList && stored.isPending) return { status: 'held', reason: 'The visitor has not confirmed the address yet.' };
}

/** A number is known by its field, or by its international form. */
function withoutPhones(lead: Lead, fields: FormField[]): Lead {
  const isPhone = (name: string, value: unknown): boolean =>
    fields.some((field) => field.name === name && field.isPhone) ||
    (typeof value === 'string' && /^\+[\d\s().-]{7,}$/.test(value));
  const kept = Object.entries(lead.data).filter(([name, value]) => !isPhone(name, value));
  return { ...lead, data: Object.fromEntries(kept) };
}

/** An author's code may take no notice of the signal, so it is not waited for after that. */
function untilAborted<T>(work: () => Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason as Error));
    Promise.resolve(work()).then(resolve, reject);
  });
}

/** What `deliver` answered, checked, and with no secret in its reason. */
function cleanOutcome(answer: unknown, session: Session): Outcome {
  const { status, reason, note, waitSeconds } = Object(answer) as {
    status?: string;
    reason?: unknown;
    note?: unknown;
    waitSeconds?: unknown;
  };
  if (status === 'delivered') return delivered(note ? session.reasonOf(note) : undefined);
  const said = session.reasonOf(reason || 'The destination gave no reason.');
  if (status === 'skipped' || status === 'refused' || status === 'broken') return { status, reason: said };
  if (status === 'retry') return retry(said, Number(waitSeconds) > 0 ? Number(waitSeconds) : undefined);
  // It may well have arrived, so it is not tried again.
  return refused('The destination’s deliver() returned no outcome. It must return one, such as delivered().');
}

/** Hands a delivery's lead to its destination. */
export class Courier implements Carrier {
  constructor(private needs: Needs) {}

  concurrencyOf(type: string): number | undefined {
    return this.needs.types.find(type)?.concurrency;
  }

  close(): Promise<void> {
    return this.needs.client.close();
  }

  async send(deliveryId: string, { signal, email }: SendOptions): Promise<Result | undefined> {
    const { db, types, forms, client } = this.needs;
    const publicUrl = this.needs.publicUrl();
    const job = await readJob(db, deliveryId);
    if (!job) return;
    const { delivery, destination, widget, stored } = job;
    const { settles, ...event } = eventOf(job);
    const turn = { deliveryId, destination, isTest: !stored, revision: delivery.revision, settles };
    const definition = types.lookUp(destination.type);
    if (typeof definition === 'string') return { ...turn, outcome: broken(definition) };

    const fields = await (stored ? forms.ofRelease(widget.id, stored.lead.release) : forms.current(widget.id));
    const prize = stored ? undefined : await forms.examplePrize(widget.id);
    const whole = stored?.lead ?? {
      ...exampleLead(fields, delivery.created_at, email),
      ...(prize && { draw: 'won', prize }),
    };
    const consenting = { fields, data: whole.data, isOpen: !!stored?.isOpen };
    const isList = definition.kind === 'list';
    const obstacle = obstacleOf(job, isList, consenting);
    if (obstacle) return { ...turn, outcome: obstacle };

    const smsConsent = smsConsentOf(consenting);
    // Some lists text every number that they are given.
    const lead = isList && smsConsent === false ? withoutPhones(whole, fields) : whole;
    const settings = withDefaults(fieldsOfType(definition), job.settings);
    const session = new Session(client, fieldsOfType(definition), settings, signal);
    const context: DeliveryContext<never> = {
      ...event,
      lead,
      widget,
      adminUrl: publicUrl && `${publicUrl}/widget.html?widget=${widget.id}${stored ? `&lead=${lead.id}` : ''}#leads`,
      answers: [...answersOf(fields, lead), ...prizeAnswers(lead)],
      values: mappedValues(JSON.parse(destination.mapping) as Mapping, lead, widget, fields),
      hasSmsConsent: !!smsConsent && !!stored,
      isTest: !stored,
      settings: settings as never,
      progress: progressOf(db, deliveryId, delivery.progress),
      request: session.request,
      signal,
    };

    const isCheck = isList && !stored && !email;
    const call = (): Promise<Outcome> => (isCheck ? checkList(definition, context) : definition.deliver(context));
    const start = new Date();
    const outcome = await untilAborted(call, signal).then(
      (answer) => cleanOutcome(answer, session),
      (error: unknown) => retry(session.reasonOf(error)),
    );
    if (outcome.status === 'skipped') return { ...turn, outcome };
    const attempt = {
      at: start.toISOString(),
      status: session.lastStatus,
      error: 'reason' in outcome ? outcome.reason : null,
      durationMs: Date.now() - start.getTime(),
    };
    return { ...turn, outcome, attempt };
  }
}
