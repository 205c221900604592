import type {
  Connection,
  Destination,
  DestinationDraft,
  DestinationType,
  MappingChoices,
  RemoteList,
} from '@claspo/common/api/destinations';
import { api, query, widgetPath } from '@popsmith/ui/api';
import { messageOf } from '@popsmith/ui/messageOf';
import { textOf } from '@popsmith/ui/textOf';
import { fromInput, toInput, type Input, type Setting } from './inputs';

export interface MappingRow {
  theirs: string;
  ours: string;
  /** The marketer names the field, since the destination takes any. */
  isCustom?: boolean;
}

/** Something asked of the provider: on its way while it has neither a value nor an error. */
export interface Asked<Value> {
  value?: Value;
  error?: string;
}

const MAX_NAME = 100;

type Values = Record<string, unknown>;

/** A destination while it is being set up or edited. It asks the server for what its menus offer, and saves itself. */
export class Draft {
  name: string;
  /** Undefined until they are loaded. */
  connections?: Connection[];
  /** Undefined for a new connection. */
  connection?: Connection;
  connectionName = '';
  editsConnection = false;
  /** What the form's controls hold, by setting. */
  inputs: Record<string, Input> = {};
  lists?: Asked<RemoteList[]>;
  choices?: Asked<MappingChoices>;
  /** Undefined until there are guesses, or for a destination without fields. */
  mapping?: MappingRow[];
  consentField: string;

  constructor(
    private widgetId: string,
    readonly type: DestinationType,
    readonly destination: Destination | undefined,
    private onChange: () => void,
  ) {
    this.name = destination?.name ?? '';
    this.consentField = destination?.consentField ?? '';
    this.#fill(type.settings, destination?.settings);
  }

  get connectionSettings(): Setting[] {
    return this.type.settings.filter(({ connection }) => connection);
  }

  get ownSettings(): Setting[] {
    return this.type.settings.filter(({ connection }) => !connection);
  }

  get showsConnectionSettings(): boolean {
    return !this.connection || this.editsConnection;
  }

  /** Whether the provider has something to offer once there is a connection. */
  get asksProvider(): boolean {
    return this.type.hasLists || this.type.hasFields || this.type.kind === 'list';
  }

  hasSavedSecret({ name, connection }: Setting): boolean {
    return !!(connection ? this.connection : this.destination)?.savedSecrets.includes(name);
  }

  async start(): Promise<void> {
    if (!this.type.hasConnection) return this.ask();
    const { items } = await api<{ items: Connection[] }>('GET', `/api/connections${query({ type: this.type.type })}`);
    this.connections = items;
    this.useConnection(items.find(({ id }) => id === this.destination?.connectionId) ?? items[0]);
  }

  useConnection(connection: Connection | undefined): void {
    this.connection = connection;
    this.connectionName = connection?.name ?? '';
    this.editsConnection = false;
    this.#fill(this.connectionSettings, connection?.settings);
    this.lists = undefined;
    this.choices = undefined;
    this.onChange();
    if (connection) void this.ask();
  }

  async deleteConnection({ id }: Connection): Promise<void> {
    await api('DELETE', `/api/connections/${id}`);
    this.connections = this.connections?.filter((connection) => connection.id !== id);
    this.useConnection(this.connections?.[0]);
  }

