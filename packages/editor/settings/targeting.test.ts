import { formatQuery, parseQuery } from './targeting';

test('reads parameters as lines or as a pasted query', () => {
  expect(parseQuery(' utm_source = mail \r\n\n?a=b%20c&ref\n=x')).toEqual({ utm_source: 'mail', a: 'b c', ref: '*' });
});

test('shows stored parameters so that they read back the same', () => {
  const query = { 'a=b': '50% & more+', ref: '*' };
  expect(parseQuery(formatQuery(query))).toEqual(query);
});
