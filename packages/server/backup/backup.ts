import { sql } from 'kysely';
import { existsSync } from 'node:fs';
import { mkdir, open, rename, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { create } from 'tar';
import type { Settings } from '../setup/settings';
import { SetupError } from '../setup/SetupError';
import { SCHEMA_VERSION } from '../storage/migrate';
import { assertHasData, withDatabase } from '../storage/openDatabase';
import type { Database } from '../storage/tables';
import { MANIFEST_FILE, summaryOf, TABLE_KEYS, writeRow, type BackupSummary, type Row } from './format';
import { withScratchFolder } from './scratch';

const TABLES_OF_LARGE_ROWS = ['blobs', 'drafts', 'font_files', 'releases', 'variants'];

async function* pagesOf(trx: Database, table: string, keys: string[]): AsyncGenerator<Row[]> {
  const key = sql.join(keys.map((column) => sql.ref(column)));
  const size = TABLES_OF_LARGE_ROWS.includes(table) ? 10 : 500;
  let after = sql``;
  while (true) {
    const { rows } = await sql<Row>`select * from ${sql.table(table)} ${after} order by ${key} limit ${size}`.execute(
      trx,
    );
    const last = rows.at(-1);
    if (!last) return;
    after = sql`where (${key}) > (${sql.join(keys.map((column) => last[column]))})`;
    yield rows;
  }
}

/** Writes all tables as they were at one moment, and answers how many rows each has. */
export function dumpTables(db: Database, folder: string): Promise<Record<string, number>> {
  const snapshot = db.transaction().setIsolationLevel('repeatable read').setAccessMode('read only');
  return snapshot.execute(async (trx) => {
    const counts: Record<string, number> = {};
    for (const [table, keys] of Object.entries(TABLE_KEYS)) {
      const file = await open(join(folder, `${table}.jsonl`), 'w');
      counts[table] = 0;
      try {
        for await (const rows of pagesOf(trx, table, keys)) {
          await file.appendFile(rows.map(writeRow).join(''));
          counts[table] += rows.length;
        }
      } finally {
        await file.close();
      }
    }
    return counts;
  });
}

/** Safe while servers run. `file` appears only when it is whole. Files in S3 are not copied. */
export async function backup(settings: Settings, file: string): Promise<BackupSummary> {
  if (existsSync(file)) throw new SetupError(`${file} already exists. Choose another name.`);
  assertHasData(settings);
  await mkdir(dirname(file), { recursive: true });
  return withScratchFolder(settings.dataDir, file, async (staging) => {
    await mkdir(join(staging, 'tables'));
    const rows = await withDatabase(settings, (db) => dumpTables(db, join(staging, 'tables')));
    const manifest = { format: 'popsmith-backup', schemaVersion: SCHEMA_VERSION, createdAt: new Date(), rows };
    await writeFile(join(staging, MANIFEST_FILE), JSON.stringify(manifest, null, 2));

    const entries = [MANIFEST_FILE, 'tables'];
    if ('dir' in settings.storage && existsSync(settings.storage.dir)) {
      await symlink(settings.storage.dir, join(staging, 'uploads'), 'junction');
      entries.push('uploads');
    }
    const archive = join(staging, 'archive');
    const filter = (path: string): boolean => !path.startsWith('uploads/incoming');
    await create({ file: archive, cwd: staging, gzip: true, follow: true, portable: true, filter }, entries);
    const written = await open(archive, 'r+');
    // It holds every lead, and the destinations' keys.
    await written.chmod(0o600);
    await written.sync().finally(() => written.close());
    await rename(archive, file);
    return summaryOf(rows);
  });
}
