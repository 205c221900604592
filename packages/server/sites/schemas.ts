import { MOST_QUIET_SECONDS, type Site } from '@claspo/common/api/sites';
import { LAYOUTS } from '@claspo/common/document/types';
import { z } from 'zod';
import { Id } from '../http/schemas';
import { storableText } from '../storage/dialect';
import { WidgetState } from '../widgets/routes';

export const SiteParams = z.object({ id: Id });
export const MemberParams = SiteParams.extend({ widgetId: Id });

const NO_NAME = { error: 'Give the site a name' };

export const SiteBody = z.object({
  name: z.string(NO_NAME).overwrite(storableText).trim().min(1, NO_NAME).max(200),
  quietSeconds: z.int().min(0).max(MOST_QUIET_SECONDS).optional().describe('The least time between two overlays'),
});

const Instant = z
  .string()
  .refine((text) => z.iso.datetime({ offset: true }).safeParse(text.replace(/(T\d\d:\d\d)(?!:)/, '$1:00')).success, {
    error: 'Write a time with its zone, such as 2031-03-01T09:00Z',
  })
  .transform((text) => new Date(text).toISOString())
  .nullable();

export const PlacementBody = z
  .strictObject({
    paused: z.boolean().describe('On this site only'),
    from: Instant.describe('An ISO 8601 instant, or null for at once'),
    until: Instant.describe('An ISO 8601 instant, or null for no end'),
  })
  .partial()
  .nullish()
  .describe('What is left out stays as it is');

export const OrderBody = z.object({ widgets: z.array(Id).max(1000).describe('The highest priority first') });

export const SiteSchema = z.object({
  id: z.string(),
  name: z.string(),
  snippet: z.string(),
  embedUrl: z.string(),
  quietSeconds: z.int(),
  widgets: z
    .array(
      z.object({
        id: z.string(),
        name: z.string(),
        layout: z.enum(LAYOUTS),
        state: WidgetState,
        status: z.enum(['live', 'draft', 'paused', 'scheduled', 'ended']).describe('On this site, now'),
        paused: z.boolean(),
        from: z.string().nullable(),
        until: z.string().nullable(),
      }),
    )
    .describe('The highest priority first'),
  seen: z.array(z.object({ origin: z.string().nullable(), at: z.string() })).describe('Where the script was loaded'),
  createdAt: z.string(),
}) satisfies z.ZodType<Site>;
