import { DRAFT_VARIANT, MOST_VARIANTS, type VariantSummary } from '@claspo/common/api/abTests';
import type { Build } from '@claspo/common/build/types';
import type { StoredWidget } from '@claspo/common/document/types';
import { HttpError } from '../http/HttpError';
import { splitOf } from '../releases/splits';
import { storableText } from '../storage/dialect';
import { shortId } from '../storage/ids';
import type { Database } from '../storage/tables';
import { openDraft, packDraft, type PackedDraft, type StoredDraft } from '../widgets/drafts';
import { findWidget, lockWidget, writeDraft, type WidgetRecord, type WidgetStore } from '../widgets/WidgetStore';

type Content = Pick<PackedDraft, 'component_versions' | 'body'>;

const FIRST_NAME = 'A';
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

function noSuchVariant(id: string): never {
  throw new HttpError(404, `The widget has no variant "${id}". It may have been deleted, or its test has ended.`);
}

const rowsOf = (db: Database, widgetId: string) => db.selectFrom('variants').where('widget_id', '=', widgetId);

const isTaken = (name: string, variants: VariantSummary[]): boolean =>
  variants.some((variant) => variant.name.toLowerCase() === name.toLowerCase());

export const freeLetter = (others: VariantSummary[]): string =>
  LETTERS.find((letter) => !isTaken(letter, others)) ?? String(others.length + 1);

function assertFree(name: string, others: VariantSummary[]): void {
  if (isTaken(name, others)) throw new HttpError(409, `Another variant is named "${name}".`);
}

/** A running test has given its names to leads, and its variants are what its winner is kept from. */
function assertNotTested(widget: WidgetRecord, id: string): void {
  if (splitOf(widget)?.variants.some((variant) => variant.id === id))
    throw new HttpError(409, 'This variant is in the running test. End the test first.');
}

/** The widget's own draft comes first. */
export async function listVariants(db: Database, widgetId: string): Promise<VariantSummary[]> {
  const rows = await rowsOf(db, widgetId).select(['id', 'name']).orderBy('position').execute();
  return rows[0]?.id === DRAFT_VARIANT ? rows : [{ id: DRAFT_VARIANT, name: FIRST_NAME }, ...rows];
}

/** Call it with the widget locked. */
export async function insertVariant(
  trx: Database,
  widgetId: string,
  name: string,
  { component_versions, body }: Content,
): Promise<VariantSummary> {
  const last = await rowsOf(trx, widgetId).select('position').orderBy('position', 'desc').executeTakeFirst();
  const variant = { id: shortId(), name };
  const position = (last?.position ?? 0) + 1;
  await trx
    .insertInto('variants')
    .values({ widget_id: widgetId, ...variant, position, revision: 1, component_versions, body })
    .execute();
  return variant;
}

/** Call it with the widget locked. */
export async function nameVariant(trx: Database, widgetId: string, id: string, name: string): Promise<void> {
  await trx
    .insertInto('variants')
    .values({ widget_id: widgetId, id, name, position: 0, revision: 0, component_versions: '', body: '' })
    .onConflict((conflict) => conflict.columns(['widget_id', 'id']).doUpdateSet({ name }))
    .execute();
}

/** A widget's variants. Each is a draft with a revision of its own, and the first is the widget's own draft. */
export class VariantStore {
  constructor(
    private db: Database,
    private widgets: WidgetStore,
    private getBuild: () => Build,
  ) {}

  /** Unparsed. Its `id` is the widget's. */
  async stored(widgetId: string, id: string): Promise<StoredDraft> {
    if (id === DRAFT_VARIANT) return this.widgets.stored(widgetId);
    const query = rowsOf(this.db, widgetId).select(['widget_id as id', 'revision', 'component_versions', 'body']);
    const stored = (await query.where('variants.id', '=', id).executeTakeFirst()) ?? noSuchVariant(id);
    // All variants draw from the widget's pool.
    return { ...stored, prize_labels: (await findWidget(this.db, widgetId)).prize_labels };
  }

