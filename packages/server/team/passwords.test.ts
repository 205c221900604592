import { hashPassword, isRightPassword } from './passwords';

test('a password is salted, hashed at full cost, and the same however its accents are typed', async () => {
  const [hash, again] = await Promise.all([hashPassword('cr\u00e8me fraîche'), hashPassword('cr\u00e8me fraîche')]);
  expect(hash).toMatch(/^scrypt\$32768\$8\$3\$/);
  expect(again).not.toBe(hash);
  expect(await isRightPassword('cre\u0300me fraîche', hash)).toBe(true);
  expect(await isRightPassword('creme fraîche', hash)).toBe(false);
});
