import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';

/** A group of routes. `Needs` names all that it works with, and `addRoutes` hands that over. */
export type Routes<Needs extends object> = FastifyPluginAsyncZod<Needs>;

export const Id = z.string().regex(/^[\w-]{1,100}$/, { error: 'This is not an id' });

export const WidgetParams = z.object({ id: Id });

/** A query parameter that may be left out or left blank, as in `?limit=&after=`. */
export const orBlank = <Schema extends z.ZodType>(schema: Schema): z.ZodPreprocess<Schema> =>
  z.preprocess((value) => (value === '' ? undefined : value), schema);

const MAX_PAGE = 1000;

export const PageQuery = z.object({
  limit: orBlank(z.coerce.number().int().min(1).default(100))
    .transform((limit) => Math.min(limit, MAX_PAGE))
    .describe(`A page holds at most ${MAX_PAGE}`),
  after: orBlank(
    z
      .string()
      .regex(/^\d{1,15}$/, { error: 'Pass the "next" of the page before' })
      .transform(Number)
      .optional(),
  ),
});

/** Makes a page of rows that were read with `limit + 1`. */
export function pageOf<Row extends { seq: number }, Item>(
  rows: Row[],
  limit: number,
  toItem: (row: Row) => Item,
): { items: Item[]; next: string | null } {
  return { items: rows.slice(0, limit).map(toItem), next: rows.length > limit ? String(rows[limit - 1]?.seq) : null };
}

export const listOf = <Item extends z.ZodType>(item: Item): z.ZodObject<{ items: z.ZodArray<Item> }> =>
  z.object({ items: z.array(item) });

export const NoContent = { 204: z.undefined().describe('Done') };
