import { readMailSettings } from './mailSettings';

test('SMTP_URL gives the host, the sign-in and the kind of TLS', () => {
  const smtpOf = (SMTP_URL: string) => readMailSettings({ SMTP_URL }).smtp;
  expect(smtpOf('smtp://me%40shop.example:p%23ss@mail.example')).toMatchObject({
    host: 'mail.example',
    port: 587,
    secure: false,
    auth: { user: 'me@shop.example', pass: 'p#ss' },
  });
  expect(smtpOf('smtps://mail.example')).toMatchObject({ port: 465, secure: true, auth: undefined });
  expect(smtpOf('smtp://[::1]:25?ignoreTLS=true')).toMatchObject({ host: '::1', port: 25, ignoreTLS: true });
  expect(smtpOf(' ')).toBeUndefined();
});

test.each([
  ['me:hunter2@mail.example', 'must start with smtp://'],
  ['smtp://me:hunter2#@mail.example', 'percent-encoded'],
  ['smtp://me:12/hunter2@mail.example', 'percent-encoded'],
  ['smtp://me:12?hunter2@mail.example', 'unknown option'],
  ['smtp://me:hunter2%@mail.example', 'begins no code'],
  ['smtp://me:hunter2@mail.example?debug=true', 'unknown option'],
  ['smtp://me:hunter2@mail.example?requireTLS=1', 'true or false'],
])('%s is refused without its password', (SMTP_URL, cause) => {
  expect(() => readMailSettings({ SMTP_URL })).toThrow(cause);
  expect(() => readMailSettings({ SMTP_URL })).not.toThrow('hunter2');
});

test('the sender is one address, with defaults', () => {
  const fromOf = (env, publicUrl?) => readMailSettings(env, publicUrl).from;
  expect(fromOf({ POPSMITH_MAIL_FROM: '"Shop, Inc." <hi@shop.example>' })).toEqual({
    name: 'Shop, Inc.',
    address: 'hi@shop.example',
  });
  expect(fromOf({ POPSMITH_MAIL_FROM: 'root@localhost' }).address).toBe('root@localhost');
  expect(fromOf({ SMTP_URL: 'smtp://me%40shop.example:x@mail.example' }).address).toBe('me@shop.example');
  expect(fromOf({}, 'https://pop.shop.example/base').address).toBe('popsmith@pop.shop.example');
  for (const POPSMITH_MAIL_FROM of ['Shop', 'a@x.example, b@x.example', 'a@x.example\r\nBcc: b@x.example'])
    expect(() => fromOf({ POPSMITH_MAIL_FROM })).toThrow('POPSMITH_MAIL_FROM must be one address');
});
