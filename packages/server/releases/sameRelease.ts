import type { Database } from '../storage/tables';
import { plainBlob, type Blob } from './blobs';
import type { StorableRelease } from './publishJob';

/** The widget's newest release, if `release` differs from it in nothing but its id. */
export async function findSameRelease(
  trx: Database,
  widgetId: string,
  release: StorableRelease,
): Promise<{ id: string; scriptHash: string } | undefined> {
  const newest = await trx
    .selectFrom('releases')
    .select(['id', 'script_hash as scriptHash'])
    .where('widget_id', '=', widgetId)
    .orderBy('number', 'desc')
    .limit(1)
    .executeTakeFirst();
  if (!newest) return;
  const hashUnderOldId = ({ hash, content }: Blob): string =>
    content.includes(release.id) ? plainBlob(content.toString().replaceAll(release.id, newest.id)).hash : hash;
  if (hashUnderOldId(release.script) !== newest.scriptHash) return;

  const stored = await trx.selectFrom('release_files').selectAll().where('release_id', '=', newest.id).execute();
  const hashes = new Map(stored.map(({ path, hash }) => [path, hash]));
  const files = Object.entries(release.files);
  if (files.length !== hashes.size || files.some(([path, blob]) => hashUnderOldId(blob) !== hashes.get(path))) return;

  const withSameRules = trx
    .selectFrom('releases')
    .select('id')
    .where('id', '=', newest.id)
    .where('snapshot', '=', release.snapshot);
  return (await withSameRules.executeTakeFirst()) && newest;
}
