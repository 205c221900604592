import type { LeadField } from '@claspo/common/api/types';
import type { AnswerPart } from '@claspo/common/document/answerParts';
import type { FieldRules } from '@claspo/common/validation/types';
import { LRUCache } from 'lru-cache';
import { loadServerCode, type ServerModule } from '../bundling/serverCode';
import { HttpError } from '../http/HttpError';
import type { Database } from '../storage/tables';
import { readBlob, saveBlobs, type Blob } from './blobs';
import type { Snapshot } from './prepareRelease';
import type { StorableRelease } from './publishJob';
import { withoutFormats } from './replacedFormats';
import { findSameRelease } from './sameRelease';

/** A release with its code loaded. */
export interface Release extends Omit<Snapshot, 'componentCode' | 'rulesCode' | 'replacedFormats'> {
  id: string;
  widgetId: string;
  number: number;
  scriptHash: string;
  rules: Record<string, FieldRules | undefined>;
  validators: ServerModule['validators'];
  conditions: ServerModule['conditions'];
}

/** Older leads still answer the rows that were removed, and with the choices that were. */
function withFormerParts(parts: AnswerPart[], former: AnswerPart[] = []): AnswerPart[] {
  const kept = parts.map((part) => {
    const { name, options } = part;
    const formerOptions = former.find((other) => other.name === name)?.options ?? [];
    const removed = formerOptions.filter(({ value }) => !options?.some((option) => option.value === value));
    return options ? { ...part, options: [...options, ...removed] } : part;
  });
  return [...kept, ...former.filter(({ name }) => !parts.some((part) => part.name === name))];
}

/** Releases never change, so a server may keep what it has read. */
export class ReleaseStore {
  #loaded = new LRUCache<string, Release>({ max: 200, maxSize: 32 * 2 ** 20 });

  constructor(private db: Database) {}

  /** Call it with the widget locked. For a mere repeat it stores nothing, and answers the newest release. */
  async add(trx: Database, widgetId: string, release: StorableRelease): Promise<Pick<Release, 'id' | 'scriptHash'>> {
    const { revision } = release;
    const same = await findSameRelease(trx, widgetId, release);
    if (same) {
      // The draft may have been saved again as it was, and has no unpublished changes now.
      await trx
        .updateTable('releases')
        .set({ revision })
        .where('id', '=', same.id)
        .where('revision', '!=', revision)
        .execute();
      return same;
    }
    return this.insert(trx, widgetId, release);
  }

  /** As `add`, but always as a new release, which has counted nothing yet. */
  async insert(
    trx: Database,
    widgetId: string,
    release: StorableRelease,
  ): Promise<Pick<Release, 'id' | 'number' | 'scriptHash'>> {
    const { id, revision, script, files, code } = release;
    await saveBlobs(trx, widgetId, [script, ...Object.values(files), ...code]);
    const { last } = await trx
      .selectFrom('releases')
      .select(({ fn }) => fn.max<number | null>('number').as('last'))
      .where('widget_id', '=', widgetId)
      .executeTakeFirstOrThrow();
    const number = (last ?? 0) + 1;
    await trx
      .insertInto('releases')
      .values({
        id,
        widget_id: widgetId,
        number,
        revision,
        script_hash: script.hash,
        created_at: new Date().toISOString(),
        lead_fields: JSON.stringify(release.leadFields),
        snapshot: release.snapshot,
      })
      .execute();
    for (const [path, { hash }] of Object.entries(files))
      await trx.insertInto('release_files').values({ release_id: id, path, hash }).execute();
    return { id, number, scriptHash: script.hash };
  }

  async find(widgetId: string, id: string): Promise<Release | undefined> {
    const release = this.#loaded.get(id) ?? (await this.#load(id));
    return release?.widgetId === widgetId ? release : undefined;
  }

  async get(widgetId: string, id: string): Promise<Release> {
    const release = await this.find(widgetId, id);
    if (!release) throw new HttpError(404, `The widget has no release "${id}".`);
    return release;
  }

  script({ widgetId, scriptHash }: Release): Promise<Blob> {
    return readBlob(this.db, widgetId, scriptHash);
  }

  /** Every file of a release, by path. */
  async files(widgetId: string, id: string): Promise<Map<string, Blob>> {
    const rows = await this.db
      .selectFrom('release_files')
      .innerJoin('releases', 'releases.id', 'release_id')
      .select(['path', 'hash'])
      .where('release_id', '=', id)
      .where('widget_id', '=', widgetId)
      .execute();
    const files = new Map<string, Blob>();
    for (const row of rows) files.set(row.path, await readBlob(this.db, widgetId, row.hash));
    return files;
  }

  /** Every field that a lead of the widget can hold, the newest release's first. */
  async leadFields(widgetId: string): Promise<LeadField[]> {
    const rows = await this.db
      .selectFrom('releases')
      .select('lead_fields')
      .where('widget_id', '=', widgetId)
      .orderBy('number', 'desc')
      .execute();
    const byName = new Map<string, LeadField>();
    for (const field of rows.flatMap((row) => JSON.parse(row.lead_fields) as LeadField[])) {
      const newer = byName.get(field.name);
      if (!newer) byName.set(field.name, field);
      else if (newer.parts) newer.parts = withFormerParts(newer.parts, field.parts);
    }
    return [...byName.values()];
  }

  async #load(id: string): Promise<Release | undefined> {
    const row = await this.db.selectFrom('releases').selectAll().where('id', '=', id).executeTakeFirst();
    if (!row) return;
    const { componentCode, rulesCode, replacedFormats, ...snapshot } = JSON.parse(row.snapshot) as Snapshot;
    const load = async (hash: string): Promise<ServerModule> =>
      loadServerCode((await readBlob(this.db, row.widget_id, hash)).content.toString());
    const { validators, conditions } = await load(rulesCode);
    const rules: Release['rules'] = {};
    for (const [name, hash] of Object.entries(componentCode))
      rules[name] = withoutFormats((await load(hash)).rules, validators, replacedFormats?.[name]);
    const { widget_id: widgetId, number, script_hash: scriptHash } = row;
    const release = { ...snapshot, id, widgetId, number, scriptHash, rules, validators, conditions };
    this.#loaded.set(id, release, { size: row.snapshot.length });
    return release;
  }
}
