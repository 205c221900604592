/** @jest-environment node */
import { errorOf } from '@popsmith/ui/api';
import { explain } from './Form';

test.each([
  [{ 'retry-after': '841' }, 'Too many tries. Try again in 15 min.'],
  [{ 'retry-after': '5' }, 'Too many tries. Try again in 1 min.'],
  [undefined, 'Too many tries. Wait a while, then try again.'],
])('a 429 with the headers %j is explained as "%s"', async (headers, text) => {
  expect(explain(await errorOf(new Response('{}', { status: 429, headers })))).toBe(text);
});
