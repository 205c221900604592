import type { Database } from '../storage/tables';
import { plainBlob, type Blob } from './blobs';
import type { StorableRelease } from './publishJob';

interface StoredRelease {
  id: string;
  scriptHash: string;
}

/** A split needs two releases, and programs get them for an A/A test by publishing one draft twice. */
const MOST_ALIKE = 2;

async function differsOnlyInId(trx: Database, stored: StoredRelease, release: StorableRelease): Promise<boolean> {
  const hashUnderOldId = ({ hash, content }: Blob): string =>
    content.includes(release.id) ? plainBlob(content.toString().replaceAll(release.id, stored.id)).hash : hash;
  if (hashUnderOldId(release.script) !== stored.scriptHash) return false;

  const storedFiles = await trx.selectFrom('release_files').selectAll().where('release_id', '=', stored.id).execute();
  const hashes = new Map(storedFiles.map(({ path, hash }) => [path, hash]));
  const files = Object.entries(release.files);
  if (files.length !== hashes.size) return false;
  if (files.some(([path, blob]) => hashUnderOldId(blob) !== hashes.get(path))) return false;

  const withSameRules = trx
    .selectFrom('releases')
    .select('id')
    .where('id', '=', stored.id)
    .where('snapshot', '=', release.snapshot);
  return !!(await withSameRules.executeTakeFirst());
}

/** The widget's newest release, if `release` would only repeat it once more. */
export async function findSameRelease(
  trx: Database,
  widgetId: string,
  release: StorableRelease,
): Promise<StoredRelease | undefined> {
  const newest = await trx
    .selectFrom('releases')
    .select(['id', 'script_hash as scriptHash'])
    .where('widget_id', '=', widgetId)
    .orderBy('number', 'desc')
    .limit(MOST_ALIKE)
    .execute();
  if (newest.length < MOST_ALIKE) return undefined;
  for (const stored of newest) if (!(await differsOnlyInId(trx, stored, release))) return undefined;
  return newest[0];
}
