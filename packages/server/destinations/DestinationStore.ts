import type { DestinationChange, DestinationDraft, NewDestination } from '@claspo/common/api/destinations';
import type { Selectable, Updateable } from 'kysely';
import { isDeepStrictEqual } from 'node:util';
import { HttpError } from '../http/HttpError';
import { resumeDestination } from '../outbox/health';
import { shortId } from '../storage/ids';
import type { Database, DestinationRow } from '../storage/tables';
import { lockWidget } from '../widgets/WidgetStore';
import { addConnection, lockConnection, missing, saveConnection, type ConnectionRecord } from './connections';
import type { AnyDestination } from './defineDestination';
import type { DestinationTypes } from './DestinationTypes';
import type { Forms } from './Forms';
import {
  changeSettings,
  checkSettings,
  connectionFields,
  fieldsOfType,
  parseSettings,
  refuseSettings,
  SIGNING_SECRET,
  splitSettings,
  type Settings,
} from './settings';
import { newSigningSecret, webhook } from './webhook';

const MAX_OF_A_TYPE = 10;

export type DestinationRecord = Selectable<DestinationRow>;

export const findDestination = async (db: Database, widgetId: string, id: string): Promise<DestinationRecord> =>
  (await db
    .selectFrom('destinations')
    .selectAll()
    .where('widget_id', '=', widgetId)
    .where('id', '=', id)
    .executeTakeFirst()) ?? missing('destination');

async function connectionFor(trx: Database, type: string, id?: string | null): Promise<ConnectionRecord | undefined> {
  if (!id) return;
  const connection = await lockConnection(trx, id);
  return connection?.type === type
    ? connection
    : refuseSettings({ connectionId: `There is no such connection to ${type}.` });
}

interface Needs {
  db: Database;
  types: DestinationTypes;
  forms: Forms;
  allowsPrivateAddresses(): boolean;
}

/** Writes destinations and connections. Whatever it stores has been checked against its type. */
export class DestinationStore {
  constructor(private needs: Needs) {}

  /** Answers the new destination's id. */
  async add(widgetId: string, given: NewDestination): Promise<string> {
    const definition = this.needs.types.get(given.type);
    const { type, kind, label } = definition;
    await this.#checkConsentField(widgetId, given.consentField);
    const id = shortId();
    const touched = await this.needs.db.transaction().execute(async (trx) => {
      await lockWidget(trx, widgetId);
      const others = await trx
        .selectFrom('destinations')
        .select('id')
        .where('widget_id', '=', widgetId)
        .where('type', '=', type)
        .execute();
      if (others.length >= MAX_OF_A_TYPE) {
        const [what, limit] =
          type === webhook.type ? ['webhooks', 'webhooks'] : [`${label} destinations`, 'destinations'];
        throw new HttpError(422, `The limit is ${MAX_OF_A_TYPE} ${what} a widget.`, { limit });
      }
      const { columns, touched } = await this.#apply(trx, definition, given);
      await trx
        .insertInto('destinations')
        .values({
          ...columns,
          id,
          widget_id: widgetId,
          type,
          kind,
          name: given.name || label,
          created_at: new Date().toISOString(),
        })
        .execute();
      return touched;
    });
    await this.#giveAnotherChance(touched);
    return id;
  }

  async change(widgetId: string, id: string, given: DestinationChange): Promise<void> {
    const { db, types } = this.needs;
    const { type, consent_field } = await findDestination(db, widgetId, id);
    const definition = types.get(type);
    if (given.consentField !== consent_field) await this.#checkConsentField(widgetId, given.consentField);
    const touched = await db.transaction().execute(async (trx) => {
      await lockWidget(trx, widgetId);
      const saved = await findDestination(trx, widgetId, id);
      const { columns, touched } = await this.#apply(trx, definition, given, saved);
      const isSame =
        columns.connection_id === saved.connection_id &&
        isDeepStrictEqual(parseSettings(columns.settings), parseSettings(saved.settings));
      const name = given.name === undefined ? saved.name : given.name || definition.label;
      await trx
        .updateTable('destinations')
        .set({ ...columns, name, kind: definition.kind, ...(!isSame && { not_before: null }) })
        .where('id', '=', id)
        .execute();
      return isSame ? touched : [...touched, id];
    });
    await this.#giveAnotherChance(touched);
  }

  /** Its deliveries go with it, and its connection stays. */
  async remove(widgetId: string, id: string): Promise<void> {
    await this.needs.db.transaction().execute(async (trx) => {
      await lockWidget(trx, widgetId);
      await findDestination(trx, widgetId, id);
      await trx.deleteFrom('destinations').where('id', '=', id).execute();
    });
  }

