import { startWidget, type StartOptions } from '../startWidget';
import { takeTurns } from './takeTurns';
import type { SiteRelease } from './types';

/**
 * Starts each widget of a site as its own snippet would. `src` is where the widgets' folders are, and `releases` has
 * the highest priority first.
 */
export const startSite = (
  { dataset }: HTMLScriptElement,
  src: string,
  shared: Pick<StartOptions, 'server' | 'importUrl' | 'utm' | 'quietMs'>,
  releases: SiteRelease[],
): void => {
  // Releases look for their files beside their script. This one is not on the page, so a widget's own snippet replaces it.
  const script = Object.assign(new Comment(), { src, dataset }) as unknown as HTMLScriptElement;
  for (const [id, release, spot, rules, options] of releases) {
    try {
      startWidget({ ...shared, id, release, script, rules: spot ? takeTurns(rules) : rules, spot, ...options });
    } catch (error) {
      console.error(error);
    }
  }
};
