import { splitEntry } from '../bundling';
import { countsByRelease, NO_COUNTS } from '../stats/counts';
import { shortId } from '../storage/ids';
import type { Database, WidgetRow } from '../storage/tables';
import type { WidgetRecord } from '../widgets/WidgetStore';
import { makeBlob, saveBlobs } from './blobs';
import { wakeReleases } from './idleReleases';
import { splitOf, type Split, type SplitVariant } from './splits';
import { countTest, fileTest, firstLeadsOf } from './testRecords';

export type WantedVariant = Omit<SplitVariant, 'before'>;

/** The running split with other shares. Its results stay, and note which shares they were counted under. */
async function withShares(trx: Database, widgetId: string, running: Split, wanted: WantedVariant[]): Promise<Split> {
  const variants = wanted.flatMap(({ release, share }) =>
    running.variants.filter((old) => old.release === release).map((old) => ({ ...old, share })),
  );
  const isSame = running.variants.every((old) =>
    variants.some(({ release, share }) => release === old.release && share === old.share),
  );
  if (isSame) return { ...running, variants };
  const counted = (await countTest(trx, widgetId, running)).variants.map(
    (one) => [one.release, { share: one.share, leads: firstLeadsOf(one), visitors: one.visitors }] as const,
  );
  return { ...running, variants, earlier: [...(running.earlier ?? []), Object.fromEntries(counted)] };
}

async function newSplit(trx: Database, widget: WidgetRecord, wanted: WantedVariant[]): Promise<Split> {
  await fileTest(trx, widget, 'replaced', null);
  const counts = await countsByRelease(trx, widget.id);
  return {
    id: shortId(),
    startedAt: new Date().toISOString(),
    variants: wanted.map((variant) => ({ ...variant, before: counts.get(variant.release) ?? NO_COUNTS })),
  };
}

/** Stores a split's script, and answers the columns that make it live. Call it with the widget locked. */
export async function makeSplit(
  trx: Database,
  widget: WidgetRecord,
  wanted: WantedVariant[],
  requireConsent: boolean,
): Promise<Pick<WidgetRow, 'live_release_id' | 'script_hash' | 'split'>> {
  const releases = wanted.map(({ release }) => release);
  await wakeReleases(trx, releases);
  const last = splitOf(widget);
  const goesOn =
    last?.variants.length === wanted.length && last.variants.every((old) => releases.includes(old.release));
  const made = goesOn ? await withShares(trx, widget.id, last, wanted) : await newSplit(trx, widget, wanted);
  const split = { ...made, requireConsent };
  const script = await makeBlob(splitEntry(widget.id, split));
  await saveBlobs(trx, widget.id, [script]);
  return { live_release_id: releases[0] ?? null, script_hash: script.hash, split: JSON.stringify(split) };
}