  /** With the widget's id and name, which all its variants share. */
  async get(widgetId: string, id: string): Promise<StoredWidget> {
    const { name } = await findWidget(this.db, widgetId);
    const draft = openDraft(await this.stored(widgetId, id), this.getBuild());
    return id === DRAFT_VARIANT ? draft : { ...draft, name };
  }

  /** A copy of the variant `from`. Without a name it gets the first free letter. */
  async add(widgetId: string, from: string, name?: string): Promise<VariantSummary> {
    const source = await this.stored(widgetId, from);
    return this.#locked(widgetId, (trx, others) => {
      if (others.length >= MOST_VARIANTS)
        throw new HttpError(409, `A widget has at most ${MOST_VARIANTS} variants. Delete one first.`);
      if (name) assertFree(storableText(name), others);
      return insertVariant(trx, widgetId, storableText(name ?? freeLetter(others)), source);
    });
  }

  /** `revision` is the one that the edit started from. Answers the new one. */
  async save(widgetId: string, id: string, revision: number, draft: PackedDraft): Promise<number> {
    if (id === DRAFT_VARIANT) return (await this.widgets.update(widgetId, revision, draft)).revision;
    return this.#locked(widgetId, (trx) => this.#write(trx, widgetId, id, revision, draft));
  }

  async rename(widgetId: string, id: string, wanted: string): Promise<VariantSummary> {
    const name = storableText(wanted);
    await this.#locked(widgetId, (trx, all, widget) => {
      const others = all.filter((variant) => variant.id !== id);
      if (others.length === all.length) noSuchVariant(id);
      assertNotTested(widget, id);
      assertFree(name, others);
      return nameVariant(trx, widgetId, id, name);
    });
    return { id, name };
  }

  async remove(widgetId: string, id: string): Promise<void> {
    if (id === DRAFT_VARIANT) throw new HttpError(409, 'The widget’s own draft cannot be deleted.');
    await this.#locked(widgetId, async (trx, all, widget) => {
      if (!all.some((variant) => variant.id === id)) noSuchVariant(id);
      assertNotTested(widget, id);
      await trx.deleteFrom('variants').where('widget_id', '=', widgetId).where('id', '=', id).execute();
    });
  }

  /** The variant and the widget's own draft change places, with their names. */
  async promote(widgetId: string, id: string): Promise<void> {
    if (id === DRAFT_VARIANT) return;
    const [draft, variant] = [await this.widgets.stored(widgetId), await this.get(widgetId, id)];
    const promoted = packDraft(variant, this.getBuild());
    await this.#locked(widgetId, async (trx, all, widget) => {
      for (const one of [id, DRAFT_VARIANT]) assertNotTested(widget, one);
      const nameOf = (one: string): string => all.find((other) => other.id === one)?.name ?? noSuchVariant(one);
      await writeDraft(trx, widget, draft.revision, promoted);
      await this.#write(trx, widgetId, id, variant.revision, draft);
      await nameVariant(trx, widgetId, DRAFT_VARIANT, nameOf(id));
      await nameVariant(trx, widgetId, id, nameOf(DRAFT_VARIANT));
    });
  }

  async #write(trx: Database, widgetId: string, id: string, revision: number, content: Content): Promise<number> {
    const stored =
      (await rowsOf(trx, widgetId).select('revision').where('id', '=', id).executeTakeFirst()) ?? noSuchVariant(id);
    if (stored.revision !== revision) {
      const detail = `The variant was saved elsewhere: it is at revision ${stored.revision}, and this edit began at ${revision}.`;
      throw new HttpError(409, detail, { revision: stored.revision });
    }
    await trx
      .updateTable('variants')
      .set({ revision: revision + 1, component_versions: content.component_versions, body: content.body })
      .where('widget_id', '=', widgetId)
      .where('id', '=', id)
      .execute();
    return revision + 1;
  }

  #locked<Result>(
    widgetId: string,
    work: (trx: Database, variants: VariantSummary[], widget: WidgetRecord) => Promise<Result>,
  ): Promise<Result> {
    return this.db.transaction().execute(async (trx) => {
      const widget = await lockWidget(trx, widgetId);
      return work(trx, await listVariants(trx, widgetId), widget);
    });
  }
}
