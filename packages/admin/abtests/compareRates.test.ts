import { clearWinner } from './compareRates';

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
