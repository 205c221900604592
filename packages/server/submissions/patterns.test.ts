import { withPatterns } from './patterns';

const results = (matches) => withPatterns(async (test) => matches.map(([pattern, text]) => test(pattern, text)));

test('answers that are too many to test at once still get their own results', async () => {
  const texts = Array.from({ length: 1000 }, (_, index) => (index % 3 ? `é${index}` : `${index}`));
  expect(await results(texts.map((text) => ['^\\p{L}', text]))).toEqual(texts.map((_, index) => index % 3 > 0));
});

test('one submission’s endless pattern costs another nothing', async () => {
  const endless = ['^(a+)+$', `${'a'.repeat(80)}!`];
  const many = Array(1000).fill(['^a$', 'a']);
  expect(await Promise.all([results([endless]), results(many)])).toEqual([[false], Array(1000).fill(true)]);
});
