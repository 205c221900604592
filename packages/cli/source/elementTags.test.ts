/** @jest-environment node */
import { followTags } from './elementTags';

test.each(['query', 'queryAll2', 'queryAsync', 'unsafeStatic', 'root.querySelectorAll', 'root.getElementsByTagName'])(
  'the tag given to %s follows its element to a spare one',
  (callee) => {
    expect(followTags(`${callee}("acme-chip")`, ['acme-chip'])).toContain('__popsmith_retag("acme-chip\uE000")');
  },
);

test('the same word as a class is left alone', () => {
  const code = 'query(".acme-chip"); list.add("acme-chip")';
  expect(followTags(code, ['acme-chip'])).toBe(code);
});
