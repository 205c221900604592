import type { Counts } from '@claspo/common/api/types';

type Sample = Pick<Counts, 'views' | 'leads'>;

/** Two-sided, at 95%. */
const CRITICAL_Z = 1.96;
/** With fewer expected leads than this on either side, the normal approximation does not hold. */
const LEAST_EXPECTED = 5;

/** The variant that converts better, where chance is an unlikely cause: a two-proportion z-test. */
export function clearWinner<Variant extends Sample>(a: Variant, b: Variant): Variant | undefined {
  // Views go uncounted without consent, so there can be more leads than views.
  if (a.leads > a.views || b.leads > b.views) return;
  const pooled = (a.leads + b.leads) / (a.views + b.views);
  const expected = Math.min(a.views, b.views) * Math.min(pooled, 1 - pooled);
  if (Number.isNaN(expected) || expected < LEAST_EXPECTED) return;
  const z = (a.leads / a.views - b.leads / b.views) / Math.sqrt(pooled * (1 - pooled) * (1 / a.views + 1 / b.views));
  if (Math.abs(z) >= CRITICAL_Z) return z > 0 ? a : b;
}
