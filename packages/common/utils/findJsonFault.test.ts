import { findJsonFault } from './findJsonFault';

test.each([
  ['{\n"a": [\n1,\n\n]\n}', 3, 'a comma too many'],
  ['{\r\n"a": 1,\r\n}', 2, 'a comma too many'],
  ['{\n"a": [1,\n,2]}', 3, 'a comma too many'],
  ['{\n"a": 1\n"b": 2}', 3, 'a comma is expected'],
  ['{\n// note\n"a": 1}', 2, 'comments'],
  ['{\n"a": “b”}', 2, '“b”'],
  ['['.repeat(100_000), undefined, 'from the engine'],
])('fault %# is placed', (text, line, cause) => {
  expect(findJsonFault(text, new Error('from the engine'))).toEqual({ line, cause: expect.stringContaining(cause) });
});
