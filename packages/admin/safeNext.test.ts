import { safeNext } from './safeNext';

const origin = 'https://popups.example';

test('a page of this origin is followed with its query and fragment', () => {
  expect(safeNext('/widget.html?widget=a#leads', origin)).toBe(`${origin}/widget.html?widget=a#leads`);
});

test.each([
  null,
  '//other.example',
  '/\\other.example',
  '/\t/other.example',
  'https://popups.example.other.example/',
  'https://popups.example@other.example/',
  'http://popups.example/',
  'javascript:alert(1)',
  `blob:${origin}/1`,
  '/signin.html?next=/signin.html',
  'https://',
])('%j leads home', (next) => {
  expect(safeNext(next, origin)).toBe(`${origin}/`);
});

test('a path that resolves to two slashes stays on this origin', () => {
  expect(new URL(safeNext('/.//other.example', origin), origin).origin).toBe(origin);
});
