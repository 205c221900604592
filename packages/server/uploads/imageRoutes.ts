import type { Build } from '@claspo/common/build/types';
import { formatBytes } from '@claspo/common/files/formatBytes';
import { own } from '@claspo/common/utils/objects';
import multipart from '@fastify/multipart';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { publicUrlOf } from '../http/publicUrl';
import type { Routes } from '../http/schemas';
import { limitsOf } from '../setup/limits';
import type { Settings } from '../setup/settings';
import { inspectFile } from './inspectFile';
import { receiveFile } from './receiveFile';
import type { FileStorage } from './storage/types';
import { storageDown } from './storageDown';

const IMAGE_TYPES: Record<string, string> = {
  png: 'image/png',
  apng: 'image/apng',
  jpg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  avif: 'image/avif',
  svg: 'image/svg+xml',
};

async function hashOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest('hex').slice(0, 32);
}

interface Needs {
  storage: FileStorage;
  settings: Settings;
  getBuild(): Build;
}

/** Marketers' images. Each is named by its content and never removed, since any old release may show it. */
export const imageRoutes: Routes<Needs> = async (app, { storage, settings, getBuild }) => {
  await app.register(multipart);

  app.post(
    '/api/images',
    { schema: { summary: 'Upload an image as multipart/form-data', response: { 201: z.object({ url: z.string() }) } } },
    async (request, reply) => {
      const maxBytes = limitsOf(getBuild()).fileBytes;
      const tooLarge = (): HttpError =>
        new HttpError(413, `The image is larger than the limit of ${formatBytes(maxBytes, 'en')} (fileBytes).`, {
          limit: 'fileBytes',
        });
      const name = await receiveFile(request, { spoolDir: storage.spoolDir, maxBytes, tooLarge }, async (file) => {
        const { type } = await inspectFile(file.path, file.size, 'image');
        const extension = Object.keys(IMAGE_TYPES).find((known) => IMAGE_TYPES[known] === type);
        if (!extension) throw new HttpError(415, 'This is not a PNG, JPEG, GIF, WebP, AVIF or SVG image.');
        const name = `${await hashOf(file.path)}.${extension}`;
        await storage.put(`images/${name}`, file.path);
        return name;
      }).catch(storageDown(request));
      return reply.code(201).send({ url: `${publicUrlOf(request, settings)}/images/${name}` });
    },
  );

  app.get(
    '/images/:name',
    { config: { public: true }, schema: { summary: 'An uploaded image', params: z.object({ name: z.string() }) } },
    async (request, reply) => {
      const { name } = request.params;
      const type = own(IMAGE_TYPES, /^[0-9a-f]{32}\.(\w+)$/.exec(name)?.[1] ?? '');
      const content = type && (await storage.get(`images/${name}`).catch(storageDown(request)));
      if (!content) throw new HttpError(404, 'There is no such image.');
      return reply
        .headers({
          'content-type': type,
          'cache-control': 'public, max-age=31536000, immutable',
          // An SVG that is opened by itself is a page of this origin: it may run nothing and load nothing.
          'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
          'x-content-type-options': 'nosniff',
          'access-control-allow-origin': '*',
          'cross-origin-resource-policy': 'cross-origin',
        })
        .send(content);
    },
  );
};
