import { exceeds, leastRatio, type Duel } from './sequences';

/** What each variant counted while the shares stayed the same. Both lists are in the order of the variants. */
export interface Phase {
  shares: number[];
  counts: number[];
}

/** Variants go by their place in the lists. */
export type Judgement = { behind: number[] } & (
  { kind: 'winner'; winner: number; leastGain: number } | { kind: 'alike' } | { kind: 'tooEarly' }
);

/** The chance, over a whole test, that anything which is said of it is wrong. */
export const RISK = 0.05;
/** Variants look alike once none can be this much better than another. */
export const ALIKE_MARGIN = 0.15;
/** A false alarm about the shares would spoil a sound test, so it is given much less room. */
const UNBALANCED_RISK = 0.001;

/** Below this many leads the gap so far is mostly chance, and a forecast goes by `ASSUMED_GAIN`. */
const ENOUGH_TO_GO_BY = 40;
const ASSUMED_GAIN = 0.5;
const FORECAST_STEP = 1.1;
const LONGEST_FORECAST = 1e7;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

const placesIn = (phases: Phase[]): number[] => phases[0]?.shares.map((_, place) => place) ?? [];

const duelsOf = (phases: Phase[], ours: number, theirs: number): Duel[] =>
  phases.map(({ shares, counts }) => ({
    ours: counts[ours] ?? 0,
    theirs: counts[theirs] ?? 0,
    ourShare: shares[ours] ?? 0,
    theirShare: shares[theirs] ?? 0,
  }));

/** Each pair of variants gets an equal part of the risk, so that all their intervals hold together. */
const riskOfPair = (risk: number, variants: number): number => risk / ((variants * (variants - 1)) / 2);

/** Compares variants by their leads for each visitor who was given them. A winner has beaten every other. */
export function judge(phases: Phase[]): Judgement {
  const places = placesIn(phases);
  const risk = riskOfPair(RISK, places.length);
  const othersThan = (place: number, among = places): number[] => among.filter((other) => other !== place);
  const isAbove = (ours: number, theirs: number, ratio = 1): boolean =>
    exceeds(duelsOf(phases, ours, theirs), ratio, risk);

  const behind = places.filter((place) => othersThan(place).some((other) => isAbove(other, place)));
  const leaders = places.filter((place) => !behind.includes(place));
  const winner = leaders.find((place) => othersThan(place).every((other) => isAbove(place, other)));
  if (winner !== undefined) {
    const ratios = othersThan(winner).map((other) => leastRatio(duelsOf(phases, winner, other), risk));
    return { kind: 'winner', winner, leastGain: Math.min(...ratios) - 1, behind };
  }
  const keepsUp = (place: number): boolean =>
    othersThan(place, leaders).every((other) => isAbove(place, other, 1 / (1 + ALIKE_MARGIN)));
  return { kind: leaders.length > 1 && leaders.every(keepsUp) ? 'alike' : 'tooEarly', behind };
}

/** Whether visitors came in other shares than were planned, by more than chance explains. */
export function isUnbalanced(phases: Phase[]): boolean {
  const places = placesIn(phases);
  const risk = riskOfPair(UNBALANCED_RISK, places.length);
  return places.some((ours) =>
    places.some((theirs) => ours !== theirs && exceeds(duelsOf(phases, ours, theirs), 1, risk)),
  );
}

/** Roughly how many more leads bring a verdict, if they fall as those so far did. */
export function forecast(phases: Phase[]): { moreLeads: number; assumedGain: number | null } {
  const { shares = [], counts = [] } = phases.at(-1) ?? {};
  const isGuess = sum(counts) < ENOUGH_TO_GO_BY;
  const rates = counts.map((count, place) => count / (shares[place] ?? 1));
  const leader = rates.indexOf(Math.max(...rates));
  const pace = isGuess ? shares.map((share, place) => share * (place === leader ? 1 + ASSUMED_GAIN : 1)) : counts;
  const isSettledBy = (more: number): boolean => {
    const later = counts.map((count, place) => count + (more * (pace[place] ?? 0)) / sum(pace));
    return judge([...phases.slice(0, -1), { shares, counts: later }]).kind !== 'tooEarly';
  };
  let more = 10;
  while (more < LONGEST_FORECAST && !isSettledBy(more)) more *= FORECAST_STEP;
  return { moreLeads: Number(more.toPrecision(more < 100 ? 1 : 2)), assumedGain: isGuess ? ASSUMED_GAIN : null };
}