  /** The settings of a form that is not saved yet. Only what belongs to the connection must be there. */
  async draftSettings(widgetId: string, draft: DestinationDraft): Promise<Settings> {
    const { db, types, allowsPrivateAddresses } = this.needs;
    const saved = draft.destinationId ? await findDestination(db, widgetId, draft.destinationId) : undefined;
    if (saved && saved.type !== draft.type) refuseSettings({ type: `That destination has the type ${saved.type}.` });
    const fields = fieldsOfType(types.get(draft.type));
    const connection = await connectionFor(db, draft.type, draft.connectionId ?? saved?.connection_id);
    return changeSettings(fields, {
      saved: parseSettings(connection?.settings, saved?.settings),
      given: draft.settings ?? {},
      allowsPrivate: allowsPrivateAddresses(),
      mayLack: (field) => !field.connection,
    });
  }

  /** Answers the connection's id. */
  addConnection({ type, name, settings }: { type: string; name?: string; settings: Settings }): Promise<string> {
    const definition = this.needs.types.get(type);
    return addConnection(this.needs.db, definition, this.#connectionSettings(definition, {}, settings), name);
  }

  async changeConnection(id: string, { name, settings = {} }: { name?: string; settings?: Settings }): Promise<void> {
    const touched = await this.needs.db.transaction().execute(async (trx) => {
      const connection = (await lockConnection(trx, id)) ?? missing('connection');
      const definition = this.needs.types.get(connection.type);
      if (name) await trx.updateTable('connections').set({ name }).where('id', '=', id).execute();
      return saveConnection(
        trx,
        connection,
        this.#connectionSettings(definition, parseSettings(connection.settings), settings),
      );
    });
    await this.#giveAnotherChance(touched);
  }

  async removeConnection(id: string): Promise<void> {
    await this.needs.db.transaction().execute(async (trx) => {
      if (!(await lockConnection(trx, id))) missing('connection');
      const user = await trx
        .selectFrom('destinations')
        .innerJoin('widgets', 'widgets.id', 'widget_id')
        .select('widgets.name')
        .where('connection_id', '=', id)
        .executeTakeFirst();
      if (user) throw new HttpError(409, `The widget "${user.name}" still sends its leads through this connection.`);
      await trx.deleteFrom('connections').where('id', '=', id).execute();
    });
  }

  #connectionSettings(definition: AnyDestination, saved: Settings, given: Settings): Settings {
    const fields = connectionFields(fieldsOfType(definition));
    if (!Object.keys(fields).length) throw new HttpError(422, `${definition.label} has no connection to share.`);
    return changeSettings(fields, { saved, given, allowsPrivate: this.needs.allowsPrivateAddresses() });
  }

  /** Checks what was given, writes the connection's part, and answers the destination's. */
  async #apply(
    trx: Database,
    definition: AnyDestination,
    given: DestinationChange,
    saved?: DestinationRecord,
  ): Promise<{ columns: Updateable<DestinationRow>; touched: string[] }> {
    const fields = fieldsOfType(definition);
    const connection = await connectionFor(trx, definition.type, given.connectionId ?? saved?.connection_id);
    const settings = changeSettings(fields, {
      saved: parseSettings(connection?.settings, saved?.settings),
      given: given.settings ?? {},
      allowsPrivate: this.needs.allowsPrivateAddresses(),
    });
    checkSettings(definition, settings);
    if (definition.type === webhook.type) settings[SIGNING_SECRET] ??= newSigningSecret();

    const { shared, own } = splitSettings(fields, settings);
    const needsConnection = Object.keys(connectionFields(fields)).length > 0;
    const columns = {
      settings: JSON.stringify(own),
      connection_id: connection?.id ?? (needsConnection ? await addConnection(trx, definition, shared) : null),
      ...(given.mapping && { mapping: JSON.stringify(given.mapping) }),
      ...(given.consentField !== undefined && { consent_field: given.consentField || null }),
    };
    return { columns, touched: connection ? await saveConnection(trx, connection, shared) : [] };
  }

  async #checkConsentField(widgetId: string, name?: string | null): Promise<void> {
    if (!name) return;
    const fields = await this.needs.forms.current(widgetId);
    if (!fields.some((field) => field.name === name && (field.isConsent || field.valueType === 'boolean')))
      refuseSettings({ consentField: `The widget has no consent or checkbox named "${name}".` });
  }

  /** New settings may be the cure, so a destination that was paused for its failures goes on. */
  async #giveAnotherChance(ids: string[]): Promise<void> {
    for (const id of new Set(ids)) await resumeDestination(this.needs.db, id, ['failing', 'broken']);
  }
}
