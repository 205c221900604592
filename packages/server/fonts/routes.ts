import type { WebFont } from '@claspo/common/api/brand';
import type { Build } from '@claspo/common/build/types';
import { formatBytes } from '@claspo/common/files/formatBytes';
import multipart from '@fastify/multipart';
import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { Id, listOf, NoContent, type Routes } from '../http/schemas';
import { limitsOf } from '../setup/limits';
import type { Database } from '../storage/tables';
import type { Threads } from '../threads';
import { receiveFile } from '../uploads/receiveFile';
import { builtInFonts } from './builtInFonts';
import { inspectingFont } from './inspectFont';
import { deleteUploadedFont, listUploadedFonts, saveFontFile } from './uploadedFonts';

const FontSchema = z.object({
  id: z.string(),
  name: z.string(),
  generic: z.enum(['sans-serif', 'serif', 'monospace']),
  isUploaded: z.boolean(),
  scripts: z.array(z.string()),
  files: z.array(
    z.object({
      url: z.string().describe('Below the server’s address'),
      weights: z.tuple([z.number(), z.number()]),
      isItalic: z.boolean(),
      unicodeRange: z.string().optional(),
    }),
  ),
}) satisfies z.ZodType<WebFont>;

async function listFonts(db: Database): Promise<WebFont[]> {
  return [...(await listUploadedFonts(db)), ...builtInFonts()].map((font) => ({
    ...font,
    files: font.files.map((file) => ({ ...file, url: `/api/fonts/${font.id}/files/${file.key}` })),
  }));
}

async function readFontFile(
  db: Database,
  id: string,
  key: string,
): Promise<{ media_type: string; content: Buffer } | undefined> {
  const builtIn = builtInFonts()
    .find((font) => font.id === id)
    ?.files.find((file) => file.key === key);
  if (builtIn) return { media_type: 'font/woff2', content: await readFile(builtIn.path) };
  return db
    .selectFrom('font_files')
    .select(['media_type', 'content'])
    .where('font_id', '=', id)
    .where('hash', '=', key)
    .executeTakeFirst();
}

interface Needs {
  db: Database;
  threads: Threads;
  spoolDir: string;
  getBuild(): Build;
}

/** Whole fonts are for the team. Visitors get cuts, which are files of a release. */
export const fontRoutes: Routes<Needs> = async (app, { db, threads, spoolDir, getBuild }) => {
  await app.register(multipart);

  app.get(
    '/api/fonts',
    { schema: { summary: 'The uploaded fonts and the built-in ones', response: { 200: listOf(FontSchema) } } },
    async () => ({
      items: await listFonts(db),
    }),
  );

  app.post(
    '/api/fonts',
    {
      schema: {
        summary: 'Upload a font file as multipart/form-data. It joins its family',
        consumes: ['multipart/form-data'],
        response: { 201: FontSchema },
      },
    },
    async (request, reply) => {
      const maxBytes = limitsOf(getBuild()).fileBytes;
      const tooLarge = (): HttpError =>
        new HttpError(413, `The font is larger than the limit of ${formatBytes(maxBytes, 'en')} (fileBytes).`, {
          limit: 'fileBytes',
        });
      const content = await receiveFile(request, { spoolDir, maxBytes, tooLarge }, ({ path }) => readFile(path));
      const id = await saveFontFile(db, content, await threads.run(inspectingFont, content));
      return reply.code(201).send((await listFonts(db)).find((font) => font.id === id) as WebFont);
    },
  );

  app.delete(
    '/api/fonts/:font',
    {
      schema: {
        summary: 'Delete an uploaded font; 409 while a draft or the brand kit uses it',
        params: z.object({ font: Id }),
        response: NoContent,
      },
    },
    async ({ params }, reply) => {
      await deleteUploadedFont(db, params.font);
      return reply.code(204).send();
    },
  );

  app.get(
    '/api/fonts/:font/files/:key',
    {
      schema: {
        summary: 'A whole file of a font',
        produces: ['font/*'],
        params: z.object({ font: Id, key: z.string().regex(/^[\w.-]{1,100}$/) }),
      },
    },
    async ({ params: { font, key } }, reply) => {
      const file = await readFontFile(db, font, key);
      if (!file) throw new HttpError(404, 'There is no such font file.');
      return reply
        .type(file.media_type)
        .header('cache-control', 'private, max-age=31536000, immutable')
        .send(file.content);
    },
  );
};
