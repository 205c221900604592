/** @jest-environment node */
import { clearWinner } from '../../../test/support/zTest';
import { forecast, isUnbalanced, judge } from './judge';
import { rateInterval } from './sequences';

/** Mulberry32. */
function seeded(seed) {
  // Jest makes each use of a global slow.
  const { imul } = Math;
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/**
 * Deals visitors out, and looks after every lead. Answers, for our method and for a z-test on the same data, the part
 * of the tests in which each variant was the first to be named the winner.
 */
function simulate({ shares, rates, visitors, tests }) {
  const random = seeded(18);
  const [ours, zTest] = [shares.map(() => 0), shares.map(() => 0)];
  const leadsNeeded = [];
  for (let test = 0; test < tests; test++) {
    const samples = shares.map(() => ({ views: 0, leads: 0 }));
    let named, namedByZ;
    for (let visitor = 0; visitor < visitors && named === undefined; visitor++) {
      let place = 0;
      for (let roll = random(); roll >= shares[place] && place < shares.length - 1; place++) roll -= shares[place];
      samples[place].views++;
      if (random() >= rates[place]) continue;
      samples[place].leads++;
      named = judge([{ shares, counts: samples.map(({ leads }) => leads) }]).winner;
      namedByZ ??= samples.find((one) => samples.every((other) => one === other || clearWinner(one, other) === one));
    }
    if (namedByZ) zTest[samples.indexOf(namedByZ)] += 1 / tests;
    if (named === undefined) continue;
    ours[named] += 1 / tests;
    leadsNeeded.push(total(samples.map(({ leads }) => leads)));
  }
  const medianLeads = leadsNeeded.sort((a, b) => a - b)[leadsNeeded.length >> 1];
  if (process.env.POPSMITH_PRINT_FIGURES) console.log(JSON.stringify({ shares, rates, ours, zTest, medianLeads }));
  return { ours, zTest };
}

const total = (parts) => parts.reduce((sum, part) => sum + part, 0);

describe('with a look after every lead', () => {
  test.each([[[0.5, 0.5]], [[0.9, 0.1]], [[0.5, 0.3, 0.2]]])(
    'equal variants with shares %j get a winner in under 5%% of tests, and from a z-test in many more',
    (shares) => {
      const { ours, zTest } = simulate({ shares, rates: shares.map(() => 0.05), visitors: 20_000, tests: 300 });
      expect(total(ours)).toBeLessThan(0.05);
      expect(total(zTest)).toBeGreaterThan(0.1);
    },
  );

  test.each([
    { shares: [0.5, 0.5], rates: [0.05, 0.07] },
    { shares: [0.8, 0.2], rates: [0.05, 0.075] },
    { shares: [0.4, 0.3, 0.3], rates: [0.05, 0.05, 0.08] },
  ])('the better of $rates is found with shares $shares', ({ shares, rates }) => {
    const { ours } = simulate({ shares, rates, visitors: 20_000, tests: 100 });
    expect(ours.at(-1)).toBeGreaterThan(0.9);
    expect(total(ours.slice(0, -1))).toBeLessThan(0.02);
  });

  test('two equal variants get a winner in under 5% of tests that run ten times as long', () => {
    // Worked out exactly: the chance of each number of leads for the first, among the tests with no winner so far.
    let chances = [1];
    let [least, named] = [0, 0];
    const hasWinner = (first, leads) => judge([{ shares: [0.5, 0.5], counts: [first, leads - first] }]).behind.length;
    for (let leads = 1; leads <= 10_000; leads++) {
      const next = new Array(chances.length + 1);
      for (let at = 0; at < next.length; at++) next[at] = ((chances[at] ?? 0) + (at ? chances[at - 1] : 0)) / 2;
      chances = next;
      // The two ends mirror each other.
      for (; hasWinner(least, leads); least++) named += chances.shift() + chances.pop();
      if (process.env.POPSMITH_PRINT_FIGURES && (leads === 1000 || leads === 10_000)) console.log({ leads, named });
    }
    expect(named).toBeGreaterThan(0.03);
    expect(named).toBeLessThan(0.05);
  });

  test('the interval of a rate leaves the true one out, at any look, in under 5% of tests', () => {
    // Worked out exactly: the chance of each number of hits, among the tests that have not missed so far.
    let chances = [1];
    let [least, missed] = [0, 0];
    for (let tries = 1; tries <= 2000; tries++) {
      chances = [...chances, 0].map((chance, index, all) => chance * 0.95 + (all[index - 1] ?? 0) * 0.05);
      for (; rateInterval(least, tries, 0.05).high < 0.05; least++) missed += chances.shift();
      while (rateInterval(least + chances.length - 1, tries, 0.05).low > 0.05) missed += chances.pop();
    }
    if (process.env.POPSMITH_PRINT_FIGURES) console.log({ missed });
    expect(missed).toBeGreaterThan(0.01);
    expect(missed).toBeLessThan(0.05);
    const { low, high } = rateInterval(500, 10_000, 0.05);
    expect([low, high]).toEqual([expect.closeTo(0.043, 3), expect.closeTo(0.058, 3)]);
    expect(rateInterval(0, 100, 0.05).low).toBe(0);
    expect(rateInterval(3, 3, 0.05).high).toBe(1);
  });
});

const even = (...counts) => [{ shares: counts.map(() => 1 / counts.length), counts }];

test('a verdict names a winner, variants that are alike, or those that are behind', () => {
  expect(judge(even(0, 0))).toEqual({ kind: 'tooEarly', behind: [] });
  expect(judge(even(4, 0)).kind).toBe('tooEarly');
  expect(judge(even(100, 200))).toMatchObject({ kind: 'winner', winner: 1, behind: [0] });
  expect(judge(even(1000, 2000)).leastGain).toBeCloseTo(0.75, 1);
  expect(judge(even(2000, 2010))).toEqual({ kind: 'alike', behind: [] });
  expect(judge(even(100, 200, 205))).toEqual({ kind: 'tooEarly', behind: [0] });
  expect(judge(even(1000, 3000, 3010))).toEqual({ kind: 'alike', behind: [0] });
});

test('leads are weighed by the shares that held when they came', () => {
  const phases = [
    { shares: [0.9, 0.1], counts: [900, 100] },
    { shares: [0.5, 0.5], counts: [50, 50] },
  ];
  expect(judge(phases).kind).toBe('tooEarly');
  expect(isUnbalanced(phases)).toBe(false);
  expect(isUnbalanced(even(950, 150))).toBe(true);
});

test('the forecast is about what settles the test at the same pace', () => {
  const { moreLeads, assumedGain } = forecast(even(50, 70));
  const after = (more) => judge(even(50 + (more * 5) / 12, 70 + (more * 7) / 12)).kind;
  expect([assumedGain, after(moreLeads * 0.8), after(moreLeads * 1.1)]).toEqual([null, 'tooEarly', 'winner']);
  expect(forecast(even(0, 0))).toEqual({ moreLeads: expect.closeTo(200, -2), assumedGain: 0.5 });
});

describe('the z-test that is compared with', () => {
  const sample = (leads: number, views: number) => ({ leads, views });

  test('against 100 in 1,000, the line falls between 127 (z = 1.90) and 128 (z = 1.97)', () => {
    const [base, better] = [sample(100, 1000), sample(128, 1000)];
    expect(clearWinner(base, sample(127, 1000))).toBeUndefined();
    expect(clearWinner(base, better)).toBe(better);
    expect(clearWinner(better, base)).toBe(better);
  });

  test.each([
    ['no views', sample(0, 0), sample(0, 0)],
    ['a handful of visitors', sample(4, 4), sample(0, 4)],
    ['views that went uncounted', sample(300, 100), sample(10, 1000)],
  ])('there is no verdict with %s', (_, a, b) => {
    expect(clearWinner(a, b)).toBeUndefined();
  });
});
