import type { Build } from '@claspo/common/build/types';
import { LRUCache } from 'lru-cache';
import { SITES_FOLDER, siteEntry } from '../bundling/siteEntry';
import type { Routes } from '../http/schemas';
import { makeBlob, sizeOfBlob, type Blob } from '../releases/blobs';
import { openToAllPages, sendScript } from '../releases/sendBlob';
import type { Settings } from '../setup/settings';
import type { LiveSite, LiveSites } from './LiveSites';
import { statusOf } from './schedule';
import { SiteParams } from './schemas';
import type { Sightings } from './Sightings';
import { noSuchSite } from './siteStore';

interface Needs {
  settings: Settings;
  liveSites: LiveSites;
  sightings: Sightings;
  getBuild(): Build;
}

type Scripts = LRUCache<string, Blob, () => string>;

const scriptsByBuild = new WeakMap<Build, Scripts>();

/** The script as it is at this moment of the schedule. It is joined and compressed once for each state of the site. */
function scriptOf({ id, quietSeconds, widgets }: LiveSite, build: Build): Promise<Blob> {
  const scripts: Scripts =
    scriptsByBuild.get(build) ??
    new LRUCache({
      maxSize: 16 * 2 ** 20,
      sizeCalculation: sizeOfBlob,
      ignoreFetchAbort: true,
      fetchMethod: (_key, _stale, { context: write }) => makeBlob(write()),
    });
  scriptsByBuild.set(build, scripts);
  const now = Date.now();
  const due = widgets.filter(({ placement }) => statusOf('live', placement, now) === 'live');
  const state = due.map(({ releases, split, notesSignUps }) => [
    releases.map((release) => [release.id, release.share]),
    split?.id,
    notesSignUps,
  ]);
  return scripts.forceFetch(JSON.stringify([id, quietSeconds, state]), {
    context: () => siteEntry({ quietSeconds, widgets: due }, build),
  });
}

export const siteScriptRoutes: Routes<Needs> = async (app, { settings, liveSites, sightings, getBuild }) => {
  openToAllPages(app);

  app.get(
    '/embed/sites/:id.js',
    { config: { public: true }, schema: { summary: 'The script of a site', params: SiteParams } },
    async ({ params: { id }, headers }, reply) => {
      const site = (await liveSites.recent(id)) ?? noSuchSite(id);
      sightings.note(id, headers);
      return sendScript(reply, await scriptOf(site, getBuild()), settings, SITES_FOLDER);
    },
  );
};
