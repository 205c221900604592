import type { Build } from '@claspo/common/build/types';
import { maxBytesOf } from '@claspo/common/files/checkFile';
import { formatBytes } from '@claspo/common/files/formatBytes';
import type { Failure } from '@claspo/common/validation/types';
import multipart from '@fastify/multipart';
import { z } from 'zod';
import { visitorRoute } from '../access/routeConfig';
import type { Health } from '../health/Health';
import { HttpError } from '../http/HttpError';
import { Id, NoContent, orBlank, WidgetParams, type Routes } from '../http/schemas';
import type { Publications } from '../releases/Publications';
import { limitsOf } from '../setup/limits';
import type { Settings } from '../setup/settings';
import { senderOf } from '../space/senderOf';
import type { UploadQuota } from '../space/UploadQuota';
import { checkStoredFile } from './checkStoredFile';
import { fileFieldsOf } from './fileFields';
import { inspectFile } from './inspectFile';
import { receiveFile, type ReceivedFile } from './receiveFile';
import { storageDown } from './storageDown';
import type { Uploads } from './Uploads';

const SWEEP_EVERY_MS = 10 * 60 * 1000;

const FileParams = WidgetParams.extend({ fileId: Id });
const UploadQuery = z.object({
  field: z.string().describe("The field's node id, or its name"),
  release: orBlank(Id.optional()).describe('The live one by default'),
});
const DownloadQuery = z.object({
  picture: orBlank(z.stringbool().default(false)).describe(
    'Gives a PNG or a JPEG its own type, so that a page can show it',
  ),
});
const StoredFile = z.object({ id: z.string(), name: z.string(), size: z.number(), type: z.string() });

const CAUSES: Record<string, string> = {
  FILE_EMPTY: 'The file is empty.',
  FILE_TYPE_INVALID: "The file's content is not of a type that this field accepts.",
  FILE_TOO_SMALL: 'The file is smaller than this field allows.',
  FILE_DIMENSIONS_INVALID: 'The image does not have the dimensions that this field asks for.',
};

const refusal = ({ key, params }: Failure): HttpError =>
  new HttpError(422, CAUSES[key] ?? 'The file was refused.', { errorKey: key, params });

/** RFC 6266: a plain name for old clients, and the real one. */
function asDownload(name: string): string {
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${name.replace(/[^\w .()-]/g, '_')}"; filename*=UTF-8''${encoded}`;
}

interface Needs {
  uploads: Uploads;
  uploadQuota: UploadQuota;
  health: Health;
  settings: Settings;
  publications: Publications;
  getBuild(): Build;
}

export const uploadRoutes: Routes<Needs> = async (app, needs) => {
  const { uploads, uploadQuota, health, settings, publications, getBuild } = needs;
  await app.register(multipart);

  let sweeping: Promise<void> | undefined;
  const sweep = (): void => {
    sweeping ??= uploads
      .sweep()
      .catch((error: unknown) => app.log.warn({ err: error }, 'Clearing files failed, and will be tried again'))
      .finally(() => (sweeping = undefined));
  };
  const timer = setInterval(sweep, SWEEP_EVERY_MS).unref();
  app.addHook('onListen', async () => sweep());
  app.addHook('preClose', async () => {
    clearInterval(timer);
    await sweeping;
  });

  app.post(
    '/api/public/widgets/:id/uploads',
    {
      config: visitorRoute(settings.rateLimit),
      schema: {
        summary: 'Upload one file as multipart/form-data, to be named in a submission within a day',
        consumes: ['multipart/form-data'],
        params: WidgetParams,
        querystring: UploadQuery,
        response: { 201: StoredFile },
      },
    },
    async (request, reply) => {
      const { params, query } = request;
      const release = await publications.releaseSeen(request.publishedWidget, query.release);
      const fields = fileFieldsOf(release.widget, release.manifests);
      const field =
        fields.find(({ nodeId }) => nodeId === query.field) ??
        fields.find(({ path }) => path.join('.') === query.field);
      if (!field?.isStoredHere) throw new HttpError(404, 'The widget has no such field that takes files.');

      const { fileBytes } = limitsOf(getBuild());
      const maxBytes = maxBytesOf(field.settings, fileBytes);
      const tooLarge = (): HttpError => {
        const max = formatBytes(maxBytes, 'en');
        const limit = maxBytes === fileBytes ? 'fileBytes' : 'maxMegabytes';
        const extra = { limit, errorKey: 'FILE_TOO_LARGE', params: { max } };
        return new HttpError(413, `The file is larger than the limit of ${max} (${limit}).`, extra);
      };
      const intake = { spoolDir: uploads.storage.spoolDir, maxBytes, tooLarge };
      const sender = senderOf(request, params.id, settings);
      const store = async ({ path, size, name }: ReceivedFile): Promise<z.infer<typeof StoredFile>> => {
        const facts = await inspectFile(path, size, name, field.settings.accept);
        const failure = checkStoredFile(facts, field.settings, 'en');
        if (failure) throw refusal(failure);
        const place = { widgetId: params.id, nodeId: field.nodeId };
        return uploads.add(place, path, facts, (trx) => uploadQuota.charge(trx, sender, size));
      };
      const expectedBytes = Math.min(Number(request.headers['content-length'] ?? Infinity), maxBytes);
      const stored = await uploadQuota
        .whileArriving(sender, expectedBytes, () => receiveFile(request, intake, store))
        .catch((error: unknown) => {
          if (!(error instanceof HttpError)) health.noteFailed('files');
          return storageDown(request)(error);
        });
      health.noteStored('files');
      return reply.code(201).send(stored);
    },
  );

  app.post(
    '/api/public/widgets/:id/uploads/:fileId/remove',
    {
      config: visitorRoute(settings.rateLimit),
      schema: { summary: 'Take back a file that no lead has yet', params: FileParams, response: NoContent },
    },
    async (request, reply) => {
      await uploads.withdraw(request.params.id, request.params.fileId).catch(storageDown(request));
      return reply.code(204).send();
    },
  );

  app.get(
    '/api/widgets/:id/uploads/:fileId',
    {
      schema: {
        summary: "Download a lead's file",
        produces: ['application/octet-stream'],
        params: FileParams,
        querystring: DownloadQuery,
      },
    },
    async (request, reply) => {
      const file = await uploads.find(request.params.id, request.params.fileId);
      if (!file) throw new HttpError(404, 'No lead has this file.');
      const content = await uploads.read(file).catch(storageDown(request));
      if (!content) throw new HttpError(404, "The file is not in this server's storage. Servers must share one.");
      return reply
        .headers({
          'content-type':
            request.query.picture && /^image\/(png|jpeg)$/.test(file.type) ? file.type : 'application/octet-stream',
          'content-length': file.size,
          'content-disposition': asDownload(file.name),
          'content-security-policy': "default-src 'none'; sandbox",
          'x-content-type-options': 'nosniff',
          'cache-control': 'no-store',
        })
        .send(content);
    },
  );
};
