import { resolve } from 'node:path';
import { readSettings } from './settings';

test('blank settings take their defaults', () => {
  expect(readSettings({ PORT: '', DATABASE_URL: ' ' }, '/project')).toMatchObject({
    port: 4202,
    host: '127.0.0.1',
    dataDir: resolve('/project/data'),
    databaseUrl: undefined,
    rateLimit: 60,
  });
});

test.each([
  ['PORT', 'eighty'],
  ['PORT', '70000'],
  ['PUBLIC_URL', 'popups.example'],
  ['POPSMITH_RATE_LIMIT', '10/min'],
  ['POPSMITH_LOG_LEVEL', 'loud'],
  ['DATABASE_URL', 'mysql://localhost/leads'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => readSettings({ [name]: value }, '/')).toThrow(new RegExp(`^${name} must`));
});
