// Turns what a visitor sent into the sums that it adds to. Devices, languages and steps can only be those of the
// release, so the UTM source is the one value that a visitor can invent, and SourceLimit bounds those.
import type { Environment } from '@claspo/common/document/types';
import { ENVIRONMENTS } from '@claspo/common/document/hiddenOn';
import { keepsSource } from '@claspo/common/submission/leadSettings';
import type { Release } from '../releases/ReleaseStore';
import { storableText } from '../storage/dialect';
import type { Tally } from './counts';

const LONGEST_SOURCE = 60;
const LONGEST_VIEW_ID = 200;

/**
 * `unnamedSource` is `none` or `other`, apart from the names so that no visitor can send one that looks the same.
 * `funnel` has one row, for the events whose steps are known. What has no row in a dimension is unknown there.
 */
export type Dimension = 'device' | 'language' | 'source' | 'unnamedSource' | 'step' | 'funnel';

interface Detail {
  dimension: Dimension;
  value: string;
  kind: keyof Tally;
}

export interface CountedEvent {
  releaseId: string;
  /** A step is none of these, and has only details. */
  kind?: keyof Tally;
  details: Detail[];
}

interface Visit {
  language?: unknown;
  device?: unknown;
  utmSource?: string | null;
}

export interface Beacon extends Omit<Visit, 'utmSource'> {
  type: 'view' | 'close' | 'step';
  /** As it stands in a query: `utm_source=…`. */
  utm?: unknown;
  /** Indexes of views. The last is the one that shows. */
  steps?: unknown;
}

export const stepKey = (viewId: string): string => storableText(viewId.slice(0, LONGEST_VIEW_ID));

function sourceOf(given: string | null | undefined): Omit<Detail, 'kind'> {
  const cut = (given ?? '').replace(/[\p{Cc}\p{Cf}]/gu, ' ').trim();
  const value = storableText([...cut.toLowerCase()].slice(0, LONGEST_SOURCE).join('')).trim();
  if (!value) return { dimension: 'unnamedSource', value: 'none' };
  // An address is about one person, and erasing a lead would not reach it here.
  return cut.includes('@') ? { dimension: 'unnamedSource', value: 'other' } : { dimension: 'source', value };
}

function visitDetails({ widget, packs }: Release, { language, device, utmSource }: Visit, kind: keyof Tally): Detail[] {
  const details: Detail[] = [{ dimension: 'funnel', value: '', kind }];
  const pack = packs.find((offered) => offered.language === language);
  if (pack) details.push({ dimension: 'language', value: pack.language, kind });
  if (!keepsSource(widget)) return details;
  const isDeviceKnown = ENVIRONMENTS.includes(device as Environment);
  if (isDeviceKnown) details.push({ dimension: 'device', value: device as Environment, kind });
  if (isDeviceKnown || utmSource) details.push({ ...sourceOf(utmSource), kind });
  return details;
}

function stepDetails({ widget }: Release, indexes: unknown[], kind: keyof Tally): Detail[] {
  const views = widget.document.views.filter((_, index) => indexes.includes(index));
  return views.map(({ id }) => ({ dimension: 'step', value: stepKey(id), kind }));
}

export function describeBeacon(release: Release, beacon: Beacon): CountedEvent {
  const { type, utm } = beacon;
  const kind = type === 'step' ? undefined : (`${type}s` as const);
  const event = { releaseId: release.id, kind, details: [] };
  if (!release.reports) return event;

  const told = release.reports.steps && Array.isArray(beacon.steps) ? (beacon.steps as unknown[]) : undefined;
  if (!kind) return { ...event, details: stepDetails(release, told ?? [], 'views') };
  const steps = told ?? [0];
  const utmSource = typeof utm === 'string' ? new URLSearchParams(utm).get('utm_source') : null;
  const ofSteps = stepDetails(release, kind === 'closes' ? steps.slice(-1) : steps, kind);
  return { ...event, details: [...visitDetails(release, { ...beacon, utmSource }, kind), ...ofSteps] };
}

/** The views of an older release have no details. If its leads had some, each rate would come out too high. */
export function describeLead(release: Release, visit: Visit): CountedEvent {
  const event = { releaseId: release.id, kind: 'leads' as const, details: [] };
  if (!release.reports) return event;
  // A widget that tells of no steps has at most one view after its first, and a lead is what leads there.
  const ofSteps = stepDetails(release, release.reports.steps ? [] : [1], 'views');
  return { ...event, details: [...visitDetails(release, visit, 'leads'), ...ofSteps] };
}