  /** Fetches the lists, then the fields of the one that is chosen. */
  async ask(): Promise<void> {
    if (!this.type.hasLists) return this.askForFields();
    const lists: Asked<RemoteList[]> = {};
    this.lists = lists;
    await this.#fetch(lists, async () => (await this.#post<{ items: RemoteList[] }>('/lists')).items);
    if (this.lists !== lists || !lists.value) return;
    const offered = lists.value.map(({ id }) => id);
    for (const { name } of this.#listSettings)
      if (!offered.includes(textOf(this.inputs[name]))) this.inputs[name] = this.#soleOrNone(offered);
    await this.askForFields();
  }

  async askForFields(): Promise<void> {
    const isReady = this.#listSettings.every(({ name, required }) => this.inputs[name] || !required);
    const choices = isReady && (this.type.hasFields || this.type.kind === 'list') ? {} : undefined;
    this.choices = choices;
    if (choices) await this.#fetch(choices, () => this.#post<MappingChoices>('/fields'));
    if (this.choices === choices && this.choices?.value && this.type.hasFields) this.#remap(this.choices.value);
    this.onChange();
  }

  async save(): Promise<Destination> {
    if (this.type.hasConnection && this.showsConnectionSettings) await this.#saveConnection();
    const rows = this.mapping?.filter(({ theirs, ours }) => theirs.trim() && ours);
    const body = {
      name: this.#nameToSave(),
      connectionId: this.connection?.id,
      settings: this.#valuesOf(this.ownSettings, !!this.destination),
      mapping: rows && Object.fromEntries(rows.map(({ theirs, ours }) => [theirs.trim(), ours])),
      ...(this.type.kind === 'list' && { consentField: this.consentField || null }),
    };
    if (this.destination) return api('PATCH', this.#path(`/${this.destination.id}`), body);
    return api('POST', this.#path(), { type: this.type.type, ...body });
  }

  get #listSettings(): Setting[] {
    return this.type.settings.filter(({ type }) => type === 'list');
  }

  /** A saved destination whose list is gone must not move to another unasked. */
  #soleOrNone(ids: string[]): string {
    return (ids.length === 1 && !this.destination && ids[0]) || '';
  }

  #nameByList(settings: Values = {}): string | undefined {
    const list = this.lists?.value?.find(({ id }) => this.#listSettings.some(({ name }) => settings[name] === id));
    return list && `${this.type.label}: ${list.name}`.slice(0, MAX_NAME);
  }

  /** A name that was made from the list follows a change of list. */
  #nameToSave(): string {
    const typed = this.name.trim();
    const isOwn = typed && typed !== this.#nameByList(this.destination?.settings);
    return isOwn ? typed : (this.#nameByList(this.inputs) ?? '');
  }

  #fill(settings: Setting[], values: Values = {}): void {
    for (const setting of settings) this.inputs[setting.name] = toInput(setting, values[setting.name]);
  }

  /** An empty control clears what was saved, except a secret's, which is empty because it is never shown. */
  #valuesOf(settings: Setting[], clears: boolean): Values {
    const valueOf = (setting: Setting): unknown =>
      fromInput(setting, this.inputs[setting.name]) ?? (clears && !setting.secret ? null : undefined);
    return Object.fromEntries(settings.map((setting) => [setting.name, valueOf(setting)]));
  }

  #path(rest = ''): string {
    return widgetPath(this.widgetId, `/destinations${rest}`);
  }

  #post<Answer>(rest: string): Promise<Answer> {
    const body: DestinationDraft = {
      type: this.type.type,
      destinationId: this.type.hasConnection && !this.connection ? undefined : this.destination?.id,
      connectionId: this.connection?.id,
      settings: {
        ...this.#valuesOf(this.showsConnectionSettings ? this.connectionSettings : [], !!this.connection),
        ...this.#valuesOf(this.ownSettings, false),
      },
    };
    return api<Answer>('POST', this.#path(rest), body);
  }

  async #fetch<Value>(asked: Asked<Value>, load: () => Promise<Value>): Promise<void> {
    this.onChange();
    try {
      asked.value = await load();
    } catch (error) {
      asked.error = messageOf(error);
    }
    this.onChange();
  }

  /** What was chosen before stays. Only a field that has not been seen yet gets the guess. */
  #remap({ theirs, guess }: MappingChoices): void {
    const saved = Object.entries(this.destination?.mapping ?? {}).map(([key, ours]) => ({ theirs: key, ours }));
    const before: MappingRow[] = this.mapping ?? saved;
    const keepsSaved = !this.mapping && !!this.destination;
    const rows = theirs.map(({ key }) => ({
      theirs: key,
      ours: before.find((row) => row.theirs === key)?.ours ?? ((!keepsSaved && guess[key]) || ''),
    }));
    const others = before.filter(
      (row) => (keepsSaved || row.isCustom) && !theirs.some(({ key }) => key === row.theirs),
    );
    this.mapping = [...rows, ...others.map((row) => ({ ...row, isCustom: true }))];
  }

  /** From here on the draft uses the saved connection, so that a second try makes no second one. */
  async #saveConnection(): Promise<void> {
    const old = this.connection;
    const body = {
      name: this.connectionName.trim() || undefined,
      settings: this.#valuesOf(this.connectionSettings, !!old),
    };
    const saved = await (old
      ? api<Connection>('PATCH', `/api/connections/${old.id}`, body)
      : api<Connection>('POST', '/api/connections', { type: this.type.type, ...body }));
    this.connections = [...(this.connections ?? []).filter(({ id }) => id !== saved.id), saved];
    this.connection = saved;
    this.connectionName = saved.name;
    this.editsConnection = false;
    this.#fill(this.connectionSettings, saved.settings);
  }
}
