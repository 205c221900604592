import type { SiteRelease } from './types';

type Variant = [reachedShare: number, release: SiteRelease];

/** Picks by the visitor's roll as a split's own snippet does, so that both give a visitor the same release. */
export function pickVariant(id: string, variants: Variant[]): SiteRelease {
  let roll = 0;
  try {
    roll = Number(localStorage[`popsmith:${id}:variant`]);
  } catch {
    // Storage is blocked.
  }
  if (!(roll > 0 && roll <= 1)) roll = 1 - Math.random();
  const [, [, release, spot, rules, options]] = variants.find(([reached]) => roll <= reached) as Variant;
  return [id, release, spot, rules, { ...options, roll }];
}
