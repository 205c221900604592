import type { ImageUse, LibraryImage } from '@claspo/common/api/images';
import type { Build } from '@claspo/common/build/types';
import { isUploadName, uploadAddress } from '@claspo/common/images/addresses';
import multipart from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { publicUrlOf } from '../http/publicUrl';
import { listOf, NoContent, orBlank, PageQuery, type Routes } from '../http/schemas';
import { formatBytes } from '../setup/limits';
import type { Settings } from '../setup/settings';
import type { ImageRow } from '../storage/imageTables';
import type { Database } from '../storage/tables';
import { receiveFile, type Intake } from '../uploads/receiveFile';
import { storageDown } from '../uploads/storageDown';
import { describeUse, findUses } from './findUses';
import type { ImageLibrary } from './ImageLibrary';
import { OldUploads } from './OldUploads';
import { pathOf, thumbnailOf, wholeFileOf } from './variants';

/** Room for a phone's photo of 48 megapixels. */
const DEFAULT_IMAGE_BYTES = 40 * 2 ** 20;

const Percent = z.number().min(0).max(100);
const FocusSchema = z.object({ x: Percent, y: Percent }).describe('In per cent from the left and from the top');

const ImageSchema = z.object({
  name: z.string(),
  address: z.string().describe('For a document. It names no host'),
  url: z.string(),
  thumbnailUrl: z.string(),
  fileName: z.string(),
  width: z.int(),
  height: z.int(),
  bytes: z.int(),
  focus: FocusSchema,
  createdAt: z.string(),
}) satisfies z.ZodType<LibraryImage>;

const OfWidget = z.object({ widgetId: z.string(), widgetName: z.string() });
const UseSchema = z.union([
  OfWidget.extend({ kind: z.enum(['draft', 'mail']) }),
  OfWidget.extend({ kind: z.literal('release'), numbers: z.array(z.int()) }),
  z.object({ kind: z.literal('brand') }),
]) satisfies z.ZodType<ImageUse>;

const params = z.object({ name: z.string().refine(isUploadName, { error: 'This is not the name of an upload' }) });

const Cursor = z
  .string()
  .regex(/^[\dTZ:.-]+_[\w.]+$/, { error: 'Pass the "next" of the page before' })
  .transform((cursor) => {
    const [created_at = '', name = ''] = cursor.split('_');
    return { created_at, name };
  });

/** A project that has set only `fileBytes` meant it for images too. */
function sizeLimitOf({ settings: { limits } }: Build): Omit<Intake, 'spoolDir'> {
  const limit = limits?.imageBytes === undefined && limits?.fileBytes !== undefined ? 'fileBytes' : 'imageBytes';
  const maxBytes = limits?.[limit] ?? DEFAULT_IMAGE_BYTES;
  const detail = `The image is larger than the limit of ${formatBytes(maxBytes)} (${limit}).`;
  return { maxBytes, tooLarge: () => new HttpError(413, detail, { limit }) };
}

interface Needs {
  db: Database;
  images: ImageLibrary;
  settings: Settings;
  getBuild(): Build;
}

/** The library of marketers' pictures. */
export const imageRoutes: Routes<Needs> = async (app, { db, images, settings, getBuild }) => {
  await app.register(multipart);
  const oldUploads = new OldUploads(db, images, app.log);
  app.addHook('onClose', async () => {
    await oldUploads.close();
    await images.close();
  });

  function describe(request: FastifyRequest, image: ImageRow): LibraryImage {
    const { name, width, height, bytes } = image;
    const server = publicUrlOf(request, settings);
    return {
      name,
      address: uploadAddress(name),
      url: `${server}/images/${name}`,
      thumbnailUrl: `${server}/embed/images/${pathOf(name, thumbnailOf(image)?.file ?? wholeFileOf(name))}`,
      fileName: image.file_name,
      width,
      height,
      bytes,
      focus: { x: image.focus_x, y: image.focus_y },
      createdAt: image.created_at,
    };
  }

  app.post(
    '/api/images',
    {
      schema: {
        summary: 'Upload an image as multipart/form-data',
        consumes: ['multipart/form-data'],
        response: { 201: ImageSchema },
      },
    },
    async (request, reply) => {
      const intake = { spoolDir: images.files.storage.spoolDir, ...sizeLimitOf(getBuild()) };
      const image = await receiveFile(request, intake, (file) => images.add(file)).catch(storageDown(request));
      return reply.code(201).send(describe(request, image));
    },
  );

  app.get(
    '/api/images',
    {
      schema: {
        summary: 'List uploaded images, the newest first',
        querystring: PageQuery.extend({ after: orBlank(Cursor.optional()) }),
        response: { 200: listOf(ImageSchema).extend({ next: z.string().nullable() }) },
      },
    },
    async (request) => {
      const { limit, after } = request.query;
      if (!after) await oldUploads.takeIn();
      const rows = await images.page(limit + 1, after);
      const last = rows.length > limit ? rows[limit - 1] : undefined;
      const items = rows.slice(0, limit).map((row) => describe(request, row));
      return { items, next: last ? `${last.created_at}_${last.name}` : null };
    },
  );

  app.get(
    '/api/images/focal-points',
    {
      schema: {
        summary: 'By name, the focal points that are not the centre',
        response: { 200: z.record(z.string(), FocusSchema) },
      },
    },
    () => images.focalPoints(),
  );

  app.get(
    '/api/images/:name',
    {
      schema: {
        summary: 'An image, and what uses it',
        params,
        response: { 200: ImageSchema.extend({ usedBy: z.array(UseSchema) }) },
      },
    },
    async (request) => {
      const image = await images.get(request.params.name).catch(storageDown(request));
      return { ...describe(request, image), usedBy: await findUses(db, image.name) };
    },
  );

  app.patch(
    '/api/images/:name',
    {
      schema: {
        summary: 'Move the focal point; a widget gets it at its next publish',
        params,
        body: z.object({ focus: FocusSchema }),
        response: { 200: ImageSchema },
      },
    },
    async (request) =>
      describe(request, await images.setFocus(request.params.name, request.body.focus).catch(storageDown(request))),
  );

  app.delete(
    '/api/images/:name',
    { schema: { summary: 'Delete an image; 409 says what still uses it', params, response: NoContent } },
    async (request, reply) => {
      const { name, file_name: fileName } = await images.get(request.params.name).catch(storageDown(request));
      const usedBy = await findUses(db, name);
      if (usedBy.length)
        throw new HttpError(409, `The image is used by ${usedBy.map(describeUse).join('; ')}.`, { usedBy });
      await images.remove(name).catch(storageDown(request));
      await request.audit('image.deleted', { name: fileName || name });
      return reply.code(204).send();
    },
  );
};
