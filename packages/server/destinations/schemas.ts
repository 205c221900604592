import type {
  Connection,
  Destination,
  DestinationAlert,
  DestinationType,
  LeadDelivery,
  MappingChoices,
} from '@claspo/common/api/destinations';
import { z } from 'zod';
import { Id, WidgetParams } from '../http/schemas';
import { storableText } from '../storage/dialect';

const MAX_MAPPED = 200;

export const DestinationParams = WidgetParams.extend({ destination: Id });

export const Name = z.string().trim().max(100).transform(storableText);
export const TypeName = z.string().max(100).transform(storableText);
export const GivenSettings = z.record(z.string(), z.unknown());

/** A field that is mapped to nothing is left out. */
const GivenMapping = z
  .record(z.string().min(1).max(200), z.string().max(200).nullable())
  .refine((mapping) => Object.keys(mapping).length <= MAX_MAPPED, `The limit is ${MAX_MAPPED} fields`)
  .transform((mapping) =>
    Object.fromEntries(Object.entries(mapping).filter((pair): pair is [string, string] => !!pair[1])),
  );

const optionalId = Id.nullish().transform((id) => id ?? undefined);

export const ChangeBody = z.object({
  name: Name.optional(),
  connectionId: optionalId,
  settings: GivenSettings.optional(),
  mapping: GivenMapping.optional(),
  consentField: z.string().max(200).nullish(),
});

export const NewBody = ChangeBody.extend({ type: TypeName, settings: GivenSettings.default({}) });

export const DraftBody = z.object({
  type: TypeName,
  destinationId: optionalId,
  connectionId: optionalId,
  settings: GivenSettings.optional(),
});

const Kind = z.enum(['list', 'message', 'data']);
const Shown = z.object({ settings: z.record(z.string(), z.unknown()), savedSecrets: z.array(z.string()) });
const Labelled = z.object({ name: z.string(), label: z.string() });

export const TypeSchema = z.object({
  type: z.string(),
  label: z.string(),
  description: z.string(),
  kind: Kind,
  settings: z.array(
    Labelled.extend({
      type: z.enum(['text', 'url', 'number', 'boolean', 'choice', 'list', 'emails', 'headers']),
    }).loose(),
  ),
  hasConnection: z.boolean(),
  hasLists: z.boolean(),
  hasFields: z.boolean(),
  takesCustomFields: z.boolean(),
  builtIn: z.boolean(),
  missing: z.string().nullable(),
}) satisfies z.ZodType<DestinationType>;

export const ConnectionSchema = Shown.extend({
  id: z.string(),
  type: z.string(),
  name: z.string(),
  usedBy: z.int(),
  createdAt: z.string(),
}) satisfies z.ZodType<Connection>;

const State = z.object({
  id: z.string(),
  widgetId: z.string(),
  type: z.string(),
  name: z.string(),
  state: z.enum(['active', 'failing', 'paused']),
  pause: z.object({ cause: z.enum(['manual', 'failing', 'broken']), since: z.string() }).nullable(),
  problem: z.string().nullable(),
  waiting: z.int(),
});

export const AlertSchema = State.extend({ widgetName: z.string() }) satisfies z.ZodType<DestinationAlert>;

export const DestinationSchema = State.extend({
  ...Shown.shape,
  kind: Kind,
  connectionId: z.string().nullable(),
  mapping: z.record(z.string(), z.string()),
  consentField: z.string().nullable(),
  isInternal: z.boolean(),
  signingSecret: z.string().optional(),
  waitsUntil: z.string().nullable(),
  createdAt: z.string(),
}) satisfies z.ZodType<Destination>;

export const RemoteListSchema = z.object({ id: z.string(), name: z.string() });

export const RemoteFieldSchema = z.object({
  key: z.string(),
  label: z.string(),
  type: z.enum(['text', 'email', 'phone', 'number', 'boolean', 'date']).optional(),
  required: z.boolean().optional(),
});

export const ChoicesSchema = z.object({
  theirs: z.array(RemoteFieldSchema),
  ours: z.array(Labelled),
  guess: z.record(z.string(), z.string()),
  consents: z.array(Labelled.extend({ byDefault: z.boolean() })),
}) satisfies z.ZodType<MappingChoices>;

export const Attempts = z.array(
  z.object({ at: z.string(), status: z.int().nullable(), error: z.string().nullable(), durationMs: z.number() }),
);

export const DeliveryStatus = z.enum(['pending', 'delivered', 'skipped', 'failed']);

export const LeadDeliverySchema = z.object({
  id: z.string(),
  destination: z.object({ id: z.string(), type: z.string(), name: z.string() }),
  leadId: z.string().nullable(),
  leadEmail: z.string().nullable(),
  status: DeliveryStatus,
  reason: z.string().nullable(),
  attempts: Attempts,
  nextAttemptAt: z.string().nullable(),
  createdAt: z.string(),
}) satisfies z.ZodType<LeadDelivery>;
