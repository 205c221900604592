import { LONGEST_VARIANT_NAME, TEST_ENDINGS, type AbTest, type VariantList } from '@claspo/common/api/abTests';
import { z } from 'zod';
import { CountsSchema } from '../stats/routes';

export const VariantName = z.string().trim().min(1, { error: 'A variant needs a name' }).max(LONGEST_VARIANT_NAME);

export const Variant = z.object({ id: z.string(), name: z.string() });

export const VariantListSchema = z.object({
  items: z.array(Variant).describe('The first, `draft`, is the widget’s own draft'),
  running: z
    .object({
      startedAt: z.string(),
      variants: z.array(Variant.partial().extend({ number: z.int(), share: z.number() })),
    })
    .nullable(),
}) satisfies z.ZodType<VariantList>;

const Verdict = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('winner'), release: z.string(), leastGain: z.number() }),
  z.object({ kind: z.literal('alike'), margin: z.number() }),
  z.object({
    kind: z.literal('tooEarly'),
    moreLeads: z.int(),
    moreDays: z.int().nullable(),
    assumedGain: z.number().nullable(),
  }),
  z.object({ kind: z.literal('unbalanced') }),
]);

const TestedVariant = CountsSchema.extend({
  release: z.string(),
  number: z.int(),
  name: z.string().nullable(),
  share: z.number(),
  visitors: z.int(),
  repeats: z.int().describe('Leads whose email had come through this variant before. The rate leaves them out'),
  rate: z.number().nullable().describe('Leads for each of what `basis` names'),
  interval: z.object({ low: z.number(), high: z.number() }).nullable().describe('Of 95%, at every look'),
  isBehind: z.boolean(),
});

export const TestSchema = z.object({
  number: z.int(),
  startedAt: z.string(),
  ended: z.object({ at: z.string(), how: z.enum(TEST_ENDINGS), release: z.string().nullable() }).nullable(),
  basis: z.enum(['visitors', 'views']),
  variants: z.array(TestedVariant),
  verdict: Verdict,
}) satisfies z.ZodType<AbTest>;
