import type { FileFacts } from '@claspo/common/files/types';
import { DAY_MS } from '@claspo/common/utils/durations';
import { randomUUID } from 'node:crypto';
import type { Readable } from 'node:stream';
import { locking } from '../storage/dialect';
import { writeInSlices } from '../storage/slices';
import type { Database, UploadRow } from '../storage/tables';
import { forgetExpiredUploads, rememberExpiredUploads } from './expiredUploads';
import { clearSpool } from './spool';
import type { FileStorage } from './storage/types';

/** How long a file waits for its lead. */
export const TEMPORARY_MS = DAY_MS;
/** No request lasts this long, so a scratch file that has lain still for it was left by a server that died. */
const SPOOLED_MS = 60 * 60 * 1000;
const BATCH = 500;

const keyOf = (id: string): string => `files/${id.slice(0, 2)}/${id}`;

interface UploadPlace {
  widgetId: string;
  nodeId: string;
  /** For a file that came inside a lead. Erasing that lead takes it too, claimed or not. */
  submissionId?: string;
  id?: string;
}

/** Visitors' files. The table is the truth and storage follows it, so any server can finish what another began. */
export class Uploads {
  readonly storage: FileStorage;
  #db: Database;

  constructor(db: Database, storage: FileStorage) {
    this.#db = db;
    this.storage = storage;
  }

  /**
   * Stores the file at `path` as a temporary one. Its id is the secret that lets a lead claim it.
   * `charge` runs with the widget locked, and may refuse the file.
   */
  async add(
    { widgetId, nodeId, submissionId, id = randomUUID() }: UploadPlace,
    path: string,
    facts: FileFacts,
    charge: (trx: Database) => Promise<void>,
  ): Promise<FileFacts & { id: string }> {
    const { name, size, type, width = null, height = null } = facts;
    const file = { id, name, size, type };
    // The row comes first: after a crash the sweep finds a row without a file, but never a file without a row.
    await this.#db.transaction().execute(async (trx) => {
      await locking(trx, trx.selectFrom('widgets').select('id').where('id', '=', widgetId)).execute();
      await charge(trx);
      await trx
        .insertInto('uploads')
        .values({
          ...file,
          width,
          height,
          widget_id: widgetId,
          node_id: nodeId,
          submission_id: submissionId ?? null,
          state: 'temporary',
          created_at: new Date().toISOString(),
        })
        .execute();
    });
    try {
      await this.storage.put(keyOf(file.id), path);
    } catch (error) {
      // Nobody has its id, so the next sweep may take it.
      await this.#db.updateTable('uploads').set({ state: 'discarded' }).where('id', '=', file.id).execute();
      throw error;
    }
    return file;
  }

  /** A visitor takes back a file. One that belongs to a lead stays. */
  async withdraw(widgetId: string, id: string): Promise<void> {
    const rows = await this.#db
      .updateTable('uploads')
      .set({ state: 'discarded' })
      .where('id', '=', id)
      .where('widget_id', '=', widgetId)
      .where('state', '!=', 'kept')
      .returning('id')
      .execute();
    await this.#erase(rows);
  }

  /** Lets go of the files of these leads, or of the whole widget. Call it in their transaction, and `sweep` after. */
  async release(trx: Database, widgetId: string, submissionIds?: string[]): Promise<void> {
    const ofWidget = trx.updateTable('uploads').set({ state: 'discarded' }).where('widget_id', '=', widgetId);
    const notes = trx.deleteFrom('expired_uploads').where('widget_id', '=', widgetId);
    if (!submissionIds) {
      await ofWidget.execute();
      await notes.execute();
      return;
    }
    for (let at = 0; at < submissionIds.length; at += BATCH) {
      const some = submissionIds.slice(at, at + BATCH);
      await ofWidget.where('submission_id', 'in', some).execute();
      await notes.where('submission_id', 'in', some).execute();
    }
  }

  /** Only a file that belongs to a lead can be found. */
  find(widgetId: string, id: string): Promise<UploadRow | undefined> {
    return this.#db
      .selectFrom('uploads')
      .selectAll()
      .where('id', '=', id)
      .where('widget_id', '=', widgetId)
      .where('state', '=', 'kept')
      .executeTakeFirst();
  }

  read({ id }: UploadRow): Promise<Readable | undefined> {
    return this.storage.get(keyOf(id));
  }

  /** Erases abandoned files and those of deleted leads. Safe to run on several servers at once. */
  async sweep(now = Date.now()): Promise<void> {
    const abandonedBefore = new Date(now - TEMPORARY_MS);
    await writeInSlices(this.#db, BATCH, (most) => this.#discardAbandoned(abandonedBefore, most));
    await forgetExpiredUploads(this.#db, now);
    const discarded = this.#db.selectFrom('uploads').select('id').where('state', '=', 'discarded').limit(BATCH);
    let rows = await discarded.execute();
    while (rows.length) {
      await this.#erase(rows);
      rows = await discarded.execute();
    }
    await clearSpool(this.storage.spoolDir, new Date(now - SPOOLED_MS));
  }

  #discardAbandoned(before: Date, most: number): Promise<number> {
    return this.#db.transaction().execute(async (trx) => {
      const abandoned = trx
        .selectFrom('uploads')
        .select('id')
        .where('state', '=', 'temporary')
        .where('created_at', '<', before.toISOString());
      const rows = await trx
        .updateTable('uploads')
        .set({ state: 'discarded' })
        .where('id', 'in', abandoned.limit(most))
        // A lead, or another server's sweep, may have come first.
        .where('state', '=', 'temporary')
        .returning(['id', 'widget_id', 'node_id', 'submission_id'])
        .execute();
      const neverClaimed = rows.filter((row) => row.submission_id === null);
      await rememberExpiredUploads(trx, neverClaimed);
      return rows.length;
    });
  }

  async #erase(rows: { id: string }[]): Promise<void> {
    const ids = rows.map(({ id }) => id);
    for (const id of ids) await this.storage.delete(keyOf(id));
    if (ids.length) await this.#db.deleteFrom('uploads').where('id', 'in', ids).execute();
  }
}
