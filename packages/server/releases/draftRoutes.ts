import type { LiveContent } from '@claspo/common/api/types';
import type { Build } from '@claspo/common/build/types';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { publicUrlOf } from '../http/publicUrl';
import { Id, WidgetParams, type Routes } from '../http/schemas';
import type { ImageLibrary } from '../images/ImageLibrary';
import type { Settings } from '../setup/settings';
import type { Database } from '../storage/tables';
import { openDraft, packDraft } from '../widgets/drafts';
import { AnyWidget, WidgetState } from '../widgets/routes';
import { findWidget, stateOf, type WidgetStore } from '../widgets/WidgetStore';
import { ReleaseDrafts } from './ReleaseDrafts';
import { splitOf } from './splits';

const LiveSchema = z.object({
  state: WidgetState,
  widgets: z.array(AnyWidget).describe('None for a draft, and one for each variant during a test'),
  focalPoints: z.record(z.string(), z.string()).describe('Of their uploads, by name, as CSS positions'),
});

const LoadBody = z.object({
  replaceChanges: z.boolean().default(false).describe('Also where the draft holds work that is in no release'),
  revision: z.int().optional().describe('Of the draft that may be replaced. A newer one gets 409'),
});

interface Needs {
  db: Database;
  settings: Settings;
  widgets: WidgetStore;
  images: ImageLibrary;
  getBuild(): Build;
}

/** Releases as the editor needs them: to compare the draft with, and to start again from. */
export const draftRoutes: Routes<Needs> = async (app, { db, settings, widgets, images, getBuild }) => {
  const published = new ReleaseDrafts(db, images, getBuild);

  app.get(
    '/api/widgets/:id/live',
    {
      schema: { summary: 'What is live, in the form of a draft', params: WidgetParams, response: { 200: LiveSchema } },
    },
    async (request): Promise<Required<LiveContent>> => {
      const widget = await findWidget(db, request.params.id);
      const ids = splitOf(widget)?.variants.map(({ release }) => release) ?? [widget.live_release_id];
      const snapshots = await Promise.all(ids.flatMap((id) => (id ? published.snapshotOf(widget.id, id) : [])));
      return {
        state: stateOf(widget),
        widgets: await Promise.all(
          snapshots.map((snapshot) => published.asDraft(snapshot, publicUrlOf(request, settings))),
        ),
        focalPoints: Object.fromEntries(snapshots.flatMap(({ focalPoints = {} }) => Object.entries(focalPoints))),
      };
    },
  );

  app.post(
    '/api/widgets/:id/releases/:release/load',
    {
      schema: {
        summary: 'Make a release the draft, and leave what is live; 409 where that would lose unpublished changes',
        params: WidgetParams.extend({ release: Id }),
        body: LoadBody.nullish(),
        response: { 200: AnyWidget },
      },
    },
    async (request) => {
      const { id, release } = request.params;
      const { replaceChanges, revision } = request.body ?? {};
      const publicUrl = publicUrlOf(request, settings);
      const draft = await images.rehost(await widgets.get(id), publicUrl);
      const wanted = await published.asDraft(await published.snapshotOf(id, release), publicUrl);
      if (!replaceChanges && !(await published.isInSomeRelease(id, draft, publicUrl))) {
        const detail = 'The draft has changes that were never published. Send "replaceChanges": true to discard them.';
        throw new HttpError(409, detail, { hasUnpublishedChanges: true, revision: draft.revision });
      }
      const stored = await widgets.update(id, revision ?? draft.revision, packDraft(wanted, getBuild()));
      // Lists of widgets tell unpublished changes by this number.
      if ((await findWidget(db, id)).live_release_id === release)
        await db.updateTable('releases').set({ revision: stored.revision }).where('id', '=', release).execute();
      await request.audit('widget.releaseLoaded', { widgetId: id, release });
      return openDraft(stored, getBuild());
    },
  );
};
