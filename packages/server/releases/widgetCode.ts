import { LRUCache } from 'lru-cache';
import { bundleIn } from '../bundling/bundleIn';
import { makeBlob, sizeOfBlob, type Blob } from './blobs';
import type { PublishedWidget } from './LiveWidgets';
import type { ServedFiles } from './ServedFiles';

/** By the hash of the script that it was taken from. */
const taken = new LRUCache<string, Blob, Blob>({
  maxSize: 16 * 2 ** 20,
  sizeCalculation: sizeOfBlob,
  ignoreFetchAbort: true,
  async fetchMethod(_hash, _stale, { context: start }) {
    const code = bundleIn(start.content.toString());
    return code ? makeBlob(code) : undefined;
  },
});

/** A release's `widget.js`. A site fetches it also for a release that shows at once, which has stored none. */
export async function widgetCodeOf(
  files: ServedFiles,
  widget: PublishedWidget,
  releaseId: string,
): Promise<Blob | undefined> {
  const stored = await files.file(widget, releaseId, 'widget.js');
  if (stored) return stored;
  // These are what memory holds against an outage of the database.
  const isServedWhole = !widget.split && widget.live_release_id === releaseId;
  const start = await (isServedWhole
    ? files.blob(widget.id, widget.script_hash)
    : files.file(widget, releaseId, 'start.js'));
  return start && taken.fetch(start.hash, { context: start });
}
