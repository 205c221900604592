// A widget's rules may ask whether the visitor has signed up through another. A widget stores no such thing unasked,
// and a release never changes, so the other's script gets the code for it as it is served.
import { namedWidgets } from '@claspo/common/display/namedWidgets';
import type { Warning, Widget } from '@claspo/common/document/types';
import { worded } from '@claspo/common/publishing/worded';
import { LRUCache } from 'lru-cache';
import { withSignUpNotes } from '../bundling/signUpNotes';
import { storableText } from '../storage/dialect';
import type { Database } from '../storage/tables';
import { makeBlob, sizeOfBlob, type Blob } from './blobs';
import type { PublishedWidget } from './LiveWidgets';
import { splitOf } from './splits';

const scripts = new LRUCache<string, Blob, () => string>({
  maxSize: 16 * 2 ** 20,
  sizeCalculation: sizeOfBlob,
  ignoreFetchAbort: true,
  fetchMethod: (_key, _stale, { context: write }) => makeBlob(write()),
});

const namedIds = (widget: Widget): string[] => namedWidgets(widget).map(({ id }) => storableText(id));

/** Has the widgets that this one names note their sign-ups from now on. Answers those that did not yet. */
export async function askForSignUpNotes(db: Database, widget: Widget): Promise<string[]> {
  const changed: string[] = [];
  // One at a time, so that two publishes cannot wait for each other's rows.
  for (const id of namedIds(widget)) {
    const query = db.updateTable('widgets').set({ notes_sign_ups: 1 }).where('id', '=', id);
    if (await query.where('notes_sign_ups', '=', 0).returning('id').executeTakeFirst()) changed.push(id);
  }
  return changed;
}

/** The script to serve. It asks the database nothing, since scripts are also served while that is down. */
export async function scriptWithNotes(widget: PublishedWidget, script: Blob): Promise<Blob> {
  if (!widget.notes_sign_ups) return script;
  const write = (): string => {
    const entry = script.content.toString();
    const split = splitOf(widget);
    // Releases of every age pass the setting to their loader in these words. In doubt a split waits for consent.
    const requireConsent = split ? split.requireConsent !== false : entry.includes('requireConsent:!0');
    return withSignUpNotes(entry, [{ id: widget.id, requireConsent }]);
  };
  return scripts.forceFetch(script.hash, { context: write });
}

export async function signUpWarnings(db: Database, widget: Widget): Promise<Warning[]> {
  const ids = namedIds(widget);
  const found = ids.length ? await db.selectFrom('widgets').select('id').where('id', 'in', ids).execute() : [];
  return namedWidgets(widget)
    .filter((named) => !found.some(({ id }) => id === named.id))
    .map(({ key, id }) => ({
      code: 'MISSING_WIDGET',
      path: `display,targeting,${key}`,
      ...worded('A rule asks about sign-ups through a widget that no longer exists ({id})', { id }),
    }));
}
