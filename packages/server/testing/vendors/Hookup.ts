import type { Destination, LeadDelivery, Mapping, MappingChoices, RemoteList } from '@claspo/common/api/destinations';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestServer } from '../TestServer';

const FIELDS = ['email', 'name', 'phone', 'seats', 'birthday'];

const input = (name: string): object => ({
  id: name,
  name: 'SysInputComponent',
  props: { content: { label: name }, control: { name } },
});

const WIDGET = {
  name: 'Sign-up',
  layout: 'BUILT_IN',
  language: 'en',
  document: {
    shared: {},
    views: [{ id: 'view', name: 'SysContainerComponent', props: {}, children: FIELDS.map(input) }],
  },
};

async function poll<Value>(read: () => Promise<Value>, isReached: (value: Value) => boolean): Promise<Value> {
  for (let looks = 0; looks < 2000; looks++) {
    const value = await read();
    if (isReached(value)) return value;
    await sleep(10);
  }
  throw new Error(`It stayed like this: ${JSON.stringify(await read())}`);
}

/** A published widget with one destination, as a marketer and its visitors use it. */
export class Hookup {
  #widgetId = '';
  #id = '';
  /** By name: what a visitor's browser keeps between the steps of a lead. */
  #visitors = new Map<string, { submissionId: string; secret: string; step: number; data: object; leadId?: string }>();

  constructor(
    private server: TestServer,
    private type: string,
    private settings: object,
  ) {}

  async start(mapping: Mapping = {}): Promise<this> {
    const { server, type, settings } = this;
    this.#widgetId = await server.publish(WIDGET);
    this.#id = (await server.json<Destination>('POST', this.#path(), { type, settings, mapping })).id;
    return this;
  }

  /** Sends a step of this visitor's lead, and answers its delivery after one try. */
  async submit(data: object, who = 'first'): Promise<LeadDelivery> {
    const visitor = this.#visitors.get(who) ?? { submissionId: randomUUID(), secret: randomUUID(), step: 0, data: {} };
    const triesBefore = visitor.step ? (await this.delivery(who)).attempts.length : 0;
    Object.assign(visitor, { step: visitor.step + 1, data: { ...visitor.data, ...data } });
    const { submissionId, secret, step } = visitor;
    const response = await this.server.submit(this.#widgetId, visitor.data, { submissionId, secret, step });
    if (response.statusCode >= 300) throw new Error(response.body);
    this.#visitors.set(who, { ...visitor, leadId: response.json<{ id: string }>().id });

    return poll(
      () => this.delivery(who),
      ({ status, attempts }) => status !== 'pending' || attempts.length > triesBefore,
    );
  }

  async delivery(who = 'first'): Promise<LeadDelivery> {
    const path = `/api/widgets/${this.#widgetId}/submissions/${this.#visitors.get(who)?.leadId}/deliveries`;
    return (await this.server.json<{ items: [LeadDelivery] }>('GET', path)).items[0];
  }

  async sendAgain(who = 'first'): Promise<LeadDelivery> {
    const { id } = await this.delivery(who);
    return this.server.json('POST', this.#path(`/${this.#id}/deliveries/${id}/redeliver`));
  }

  test(email?: string): Promise<LeadDelivery> {
    return this.server.json('POST', this.#path(`/${this.#id}/test`), { email });
  }

  destination(): Promise<Destination> {
    return this.server.json('GET', this.#path(`/${this.#id}`));
  }

  until(isReached: (destination: Destination) => boolean): Promise<Destination> {
    return poll(() => this.destination(), isReached);
  }

  async lists(): Promise<RemoteList[]> {
    return (await this.#ask<{ items: RemoteList[] }>('/lists')).items;
  }

  fields(): Promise<MappingChoices> {
    return this.#ask('/fields');
  }

  /** So that no retry outlives its stand-in. */
  async remove(): Promise<void> {
    await this.server.json('DELETE', this.#path(`/${this.#id}`));
  }

  #ask<Answer>(rest: string): Promise<Answer> {
    return this.server.json('POST', this.#path(rest), { type: this.type, destinationId: this.#id });
  }

  #path(rest = ''): string {
    return `/api/widgets/${this.#widgetId}/destinations${rest}`;
  }
}
