// What the server's admin routes answer. Times are ISO 8601 instants in UTC.
import type { AnswerPart } from '../document/answerParts';
import type { Layout, Problem, Warning, Widget } from '../document/types';
import type { DrawAnswer } from '../prizes/types';
import type { LeadSource } from '../submission/source';

export type WidgetState = 'draft' | 'live' | 'paused';

export interface WidgetSummary {
  id: string;
  name: string;
  layout: Layout;
  revision: number;
  state: WidgetState;
  /** The draft has been saved since the live release was made from it. */
  hasUnpublishedChanges: boolean;
  /** An A/B test is running. */
  isTesting?: true;
  leadCount: number;
  createdAt: string;
  updatedAt: string;
  /** Of the live release. */
  publishedAt: string | null;
}

/** What a template is for, by which the gallery groups it. */
export type TemplateGoal = 'subscribers' | 'sales' | 'news' | 'feedback' | 'enquiries';

export interface Template {
  id: string;
  /** Beside the usual keys it may have a `description` and a `goal`, for the gallery. */
  widget: Widget;
}

/** Something that the marketer should know, and that does not keep a widget from being published. */
export type PublishWarning = Warning;

export interface Published {
  /** The id of the new release. */
  release: string;
  snippet: string;
  embedUrl: string;
  warnings: PublishWarning[];
}

export interface Counts {
  views: number;
  closes: number;
  leads: number;
  /** Leads a view; null without views. */
  conversionRate: number | null;
}

export interface ReleaseSummary extends Counts {
  id: string;
  /** 1 for a widget's first release. */
  number: number;
  revision: number;
  /** Gzip size of its script. */
  bytes: number;
  live: boolean;
  /** Its script and files were pruned. It still takes leads and can be read, but cannot be made live. */
  archived?: boolean;
  createdAt: string;
}

/** Counted since the split began. */
export interface Variant extends Counts {
  release: string;
  number: number;
  /** From 0 to 1. */
  share: number;
}

export interface Publication {
  state: WidgetState;
  /** The live release; the first variant during a split. */
  release: string | null;
  split: { startedAt: string; variants: Variant[] } | null;
  snippet: string;
  embedUrl: string;
}

export interface Stats {
  /** Oldest first, in UTC, with no day left out. */
  days: (Counts & { day: string })[];
  total: Counts;
}

export interface Lead extends DrawAnswer {
  id: string;
  data: Record<string, unknown>;
  language: string;
  createdAt: string;
  release: string;
  /** What "already subscribed" and erasure go by, in lower case. */
  email: string | null;
  /** With double opt-in a lead is `pending` until its address is `confirmed`. An `active` one was not asked. */
  status: 'active' | 'pending' | 'confirmed';
  confirmedAt: string | null;
  /** Field → the words that the visitor agreed to. */
  consents: Record<string, string>;
  /** 1, and one more for each step that changed the lead. */
  revision: number;
  /** When its last step came. */
  updatedAt: string;
  /** Null where the widget keeps no source, or the sender named none. */
  source: LeadSource | null;
  /** Given where it came during an A/B test, whose number `test` is. */
  variant?: { test: number; name: string };
}

export interface WidgetPage {
  items: WidgetSummary[];
  /** Of the widgets that match, on all pages. */
  total: number;
  /** The next page's `after`. */
  next: string | null;
}

export interface LeadPage {
  items: Lead[];
  /** The next page's `after`. */
  next: string | null;
}

export interface LeadField {
  name: string;
  label: string;
  valueType: string;
  /** For an answer of several parts. */
  parts?: AnswerPart[];
  partSeparator?: string;
  /** Its file is shown, as a signature is. */
  isPicture?: boolean;
}

export interface LeadSummary {
  total: number;
  /** Of every release, the newest one's first. */
  fields: LeadField[];
}

export interface Webhook {
  id: string;
  url: string;
  secret: string;
  createdAt: string;
}

export interface DeliveryAttempt {
  at: string;
  /** The receiver's HTTP status; null when it gave none. */
  status: number | null;
  error: string | null;
  durationMs: number;
}

export interface Delivery {
  id: string;
  type: 'lead.created' | 'lead.updated' | 'webhook.test';
  leadId: string | null;
  status: 'pending' | 'delivered' | 'failed';
  attempts: DeliveryAttempt[];
  nextAttemptAt: string | null;
  createdAt: string;
}

/** RFC 9457. */
export interface ProblemDocument {
  type: string;
  title: string;
  status: number;
  detail: string;
  /** The name of the limit that was passed. */
  limit?: string;
  problems?: Problem[];
  /** With 409: the stored revision. */
  revision?: number;
  /** Field → error key, and field → its message in the visitor's language. */
  errors?: Record<string, string>;
  messages?: Record<string, string>;
}

/** What visitors get, for the editor to compare its draft with. */
export interface LiveContent {
  state: WidgetState;
  /** None for a draft, and one for each variant during a test. */
  widgets: Widget[];
  /** Of their uploads, by name, as CSS positions. */
  focalPoints?: Record<string, string>;
}
