import { DRAW_OUTCOMES, type PoolPrize, type PrizeInput } from '@claspo/common/prizes/types';
import { z } from 'zod';
import { isCode, LONGEST_CODE, MOST_CODES, tidyCode } from './codes';

const MOST_PRIZES = 100;
const LARGEST_NUMBER = 1_000_000_000;

/** A comma would cut the path of the label's translation. */
export const PrizeId = z.string().regex(/^(?!__proto__$)(?!\s)[^,\p{Cc}\p{Cs}]{1,64}(?<!\s)$/u, {
  error: 'Use from 1 to 64 printable characters, with no comma and no space at either end',
});

const CodeText = z.string({ error: 'Write a code as text, in quotes, so that it keeps its leading zeros' });

export const StartingPrize = z.object({
  id: PrizeId,
  label: z
    .string()
    .trim()
    .regex(/^[^\p{Cc}\p{Cs}]{1,200}$/u, { error: 'Use from 1 to 200 characters on one line' }),
  weight: z.number().min(0).max(LARGEST_NUMBER).describe('Its chance is its share of the weights of what is left'),
  stock: z.int().min(0).max(LARGEST_NUMBER).nullish().describe('How often it may be won in all, counting past wins'),
  noPrize: z.boolean().optional().describe('A blank, which is drawn like a prize and wins nothing'),
});

const Prize = StartingPrize.extend({
  code: CodeText.refine((code) => !tidyCode(code) || isCode(tidyCode(code)), {
    error: `Use at most ${LONGEST_CODE} characters on one line`,
  })
    .nullish()
    .describe('The same code for every winner'),
  codes: z
    .array(CodeText)
    .max(MOST_CODES)
    .nullish()
    .describe('Single-use codes, in place of its unused ones. Left out, it keeps its list; null takes that away'),
}) satisfies z.ZodType<PrizeInput>;

export const prizeList = <Item extends z.ZodType<{ id: string }>>(item: Item): z.ZodArray<Item> =>
  z
    .array(item)
    .max(MOST_PRIZES)
    .superRefine((prizes, context) => {
      prizes.forEach(({ id }, index) => {
        if (prizes.findIndex((other) => other.id === id) === index) return;
        context.addIssue({ code: 'custom', path: [index, 'id'], message: `Two prizes have the id "${id}"` });
      });
    });

export const PoolInput = z.object({ prizes: prizeList(Prize) });

const PoolPrizeSchema = z.object({
  id: z.string(),
  label: z.string(),
  weight: z.number(),
  noPrize: z.boolean().optional(),
  stock: z.int().optional(),
  code: z.string().optional().describe('Viewers are not told'),
  codeKind: z.enum(['none', 'fixed', 'list']),
  codesLeft: z.int().optional(),
  given: z.int(),
  left: z.int().optional().describe('Absent where nothing limits it'),
  supply: z.enum(['enough', 'low', 'out']),
}) satisfies z.ZodType<PoolPrize>;

export const PoolSchema = z.object({ prizes: z.array(PoolPrizeSchema) });

/** The members that a pool adds to a lead, and to the answer to a submission. */
export const DRAW_SHAPE = {
  draw: z.enum(DRAW_OUTCOMES).optional().describe('Only where the widget has prizes'),
  prize: z.object({ id: z.string(), label: z.string(), code: z.string().optional() }).optional(),
};
