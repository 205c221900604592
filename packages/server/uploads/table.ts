import type { Kysely } from 'kysely';

export interface UploadRow {
  id: string;
  widget_id: string;
  /** The field that it was uploaded to. */
  node_id: string;
  submission_id: string | null;
  /** A `discarded` file is out of reach; its row goes once storage has let go of it. */
  state: 'temporary' | 'kept' | 'discarded';
  name: string;
  type: string;
  size: number;
  width: number | null;
  height: number | null;
  /** ISO 8601, so that text order is time order on both databases. */
  created_at: string;
}

export interface UploadTables {
  uploads: UploadRow;
}

/** A database or a transaction, whatever other tables it has. */
// Kysely's type is invariant in its tables, so only `any` takes them all.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyDatabase = Kysely<any>;

export async function createUploadTables(db: AnyDatabase): Promise<void> {
  await db.schema
    .createTable('uploads')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('widget_id', 'text', (column) => column.notNull())
    .addColumn('node_id', 'text', (column) => column.notNull())
    .addColumn('submission_id', 'text')
    .addColumn('state', 'text', (column) => column.notNull())
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('type', 'text', (column) => column.notNull())
    .addColumn('size', 'bigint', (column) => column.notNull())
    .addColumn('width', 'bigint')
    .addColumn('height', 'bigint')
    .addColumn('created_at', 'text', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('uploads_by_lead').on('uploads').columns(['widget_id', 'submission_id']).execute();
  await db.schema.createIndex('uploads_by_state').on('uploads').columns(['state', 'created_at']).execute();
}
