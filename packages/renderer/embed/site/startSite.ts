import { startWidget, type StartOptions } from '../startWidget';
import { createQueue, type QueueSettings } from './createQueue';
import type { SiteRelease } from './types';

interface SiteOptions extends QueueSettings, Pick<StartOptions, 'script' | 'server' | 'importUrl' | 'utm'> {
  /** Where the widgets' folders are, as seen from the script. */
  folder: string;
}

/** Starts each widget of a site as its own snippet would. `releases` has the highest priority first. */
export function startSite(site: SiteOptions, releases: SiteRelease[]): void {
  const queue = createQueue(site);
  const src = new URL(site.folder, site.script.src).href;
  // Releases look for their files beside their script. This one is not on the page, so a widget's own snippet replaces it.
  const script = Object.assign(new Comment(), { src, dataset: site.script.dataset }) as unknown as HTMLScriptElement;
  const server = site.server ?? new URL('..', src).href;
  for (const [id, release, spot, rules, options] of releases) {
    try {
      startWidget({
        importUrl: site.importUrl,
        utm: site.utm,
        id,
        release,
        script,
        server,
        rules: spot ? queue(id, spot, rules) : rules,
        ...options,
      });
    } catch (error) {
      console.error(error);
    }
  }
}
