import type { DestinationKind, LeadDelivery, Pause } from '@claspo/common/api/destinations';
import type { DrawOutcome } from '@claspo/common/prizes/types';
import type { Generated, Kysely } from 'kysely';
import type { ImageFileRow, ImageRow } from './imageTables';
import type { AbTestTables } from './abTestSchema';
import type { BrandTables } from './brandSchema';
import type { PrizeTables } from './prizeSchema';
import type { NumberTables } from './numberSchema';
import type { RetentionTables } from './retentionSchema';
import type { SiteTables } from './siteSchema';
import type { TeamTables } from './teamTables';

// Both databases get the same columns: JSON and times are text, and flags are 0 or 1.

export interface WidgetRow {
  id: string;
  revision: number;
  name: string;
  layout: string;
  live_release_id: string | null;
  /** The blob that /embed/:id.js serves. */
  script_hash: string | null;
  paused: Generated<number>;
  split: string | null;
  allowed_origins: Generated<string>;
  lead_count: Generated<number>;
  /** Leads are deleted this many days after they came. */
  retention_days: number | null;
  /** How many were deleted that way. */
  expired_lead_count: Generated<number>;
  /** Another widget's rules have asked about its sign-ups, so its script notes them in the browser. */
  notes_sign_ups: Generated<number>;
  /** The ids and labels of its pool, or null without one. So a lead learns of a pool as it takes the lock. */
  prize_labels: string | null;
  created_at: string;
  updated_at: string;
}

interface ReleaseRow {
  id: string;
  widget_id: string;
  number: number;
  revision: number;
  script_hash: string;
  created_at: string;
  lead_fields: string;
  snapshot: string;
}

export interface LeadRow {
  seq: Generated<number>;
  id: string;
  widget_id: string;
  submission_id: string;
  release_id: string;
  language: string;
  email: string | null;
  already_subscribed: number;
  /** A `pending` lead waits for the visitor to confirm the address. An `active` one was not asked to. */
  status: Generated<'active' | 'pending' | 'confirmed'>;
  confirmed_at: string | null;
  created_at: string;
  /** The answers alone, folded for searching. */
  search: string;
  data: string;
  consents: string;
  /** 1, and one more for each step that changed the lead. */
  revision: Generated<number>;
  /** When its last step came. Null in a lead from before leads could change: read `created_at` then. */
  updated_at: string | null;
  /** The browser has said that a further step may follow. */
  is_open: Generated<number>;
  /** The sender's number of the last step that was taken. */
  step: Generated<number>;
  /** Of the secret that a later step must bring. Null where the lead cannot change. */
  secret_hash: string | null;
  source: string | null;
  /** Null where the widget had no pool. The label is the one that the visitor was shown. */
  draw: DrawOutcome | null;
  prize_id: string | null;
  prize_label: string | null;
  prize_code: string | null;
}

/** The settings, such as a key, that destinations of several widgets share. */
export interface ConnectionRow {
  id: string;
  type: string;
  name: string;
  /** The provider asked for no calls before this. */
  not_before: string | null;
  created_at: string;
  settings: string;
}

export interface DestinationRow {
  id: string;
  widget_id: string;
  type: string;
  kind: DestinationKind;
  /** Made by `enqueueInternal`. It gets only the leads that are queued for it by name. */
  is_internal: Generated<number>;
  name: string;
  connection_id: string | null;
  consent_field: string | null;
  pause_cause: Pause['cause'] | null;
  paused_at: string | null;
  /** The receiver asked for no calls before this, or it is failing and is next tried then. */
  not_before: string | null;
  /** Failed tries in a row, when they began, and the delivery that has the reason of the last. */
  failures: Generated<number>;
  failing_since: string | null;
  failed_delivery_id: string | null;
  created_at: string;
  mapping: Generated<string>;
  settings: Generated<string>;
}

/** A lead at a destination. */
export interface DeliveryRow {
  seq: Generated<number>;
  id: string;
  destination_id: string;
  /** Null for a test. */
  lead_id: string | null;
  status: LeadDelivery['status'];
  /** The revision of the lead that the destination is to have, and the one that it has had. */
  revision: Generated<number>;
  sent_revision: number | null;
  /** Failed tries at this revision. */
  tries: Generated<number>;
  /** When it is due. A pending delivery without one waits for its lead to be confirmed. */
  next_attempt_at: string | null;
  /** Until then a server has it. */
  claimed_until: string | null;
  created_at: string;
  /** When the lead last changed. */
  changed_at: string | null;
  reason: string | null;
  progress: Generated<string>;
  attempts: Generated<string>;
}

export interface UploadRow {
  id: string;
  widget_id: string;
  /** The field that it was uploaded to. */
  node_id: string;
  submission_id: string | null;
  /** A `discarded` file is out of reach; its row goes once storage has let go of it. */
  state: 'temporary' | 'kept' | 'discarded';
  name: string;
  type: string;
  size: number;
  width: number | null;
  height: number | null;
  /** ISO 8601, so that text order is time order on both databases. */
  created_at: string;
}

export interface Tables
  extends AbTestTables, BrandTables, NumberTables, PrizeTables, RetentionTables, SiteTables, TeamTables {
  widgets: WidgetRow;
  /** Apart from `widgets`, whose rows are rewritten with every lead. */
  drafts: { widget_id: string; component_versions: string; body: string };
  blobs: { widget_id: string; hash: string; brotli: Buffer | null; gzip: Buffer | null; content: Buffer };
  releases: ReleaseRow;
  release_files: { release_id: string; path: string; hash: string };
  leads: LeadRow;
  /** Keeps a late step from bringing an erased lead back. */
  erased_leads: { widget_id: string; secret_hash: string; erased_at: string };
  proof_keys: { widget_id: string; signing_key: string };
  /** `purpose` is a hash of what the proof was spent on. */
  used_proofs: { widget_id: string; challenge: string; purpose: string; expires_at: string };
  /** The link that confirms a lead's address. */
  confirmations: { lead_id: string; token: string; email: string; expires_at: string };
  /** What `dev` shows in place of sending it. */
  kept_mails: { seq: Generated<number>; lead_id: string | null; mail: string };
  daily_counts: { widget_id: string; day: string; release_id: string; views: number; closes: number; leads: number };
  connections: ConnectionRow;
  destinations: DestinationRow;
  deliveries: DeliveryRow;
  uploads: UploadRow;
  images: ImageRow;
  image_files: ImageFileRow;
  /** One without a user was opened with the admin token. */
  sessions: { hash: string; expires_at: string; user_id: string | null };
  rate_limits: { key: string; hits: number; expires_at: string };
  schema_versions: { version: number; applied_at: string };
}

export type Database = Kysely<Tables>;
