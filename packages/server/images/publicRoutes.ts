import { hashOfUpload, isUploadName } from '@claspo/common/images/addresses';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import type { Routes } from '../http/schemas';
import { storageDown } from '../uploads/storageDown';
import type { ServedFile } from './ImageFiles';
import type { ImageLibrary } from './ImageLibrary';
import { wholeFileOf } from './variants';

const SIZED_PATH = /^[0-9a-f]{32}\/(whole\.\w{3,4}|\d{1,4}x\d{1,4}(-\d{1,3})?\.webp)$/;

function send(reply: FastifyReply, file: ServedFile | undefined): FastifyReply {
  if (!file) throw new HttpError(404, 'There is no such image.');
  return reply
    .headers({
      'content-type': file.type,
      'cache-control': 'public, max-age=31536000, immutable',
      // An SVG that is opened by itself is a page of this origin: it may run nothing and load nothing.
      'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
      'x-content-type-options': 'nosniff',
      'access-control-allow-origin': '*',
      'cross-origin-resource-policy': 'cross-origin',
    })
    .send(file.content);
}

/** Pictures for anyone. No request makes a size: one that was not made at upload or publish is not found. */
export const publicImageRoutes: Routes<{ images: ImageLibrary }> = async (app, { images }) => {
  const config = { public: true };

  app.get(
    '/images/:name',
    {
      config,
      schema: {
        operationId: 'getImageFile',
        summary: 'An uploaded image, whole',
        produces: ['image/*'],
        params: z.object({ name: z.string() }),
      },
    },
    async (request, reply) => {
      const { name } = request.params;
      if (!isUploadName(name)) return send(reply, undefined);
      const serve = (): Promise<ServedFile | undefined> =>
        images.files.serve(hashOfUpload(name), wholeFileOf(name), false);
      // Finding an upload of 0.1.0 makes its file. That takes the database, so it comes second.
      const read = async (): Promise<ServedFile | undefined> =>
        (await serve()) ?? ((await images.find(name)) && serve());
      return send(reply, await read().catch(storageDown(request)));
    },
  );

  app.get(
    '/embed/images/:hash/:file',
    {
      config,
      schema: {
        summary: 'An uploaded image in one of its sizes; as AVIF where the browser takes that',
        produces: ['image/*'],
        params: z.object({ hash: z.string(), file: z.string() }),
      },
    },
    async (request, reply) => {
      const { hash, file } = request.params;
      if (!SIZED_PATH.test(`${hash}/${file}`)) return send(reply, undefined);
      const takesAvif = /image\/avif(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(request.headers.accept ?? '');
      reply.header('vary', 'accept');
      return send(reply, await images.files.serve(hash, file, takesAvif).catch(storageDown(request)));
    },
  );
};
