// Confidence sequences for counts, by the method of mixtures. A value is ruled out once the counts are 1 / risk times
// as likely under a beta mixture of all values as under that one. For the true value this ratio is a martingale, so by
// Ville's inequality it ever gets there with a chance of at most `risk`, however often it is looked at.

/** What fell to two rivals while their shares of the visitors stayed the same. */
export interface Duel {
  ours: number;
  theirs: number;
  ourShare: number;
  theirShare: number;
}

const { log } = Math;

const LOG_ROOT_OF_TWO_PI = log(2 * Math.PI) / 2;
/** The spread of the mixture, as a log of ratios. It is quickest to find gains of about a half, and valid for all. */
const EXPECTED_SPREAD = 0.4;
/** The mixture for a rate, which leans to the low ones that widgets have. */
const RATE_PRIOR = { hits: 1, misses: 9 };
const HALVINGS = 50;

/** By Stirling's series, which is exact to ten digits from here on. */
function logGamma(x: number): number {
  if (x < 10) return logGamma(x + 1) - log(x);
  const correction = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5);
  return (x - 0.5) * log(x) - x + LOG_ROOT_OF_TWO_PI + correction;
}

const logBeta = (a: number, b: number): number => logGamma(a) + logGamma(b) - logGamma(a + b);

/** The log of how much likelier the counts are under the mixture than under `chance`. */
function evidenceAgainst(chance: number, hits: number, misses: number, prior: typeof RATE_PRIOR): number {
  const mixed = logBeta(prior.hits + hits, prior.misses + misses) - logBeta(prior.hits, prior.misses);
  return mixed - (hits && hits * log(chance)) - (misses && misses * log(1 - chance));
}

/** The point between `yes` and `no` at which `holds` stops holding. */
function findEdge(yes: number, no: number, holds: (value: number) => boolean): number {
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (yes + no) / 2;
    if (holds(middle)) yes = middle;
    else no = middle;
  }
  return yes;
}

/** Holds the true rate at every look, but for a chance of `risk`. Needs `hits` of at most `tries`. */
export function rateInterval(hits: number, tries: number, risk: number): { low: number; high: number } {
  const isRuledOut = (rate: number): boolean => evidenceAgainst(rate, hits, tries - hits, RATE_PRIOR) > -log(risk);
  return { low: findEdge(0, hits / tries, isRuledOut), high: findEdge(1, hits / tries, isRuledOut) };
}

/**
 * Whether our rate is shown to be more than `ratio` times theirs. Visitors are dealt out by chance, so at that ratio
 * each count is ours with a chance that the shares alone decide, however the rates rise and fall from day to day.
 */
export function exceeds(duels: Duel[], ratio: number, risk: number): boolean {
  const chanceIn = ({ ourShare, theirShare }: Duel): number => (ourShare * ratio) / (ourShare * ratio + theirShare);
  const surplus = duels.reduce((sum, duel) => sum + duel.ours - (duel.ours + duel.theirs) * chanceIn(duel), 0);
  if (surplus <= 0) return false;
  let evidence = 0;
  for (const duel of duels) {
    const weight = (duel.ourShare + duel.theirShare) / EXPECTED_SPREAD ** 2;
    const prior = { hits: weight / duel.theirShare, misses: weight / duel.ourShare };
    evidence += evidenceAgainst(chanceIn(duel), duel.ours, duel.theirs, prior);
  }
  return evidence > -log(risk);
}

const LARGEST_RATIO = 1000;

/** The low end of the interval for our rate over theirs, where that is above 1. */
export const leastRatio = (duels: Duel[], risk: number): number =>
  findEdge(1, LARGEST_RATIO, (ratio) => exceeds(duels, ratio, risk));
