import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { extract, type ReadEntry } from 'tar';
import type { z } from 'zod';
import type { Settings } from '../setup/settings';
import { SetupError } from '../setup/SetupError';
import { SCHEMA_VERSION } from '../storage/migrate';
import { withDatabase } from '../storage/openDatabase';
import type { Database } from '../storage/tables';
import { openStorage } from '../uploads/storage/openStorage';
import { Manifest, MANIFEST_FILE, summaryOf, TABLE_KEYS, type BackupSummary } from './format';
import { loadTables } from './loadTables';
import { loadBesideTeam } from './loadBesideTeam';
import { withScratchFolder } from './scratch';
import { upgradeTables } from './upgradeTables';

async function unpack(file: string, folder: string): Promise<z.infer<typeof Manifest>> {
  try {
    const filter = (_: string, entry: unknown): boolean => ['File', 'Directory'].includes((entry as ReadEntry).type);
    // The asynchronous form goes on writing after it has failed, while the folder is being removed.
    extract({ file, cwd: folder, sync: true, strict: true, preserveOwner: false, filter });
    return Manifest.parse(JSON.parse(await readFile(join(folder, MANIFEST_FILE), 'utf8')));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOENT' ? `it has no ${MANIFEST_FILE}` : message;
    throw new SetupError(`${file} cannot be read as a Popsmith backup: ${cause}`, { cause: error });
  }
}

async function loadFiles(settings: Settings, folder: string): Promise<void> {
  if (!existsSync(folder)) return;
  const storage = openStorage(settings.storage);
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) await storage.put(relative(folder, path).replaceAll(sep, '/'), path);
  }
}

/** Neither kit may silently take the other's place. */
async function refuseSecondBrand(trx: Database, rows: Record<string, number>): Promise<void> {
  const hasKit = rows.brand_kit && (await trx.selectFrom('brand_kit').select('id').executeTakeFirst());
  const hasFonts = rows.font_files && (await trx.selectFrom('font_files').select('hash').limit(1).executeTakeFirst());
  if (hasKit || hasFonts)
    throw new SetupError(
      'The database already has a brand kit or fonts. Restore into an empty POPSMITH_DATA_DIR or database.',
    );
}

/** Fills a database that has no widgets, with all of the backup or none of it. */
export async function restore(settings: Settings, file: string): Promise<BackupSummary> {
  if (!existsSync(file)) throw new SetupError(`There is no file ${file}.`);
  // The storage takes files by moving them out of its spool.
  const { spoolDir } = openStorage(settings.storage);
  await mkdir(settings.dataDir, { recursive: true, mode: 0o700 });
  await mkdir(spoolDir, { recursive: true });
  return withScratchFolder(settings.dataDir, join(spoolDir, 'restore'), async (staging) => {
    const { schemaVersion, rows } = await unpack(file, staging);
    if (schemaVersion > SCHEMA_VERSION)
      throw new SetupError(`${file} was made by a newer version of Popsmith. Upgrade Popsmith to restore it.`);
    let dump = { folder: join(staging, 'tables'), rows };
    if (schemaVersion < SCHEMA_VERSION) dump = await upgradeTables(dump, schemaVersion, join(staging, 'upgraded'));
    await withDatabase(settings, (db) =>
      db.transaction().execute(async (trx) => {
        if (await trx.selectFrom('widgets').select('id').limit(1).executeTakeFirst())
          throw new SetupError(
            'The database already has widgets. Restore into an empty POPSMITH_DATA_DIR or database.',
          );
        if (dump.rows.sites && (await trx.selectFrom('sites').select('id').limit(1).executeTakeFirst()))
          throw new SetupError('The database already has sites. Restore into an empty POPSMITH_DATA_DIR or database.');
        await refuseSecondBrand(trx, dump.rows);
        await loadBesideTeam(trx, dump, () => loadTables(trx, dump, Object.keys(TABLE_KEYS)));
        await loadFiles(settings, join(staging, 'uploads'));
      }),
    );
    return summaryOf(rows);
  });
}
