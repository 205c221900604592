import type { Widget } from '@claspo/common/document/types';
import type { Revision } from '../config';
import { readStored, writeStored } from '../state/browserStorage';

/** Edits that the server has not confirmed. */
export interface Draft {
  widget: Widget;
  /** The revision that they were made on. */
  revision?: Revision;
  /** Versions that were sent and may have arrived, though no answer came. */
  unconfirmed: Widget[];
}

const keyOf = (widgetId: string): string => `popsmith.draft.${widgetId}`;

/** Each tab keeps its own, so that two on one widget cannot overwrite each other's. Undefined forgets it. */
export const keepDraft = (widgetId: string, draft: Draft | undefined): boolean =>
  writeStored('sessionStorage', keyOf(widgetId), draft);

/** For a tab that may be closing: the next one to open the widget inherits the draft. Undefined takes it back. */
export const leaveDraft = (widgetId: string, draft: Draft | undefined): boolean =>
  writeStored('localStorage', keyOf(widgetId), draft);

export function takeDraft(widgetId: string): Draft | undefined {
  const own = readStored<Draft>('sessionStorage', keyOf(widgetId));
  const left = readStored<Draft>('localStorage', keyOf(widgetId));
  const draft = own ?? left;
  if (JSON.stringify(draft?.widget) === JSON.stringify(left?.widget)) leaveDraft(widgetId, undefined);
  return Array.isArray(draft?.widget?.document?.views) ? draft : undefined;
}
