import type { BrandKit } from '@claspo/common/api/brand';
import { parseColor } from '@claspo/common/css/color';
import { z } from 'zod';
import type { Routes } from '../http/schemas';
import type { Database } from '../storage/tables';
import { readBrandKit, saveBrandKit } from './brandKit';

const Color = z
  .string()
  .max(100)
  .refine((css) => !!parseColor(css), { error: 'Write a colour as #1a2b3c, rgb(), hsl() or by its name' });

const FontStack = z
  .string()
  .max(300)
  .regex(/^[^;{}<>()\p{Cc}]+$/u, { error: 'Write font families, separated by commas' });

const Kit = z.strictObject({
  colors: z
    .strictObject({ accent: Color, onAccent: Color, text: Color, surface: Color, border: Color, error: Color })
    .partial()
    .optional(),
  headingFont: FontStack.optional(),
  textFont: FontStack.optional(),
  radius: z
    .string()
    .regex(/^(0|\d{0,4}\.?\d{1,4}(px|r?em|%))$/, { error: 'Write a length, such as 10px' })
    .optional(),
  logo: z
    .strictObject({
      url: z
        .string()
        .max(2000)
        .regex(/^(https?:\/\/|\.?\/)\S+$/, {
          error: 'Give the address of an upload, or one that starts with https://',
        }),
      alt: z.string().max(200).optional(),
    })
    .optional(),
}) satisfies z.ZodType<BrandKit>;

export const brandRoutes: Routes<{ db: Database }> = async (app, { db }) => {
  app.get(
    '/api/brand',
    { schema: { summary: 'The brand kit; empty until one is saved', response: { 200: Kit } } },
    () => readBrandKit(db),
  );

  app.put(
    '/api/brand',
    { schema: { summary: 'Replace the brand kit. No widget changes', body: Kit, response: { 200: Kit } } },
    async ({ body }) => {
      await saveBrandKit(db, body);
      return body;
    },
  );
};
