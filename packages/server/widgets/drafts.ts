// A draft between its JSON and its objects. A large one takes tenths of a second either way, so each way is a job.
import type { Build } from '@claspo/common/build/types';
import { readWidget } from '@claspo/common/document/readWidget';
import type { StoredWidget, Widget } from '@claspo/common/document/types';
import type { PrizeInput, PrizeLabel } from '@claspo/common/prizes/types';
import { isRecord } from '@claspo/common/utils/objects';
import { parseJson } from '../http/parseJson';
import { startingPoolOf } from '../pool/startingPool';
import { limitsOf } from '../setup/limits';
import { defineJob } from '../threads/defineJob';
import { componentVersions, upgradeNodes } from './components';

/** Up to this size a draft takes a few milliseconds, which is not worth a worker. */
export const SMALL_DRAFT_BYTES = 100_000;

/** A checked widget, ready to be stored. */
export interface PackedDraft extends Pick<Widget, 'name' | 'layout'> {
  component_versions: string;
  body: string;
  /** The pool that it starts with, if it is stored as a new widget. */
  prizes?: PrizeInput[];
}

export interface StoredDraft extends Pick<PackedDraft, 'component_versions' | 'body'> {
  id: string;
  revision: number;
  /** Of the widget's pool, as JSON. They are no part of the body, since the pool changes by itself. */
  prize_labels?: string | null;
}

export function packDraft(json: unknown, build: Build): PackedDraft {
  const widget = readWidget(json, limitsOf(build));
  delete widget.id;
  delete widget.revision;
  const prizes = startingPoolOf(widget);
  delete widget.startingPrizes;
  delete widget.prizeLabels;
  const component_versions = JSON.stringify(componentVersions(widget, build));
  return { name: widget.name, layout: widget.layout, component_versions, body: JSON.stringify(widget), prizes };
}

/** With its nodes upgraded to the build. */
export function openDraft(stored: StoredDraft, build: Build): StoredWidget {
  const { id, revision, component_versions, body, prize_labels } = stored;
  const labels = prize_labels ? { prizeLabels: JSON.parse(prize_labels) as PrizeLabel[] } : {};
  const savedVersions = JSON.parse(component_versions) as Record<string, string>;
  return { ...upgradeNodes(JSON.parse(body) as Widget, savedVersions, build), ...labels, id, revision };
}

export const saving = defineJob(__filename, 'Saving the widget', (bytes: Uint8Array, build: Build) => {
  const json = parseJson(bytes);
  const revision = isRecord(json) && typeof json.revision === 'number' ? json.revision : undefined;
  return { revision, draft: packDraft(json, build) };
});

export const opening = defineJob(__filename, 'Opening the widget', (stored: StoredDraft, build: Build) =>
  JSON.stringify(openDraft(stored, build)),
);

export const copying = defineJob(__filename, 'Copying the widget', (stored: StoredDraft, build: Build) => {
  const widget = openDraft(stored, build);
  return packDraft({ ...widget, name: `${widget.name} (copy)` }, build);
});
