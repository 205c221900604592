// The interface of every destination, ours and an author's. It is bundled into an author's file, so it imports only types.
import type {
  DestinationKind,
  RemoteField,
  RemoteList,
  SettingField,
  SettingValues,
} from '@claspo/common/api/destinations';
import type { Lead } from '@claspo/common/api/types';

export type { RemoteField, RemoteList, SettingField };

export type SettingFields = Record<string, SettingField>;

/** A setting that is required, or has a default, is always there. */
export type SettingsOf<Fields extends SettingFields> = {
  [Name in keyof Fields]:
    | SettingValues[Fields[Name]['type']]
    | (Fields[Name] extends { required: true } | { default: unknown } ? never : undefined);
};

export interface RequestOptions {
  /** `POST` when there is a body, else `GET`. */
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  headers?: Record<string, string>;
  /** Sent as JSON, with `application/json` unless `headers` names another content type. */
  json?: unknown;
  body?: string;
}

export interface Reply {
  status: number;
  /** Whether the status is 2xx. */
  ok: boolean;
  /** By lower-case name. */
  headers: Record<string, string | undefined>;
  text: string;
  /** Undefined when the text is not JSON. */
  json: unknown;
  /** From `Retry-After`, whether that gave seconds or a date. */
  retryAfterSeconds?: number;
}

/**
 * Refuses private addresses unless the config allows them, follows no redirect, and waits 30 seconds. It answers any
 * status, and throws when there is no answer.
 */
export type Request = (url: string, options?: RequestOptions) => Promise<Reply>;

export interface Answer {
  name: string;
  label: string;
  valueType: string;
  value: unknown;
  /** For a person to read, with the labels of choices and the names of files. It is the visitor's text: escape it. */
  text: string;
}

export type ProgressValue = string | number | boolean;

/** What was done for this lead at this destination. It outlives retries, updates and "send again", but not the lead. */
export interface Progress {
  get(key: string): ProgressValue | undefined;
  /** Resolves once it is on disk. `undefined` forgets the key. All of it may take 4 kB. */
  set(key: string, value: ProgressValue | undefined): Promise<void>;
}

export interface ConnectionContext<Settings> {
  settings: Settings;
  request: Request;
}

export interface DeliveryContext<Settings> extends ConnectionContext<Settings> {
  /** The same on each try, and another for each update, so that a receiver can drop a repeat. */
  id: string;
  /** When the lead came, or for an update when it changed. */
  timestamp: string;
  /** As it is now, with its `email`, `consents` and `source`. */
  lead: Lead;
  widget: { id: string; name: string };
  /** The lead's page in the admin pages. It needs `PUBLIC_URL`. */
  adminUrl?: string;
  /** The answers that are not empty, in the form's order. */
  answers: Answer[];
  /** Their field → the value that is mapped to it. Empty values are left out. */
  values: Record<string, unknown>;
  /** Whether the form asked for consent to SMS, and got it. */
  hasSmsConsent: boolean;
  /** This destination has had the lead before, and it has changed since. */
  isUpdate: boolean;
  /** The lead is an example, sent by the test button. */
  isTest: boolean;
  progress: Progress;
  /** Aborts when the delivery has taken too long, or the server stops. `request` already obeys it. */
  signal: AbortSignal;
}

/** A reason is shown to the marketer as it is, with any secret setting in it blanked. */
export type Outcome =
  | { status: 'delivered'; note?: string }
  | { status: 'skipped' | 'refused' | 'broken'; reason: string }
  | { status: 'retry'; reason: string; waitSeconds?: number };

/** A note tells the marketer of something that did not stop the lead, such as an answer that was left out. */
export const delivered = (note?: string): Outcome => ({ status: 'delivered', ...(note && { note }) });

/** This lead is not for this destination. It is looked at again when it changes. */
export const skipped = (reason: string): Outcome => ({ status: 'skipped', reason });

/** The receiver will never take this lead, so it is not tried again. */
export const refused = (reason: string): Outcome => ({ status: 'refused', reason });

/** A passing failure, as anything thrown is too. `waitSeconds` holds back the whole destination and its connection. */
export const retry = (reason: string, waitSeconds?: number): Outcome => ({ status: 'retry', reason, waitSeconds });

/** No lead can get through, as with a wrong key or a deleted list. The destination is paused, and its leads wait. */
export const broken = (reason: string): Outcome => ({ status: 'broken', reason });

/** The usual meaning of a status: 401, 403, 404 and 410 are `broken`; 408, 425, 429 and 5xx pass; the rest refuse. */
export function outcomeOf(reply: Reply, reason = `The receiver answered ${reply.status}.`): Outcome {
  if (reply.ok) return delivered();
  if ([401, 403, 404, 410].includes(reply.status)) return broken(reason);
  const passes = reply.status >= 500 || [408, 425, 429].includes(reply.status);
  return passes ? retry(reason, reply.retryAfterSeconds) : refused(reason);
}

export interface DestinationDefinition<Fields extends SettingFields = SettingFields> {
  /** Stored with each destination, so it must not change: lower-case letters, digits and hyphens. */
  type: string;
  label: string;
  description?: string;
  kind: DestinationKind;
  settings: Fields;
  /** How many deliveries one server may have open for a connection: 8 unless this says fewer. */
  concurrency?: number;
  /** What the server lacks for this type, in a sentence. The pages show it. */
  missing?(): string | undefined;
  /** Setting → message, for what the types of the settings do not catch. It runs before they are saved. */
  check?(settings: SettingsOf<Fields>): Partial<Record<keyof Fields, string>> | undefined;
  /** Fills the menu of a `list` setting. Only the connection's settings are sure to be there. Throw to give a reason. */
  lists?(context: ConnectionContext<SettingsOf<Fields>>): Promise<RemoteList[]>;
  /** The fields that answers can be mapped to. Throw to give a reason. */
  fields?(context: ConnectionContext<SettingsOf<Fields>>): Promise<RemoteField[]> | RemoteField[];
  /** The receiver takes fields that `fields()` does not name, so the marketer can add some. */
  takesCustomFields?: boolean;
  /** Never runs twice at once for one lead. After a crash it may run again for a lead that did arrive. */
  deliver(context: DeliveryContext<SettingsOf<Fields>>): Promise<Outcome>;
}

export const defineDestination = <const Fields extends SettingFields>(
  definition: DestinationDefinition<Fields>,
): DestinationDefinition<Fields> => definition;

/** A definition whose settings are known only at run time. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each definition has a settings type of its own.
export type AnyDestination = DestinationDefinition<any>;
