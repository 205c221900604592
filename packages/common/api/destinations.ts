// What the routes of destinations take and answer. docs/destinations.md lists the routes.
import type { DeliveryAttempt } from './types';

/**
 * - `list` subscribes people. It gets only confirmed leads with the consent that the form asked for.
 * - `message` is read by a person, so it waits until a lead of several steps is complete or has gone quiet.
 * - `data` gets each lead at once, and each change as an update.
 */
export type DestinationKind = 'list' | 'message' | 'data';

/** The value that each type of setting holds. */
export interface SettingValues {
  text: string;
  /** Where calls go. It passes the guard on private addresses, and changing it asks for the saved secrets again. */
  url: string;
  number: number;
  boolean: boolean;
  /** One of `options`. */
  choice: string;
  /** The id of one of the destination's `lists()`. */
  list: string;
  emails: string[];
  /** HTTP headers by name. Their values are always secret. */
  headers: Record<string, string>;
}

export interface SettingField {
  type: keyof SettingValues;
  label: string;
  description?: string;
  placeholder?: string;
  required?: boolean;
  /** Never sent back or logged. */
  secret?: boolean;
  /** Belongs to the connection, which other widgets can use too. */
  connection?: boolean;
  /** Few need it, so the pages fold it away. */
  advanced?: boolean;
  default?: SettingValues[keyof SettingValues];
  options?: readonly { value: string; label: string }[];
}

/** `GET /api/destination-types` → `{ items }` */
export interface DestinationType {
  type: string;
  label: string;
  description: string;
  kind: DestinationKind;
  settings: (SettingField & { name: string })[];
  hasConnection: boolean;
  hasLists: boolean;
  /** Whether it has fields to map to. */
  hasFields: boolean;
  /** Whether a mapping may name fields of the marketer's own. */
  takesCustomFields: boolean;
  builtIn: boolean;
  /** What the server lacks for this type, such as `SMTP_URL`. */
  missing: string | null;
}

/** Secrets are left out, and a header's value is `null`. Sent back like that, they stay as they are. */
export interface ShownSettings {
  settings: Record<string, unknown>;
  /** The names of the secret settings that have a value. */
  savedSecrets: string[];
}

/**
 * `GET /api/connections?type=` → `{ items }`; `POST /api/connections { type, name?, settings }` → 201;
 * `PATCH /api/connections/:connection { name?, settings? }`; `DELETE` of the same, which is 409 while it is in use.
 */
export interface Connection extends ShownSettings {
  id: string;
  type: string;
  name: string;
  /** How many destinations use it. */
  usedBy: number;
  createdAt: string;
}

/** Their field → ours: the name of one of the widget's fields, or of a fact such as `$language`. */
export type Mapping = Record<string, string>;

/**
 * `POST /api/widgets/:id/destinations` → 201. Without `connectionId`, the settings that belong to a connection make one.
 * A 422 has `errors`: setting → message.
 */
export interface NewDestination {
  type: string;
  name?: string;
  connectionId?: string;
  settings: Record<string, unknown>;
  mapping?: Mapping;
  /** The field that must be ticked. Null: every consent of the form, except one that is for SMS alone. */
  consentField?: string | null;
}

/**
 * `PATCH /api/widgets/:id/destinations/:destination`. A setting that is left out stays, and `null` clears one.
 * A setting of the connection changes the connection, for all who use it.
 */
export type DestinationChange = Partial<Omit<NewDestination, 'type'>>;

export interface Pause {
  /** `failing` is tried every few minutes and resumes by itself. `broken` was turned away for good, as a wrong key is. */
  cause: 'manual' | 'failing' | 'broken';
  since: string;
}

/**
 * `GET /api/widgets/:id/destinations` → `{ items }`. Below it, `/:destination` has `GET`, `PATCH` and `DELETE`, and
 * `POST …/pause` and `POST …/resume` answer the destination. `settings` includes those of its connection.
 */
export interface Destination extends ShownSettings {
  id: string;
  widgetId: string;
  type: string;
  kind: DestinationKind;
  name: string;
  connectionId: string | null;
  mapping: Mapping;
  consentField: string | null;
  /** The server made it, as for the mail to visitors. It is listed only while it is paused or fails. */
  isInternal: boolean;
  /** What a webhook's receiver checks signatures with. */
  signingSecret?: string;
  state: 'active' | 'failing' | 'paused';
  pause: Pause | null;
  /** Why the last try failed; null after a success. */
  problem: string | null;
  /** The receiver asked for no calls before this. */
  waitsUntil: string | null;
  /** How many leads are still to be sent. */
  waiting: number;
  createdAt: string;
}

/** `GET /api/destination-alerts` → `{ items }`: the destinations of all widgets that fail, or were paused for it. */
export interface DestinationAlert extends Pick<
  Destination,
  'id' | 'widgetId' | 'type' | 'name' | 'state' | 'pause' | 'problem' | 'waiting'
> {
  widgetName: string;
}

/**
 * The body of `POST /api/widgets/:id/destinations/lists` and `…/fields`, which work before a destination is saved.
 * `settings` are laid over those of the destination or connection. The provider's refusal is a 502 with its reason.
 */
export interface DestinationDraft {
  type: string;
  destinationId?: string;
  connectionId?: string;
  settings?: Record<string, unknown>;
}

/** `POST /api/widgets/:id/destinations/lists` → `{ items }` */
export interface RemoteList {
  id: string;
  name: string;
}

export interface RemoteField {
  /** The key in a mapping. */
  key: string;
  label: string;
  /** Helps to guess the mapping. */
  type?: 'text' | 'email' | 'phone' | 'number' | 'boolean' | 'date';
  required?: boolean;
}

/** `POST /api/widgets/:id/destinations/fields` */
export interface MappingChoices {
  theirs: RemoteField[];
  /** The widget's fields, then facts such as `$language` and `$source.utm.campaign`. */
  ours: { name: string; label: string }[];
  guess: Mapping;
  /** The fields that `consentField` can name. Those with `byDefault` must all be ticked when it names none. */
  consents: { name: string; label: string; byDefault: boolean }[];
}

/**
 * A lead at a destination: one entry, however often the lead changes.
 *
 * - `GET /api/widgets/:id/destinations/:destination/deliveries?limit=&after=&status=` → `{ items, next }`, newest first
 * - `GET /api/widgets/:id/submissions/:lead/deliveries` → `{ items }`
 * - `POST /api/widgets/:id/destinations/:destination/test { email? }` sends an example lead, and answers its delivery
 * - `POST /api/widgets/:id/destinations/:destination/deliveries/:delivery/redeliver` sends again now, and answers it
 */
export interface LeadDelivery {
  id: string;
  destination: { id: string; type: string; name: string };
  /** Null for a test. */
  leadId: string | null;
  leadEmail: string | null;
  status: 'pending' | 'delivered' | 'skipped' | 'failed';
  /** Why it waits, was skipped or failed, in plain words. For one that was delivered, a note such as what was left out. */
  reason: string | null;
  attempts: DeliveryAttempt[];
  nextAttemptAt: string | null;
  createdAt: string;
}
