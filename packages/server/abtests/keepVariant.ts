import { DRAFT_VARIANT, type KeptVariant, type VariantSummary } from '@claspo/common/api/abTests';
import type { Build } from '@claspo/common/build/types';
import type { StoredWidget } from '@claspo/common/document/types';
import { HttpError } from '../http/HttpError';
import type { ImageLibrary } from '../images/ImageLibrary';
import type { Publications } from '../releases/Publications';
import { ReleaseDrafts } from '../releases/ReleaseDrafts';
import type { ReleaseStore } from '../releases/ReleaseStore';
import { splitOf, type Split } from '../releases/splits';
import { fileTest } from '../releases/testRecords';
import type { Database } from '../storage/tables';
import { packDraft } from '../widgets/drafts';
import { findWidget, writeDraft, type WidgetRecord } from '../widgets/WidgetStore';
import { freeLetter, insertVariant, listVariants, nameVariant, type VariantStore } from './VariantStore';

export interface KeepNeeds {
  db: Database;
  images: ImageLibrary;
  variants: VariantStore;
  releases: ReleaseStore;
  publications: Publications;
  getBuild(): Build;
}

/** A draft that keeping replaces or clears away. */
interface Leaving extends VariantSummary {
  draft: StoredWidget;
  hasUnpublishedWork: boolean;
}

function testWith(widget: WidgetRecord, release: string): Split {
  const split = splitOf(widget);
  if (split?.variants.some((variant) => variant.release === release)) return split;
  throw new HttpError(
    409,
    split ? 'That release is not in the running test.' : 'No test is running. It may have ended.',
  );
}

/** Deletes the variant unless it holds work, which it may also have got since it was read. Answers whether it stays. */
async function clearAway(
  trx: Database,
  widgetId: string,
  { id, draft, hasUnpublishedWork }: Leaving,
): Promise<boolean> {
  if (hasUnpublishedWork) return true;
  const { numDeletedRows } = await trx
    .deleteFrom('variants')
    .where('widget_id', '=', widgetId)
    .where('id', '=', id)
    .where('revision', '=', draft.revision)
    .executeTakeFirst();
  return !numDeletedRows;
}

/**
 * Ends the test with one of its releases, which becomes the live one and the draft. The tested variants go, as their
 * releases hold them. A draft with work that is in no release is set aside as a variant.
 */
export async function keepVariant(
  { db, images, variants, releases, publications, getBuild }: KeepNeeds,
  widgetId: string,
  release: string,
  publicUrl: string,
): Promise<KeptVariant> {
  const tested = testWith(await findWidget(db, widgetId), release).variants;
  const published = new ReleaseDrafts(db, images, getBuild);
  const read = async (variant: VariantSummary): Promise<Leaving> => {
    const draft = await images.rehost(await variants.get(widgetId, variant.id), publicUrl);
    const isPublished = await published.isInSomeRelease(widgetId, draft, publicUrl, true);
    return { ...variant, draft, hasUnpublishedWork: !isPublished };
  };
  const [first, ...rest] = await listVariants(db, widgetId);
  const own = await read(first as VariantSummary);
  const others = await Promise.all(rest.filter(({ id }) => tested.some((one) => one.id === id)).map(read));
  const winner = await published.asDraft(await published.snapshotOf(widgetId, release), publicUrl);
  const { scriptHash } = await releases.get(widgetId, release);

  const setAside: VariantSummary[] = [];
  await publications.change(widgetId, async (trx, widget) => {
    testWith(widget, release);
    await fileTest(trx, widget, 'kept', release);
    const { name } = own.draft;
    const revision = await writeDraft(trx, widget, own.draft.revision, packDraft({ ...winner, name }, getBuild()));
    // Lists of widgets tell unpublished changes by this number.
    if (winner.name === name) await trx.updateTable('releases').set({ revision }).where('id', '=', release).execute();

    for (const other of others)
      if (await clearAway(trx, widgetId, other)) setAside.push({ id: other.id, name: other.name });
    // The old draft's name goes with its work.
    const left = (await listVariants(trx, widgetId)).slice(own.hasUnpublishedWork ? 0 : 1);
    await nameVariant(trx, widgetId, DRAFT_VARIANT, freeLetter(left));
    if (own.hasUnpublishedWork)
      setAside.unshift(await insertVariant(trx, widgetId, own.name, packDraft(own.draft, getBuild())));
    return { live_release_id: release, script_hash: scriptHash, split: null };
  });
  return { release, setAside };
}
