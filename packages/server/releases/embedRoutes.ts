import { extname } from 'node:path';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { Id, WidgetParams, type Routes } from '../http/schemas';
import type { Settings } from '../setup/settings';
import { plainBlob } from './blobs';
import type { Publications } from './Publications';
import { openToAllPages, scriptCaching, sendBlob, sendScript } from './sendBlob';
import { scriptWithNotes } from './signUpNotes';
import { widgetCodeOf } from './widgetCode';

const PAUSED = plainBlob('/* This widget is paused. */\n');

function noSuchFile(): never {
  throw new HttpError(404, 'There is no such file.');
}

interface Needs {
  settings: Settings;
  publications: Publications;
}

export const embedRoutes: Routes<Needs> = async (app, { settings, publications }) => {
  const config = { public: true };
  openToAllPages(app);

  app.get(
    '/embed/:id.js',
    { config, schema: { summary: 'The published widget', params: WidgetParams } },
    async (request, reply) => {
      const { id } = request.params;
      const widget = await publications.recentlyPublished(id);
      if (widget.paused) return sendBlob(reply, PAUSED, '.js', scriptCaching(settings));
      const script = (await publications.files.blob(id, widget.script_hash)) ?? noSuchFile();
      return sendScript(reply, await scriptWithNotes(widget, script), settings);
    },
  );

  app.get(
    '/embed/:id/:release/*',
    {
      config,
      schema: {
        summary: 'A file of a release',
        produces: ['*/*'],
        params: WidgetParams.extend({ release: Id, '*': z.string() }),
      },
    },
    async ({ params: { id, release, '*': path } }, reply) => {
      const widget = await publications.recentlyPublished(id);
      const { files } = publications;
      const blob = await (path === 'widget.js'
        ? widgetCodeOf(files, widget, release)
        : files.file(widget, release, path));
      return sendBlob(reply, blob ?? noSuchFile(), extname(path), 'public, max-age=31536000, immutable');
    },
  );
};
