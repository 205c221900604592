import { sql } from 'kysely';
import { SetupError } from '../setup/SetupError';
import { abTestSchema } from './abTestSchema';
import { brandSchema } from './brandSchema';
import { destinationTables } from './destinationTables';
import { isPostgres } from './dialect';
import { growingLeads } from './growingLeads';
import { imageSchema } from './imageSchema';
import { initialSchema } from './initialSchema';
import { mailSchema } from './mailSchema';
import { prizeSchema } from './prizeSchema';
import { numberSchema } from './numberSchema';
import { proofSchema } from './proofSchema';
import { refoldSearch } from './refoldSearch';
import { retentionSchema } from './retentionSchema';
import { signUpNoteSchema } from './signUpNoteSchema';
import { siteSchema } from './siteSchema';
import type { Database } from './tables';
import { teamSchema } from './teamSchema';

/** Only ever added to: a database's version is how many of these it has had. */
const MIGRATIONS: ((db: Database) => Promise<void>)[] = [
  initialSchema,
  refoldSearch,
  mailSchema,
  growingLeads,
  destinationTables,
  proofSchema,
  teamSchema,
  brandSchema,
  imageSchema,
  retentionSchema,
  siteSchema,
  abTestSchema,
  signUpNoteSchema,
  prizeSchema,
  numberSchema,
];

export const SCHEMA_VERSION = MIGRATIONS.length;

const MIGRATION_LOCK = 0x706f7073;

/**
 * Runs in one transaction under a lock, so that a server starting at the same moment waits and finds nothing to do.
 * Kysely's own migrator takes no lock on SQLite.
 */
export function migrate(db: Database, toVersion = SCHEMA_VERSION): Promise<void> {
  return db.transaction().execute(async (trx) => {
    if (isPostgres(trx)) await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(trx);
    await sql`create table if not exists schema_versions (version integer primary key, applied_at text not null)`.execute(
      trx,
    );
    const applied = await trx.selectFrom('schema_versions').select('version').execute();
    const current = Math.max(0, ...applied.map(({ version }) => version));
    if (current > SCHEMA_VERSION) {
      throw new SetupError(
        `The data was written by a newer version of Popsmith (schema ${current}; this version knows ${SCHEMA_VERSION}). Upgrade Popsmith. Nothing was changed.`,
      );
    }
    for (const [index, migration] of [...MIGRATIONS.entries()].slice(current, toVersion)) {
      await migration(trx);
      await trx
        .insertInto('schema_versions')
        .values({ version: index + 1, applied_at: new Date().toISOString() })
        .execute();
    }
  });
}
