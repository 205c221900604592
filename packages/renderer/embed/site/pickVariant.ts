// A site's half of what `server/bundling/splitEntry.ts` does for a widget's own snippet. Both use the same keys, so
// they give a visitor the same release, and count them once.
import type { Rules } from '../types';
import { atOnce } from './atOnce';
import type { SiteRelease, SiteTest } from './types';

type Variant = [reachedShare: number, release: SiteRelease];

/** Counts the visitor once for each test, before any rule has had its say, as soon as consent allows. */
const counting =
  ({ id: test, requireConsent }: SiteTest, roll: number, rules: Rules = atOnce): Rules =>
  (embed, signal) => {
    const { id, release, page, storage } = embed;
    const count = (): void => {
      if (!(page.consent ?? !requireConsent) || storage.get('test') === test) return;
      storage.set('variant', roll);
      storage.set('test', test);
      fetch(`${embed.server}api/public/widgets/${id}/visitors`, {
        method: 'POST',
        credentials: 'omit',
        keepalive: true,
        body: JSON.stringify({ test, release }),
      }).catch(() => {});
    };
    page.events.addEventListener('consent', count, { signal });
    count();
    return rules(embed, signal);
  };

/** Picks one of a widget's releases by the visitor's roll. */
export const pickVariant = (id: string, variants: Variant[], test?: SiteTest): SiteRelease => {
  let roll = 0;
  try {
    if (!test?.rollsAnew || localStorage[`popsmith:${id}:test`] === JSON.stringify(test.id))
      roll = Number(localStorage[`popsmith:${id}:variant`]);
  } catch {
    // Storage is blocked.
  }
  if (!(roll > 0 && roll <= 1)) roll = 1 - Math.random();
  const [, [, release, spot, rules, options]] = variants.find(([reached]) => roll <= reached) as Variant;
  return [id, release, spot, test ? counting(test, roll, rules) : rules, { ...options, roll }];
};
