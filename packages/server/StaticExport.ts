import type { Build } from '@claspo/common/build/types';
import { bundleIn } from './bundling/bundleIn';
import type { Files } from './bundling/joinBundle';
import { planForSite } from './bundling/planForSite';
import { staticFiles, staticFolder, staticSiteScript } from './bundling/staticFiles';
import { ImageFiles } from './images/ImageFiles';
import { ReleaseStore, type Release } from './releases/ReleaseStore';
import type { Settings } from './setup/settings';
import { SetupError } from './setup/SetupError';
import { lineUp } from './sites/lineup';
import { statusOf } from './sites/schedule';
import { membersOf, type SiteRecord } from './sites/siteStore';
import type { Database } from './storage/tables';
import { openStorage } from './uploads/storage/openStorage';
import { findWidget } from './widgets/WidgetStore';

/** Gathers what `popsmith export` writes, by path. */
export class StaticExport {
  #releases: ReleaseStore;
  #pictures: ImageFiles;
  #publicUrl: string;

  constructor(
    private db: Database,
    settings: Settings,
  ) {
    this.#releases = new ReleaseStore(db);
    this.#pictures = new ImageFiles(db, openStorage(settings.storage));
    this.#publicUrl = settings.publicUrl ?? `http://localhost:${settings.port}`;
  }

  async ofWidget(widgetId: string): Promise<{ release: string; files: Files; isTesting: boolean }> {
    const { live_release_id: id, split } = await findWidget(this.db, widgetId);
    if (!id) throw new SetupError(`The widget "${widgetId}" has not been published yet.`);
    const release = await this.#releases.get(widgetId, id);
    const stored = { id, entry: await this.#entryOf(release), files: await this.#filesOf(release) };
    const files = { ...staticFiles(widgetId, stored, this.#publicUrl), ...(await this.#picturesOf(release)) };
    return { release: id, files, isTesting: !!split };
  }

  /** With the widgets that are live there, and those that are scheduled. The script comes after the files that it names. */
  async ofSite(site: SiteRecord, build: Build): Promise<{ widgets: number; files: Files }> {
    const members = await membersOf(this.db, site.id);
    const toCome = members.filter(({ placement }) => statusOf('live', placement, Date.now()) !== 'ended');
    const files: Files = {};
    const listed = await lineUp(toCome, async (widgetId, releaseId) => {
      const release = await this.#releases.get(widgetId, releaseId);
      const own = await this.#filesOf(release);
      own['widget.js'] ??= await this.#codeInEntryOf(release);
      Object.assign(files, staticFolder(widgetId, releaseId, own), await this.#picturesOf(release));
      return planForSite(release.widget);
    });
    const widgets = listed.map((widget) => ({ ...widget, schedule: widget.placement }));
    const input = { quietSeconds: site.quiet_seconds, widgets };
    files[`${site.id}.js`] = staticSiteScript(input, build, this.#publicUrl);
    return { widgets: widgets.length, files };
  }

  async #entryOf(release: Release): Promise<string> {
    return (await this.#releases.script(release)).content.toString();
  }

  async #codeInEntryOf(release: Release): Promise<string> {
    const code = bundleIn(await this.#entryOf(release));
    if (!code) throw new SetupError(`The live release of "${release.widgetId}" has lost its code. Publish it again.`);
    return code;
  }

  async #filesOf({ widgetId, id }: Release): Promise<Files> {
    const blobs = await this.#releases.files(widgetId, id);
    return Object.fromEntries([...blobs].map(([path, blob]) => [path, blob.content]));
  }

  async #picturesOf(release: Release): Promise<Files> {
    const files: Files = {};
    for (const path of release.pictures ?? []) {
      const content = await this.#pictures.read(path);
      if (!content) throw new SetupError(`File storage lacks images/${path}. Set it up as the server has it.`);
      files[`images/${path}`] = content;
    }
    return files;
  }
}
