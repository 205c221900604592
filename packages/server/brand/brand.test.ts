import { join } from 'node:path';
import { backup } from '../backup/backup';
import { restore } from '../backup/restore';
import { readSettings } from '../setup/settings';
import { describeOnEachDatabase, newSqlite, startServer, tempDir } from '../testing';

const kit = {
  colors: { accent: '#0a7700', surface: 'ivory' },
  headingFont: 'ps-font-lora, serif',
  radius: '4px',
  logo: { url: 'https://example.com/logo.svg', alt: 'Acme' },
};

describeOnEachDatabase('the brand kit', (newDatabase) => {
  test('is saved once, replaced whole, and comes back from a backup', async () => {
    const server = await startServer(await newDatabase());
    expect(await server.json('GET', '/api/brand')).toEqual({});
    await server.json('PUT', '/api/brand', { textFont: 'serif' });
    await server.json('PUT', '/api/brand', kit);
    const [file, target] = [join(tempDir(), 'backup.tgz'), await newDatabase()];
    await backup(server.settings, file);
    await restore(readSettings(target.env, '/'), file);
    expect(await (await startServer(target)).json('GET', '/api/brand')).toEqual(kit);
  });
});

test('a kit with a fault is refused with its place, and the saved one stays', async () => {
  const server = await startServer(await newSqlite());
  await server.json('PUT', '/api/brand', kit);
  const faults = {
    accent: { colors: { accent: 'blurple' } },
    radius: { radius: 'round' },
    textFont: { textFont: 'a; color: red' },
    url: { logo: { url: 'javascript:alert(1)' } },
    colours: { colours: {} },
  };
  for (const [place, body] of Object.entries(faults)) {
    const response = await server.request('PUT', '/api/brand', body);
    expect([response.statusCode, response.body]).toEqual([400, expect.stringContaining(place)]);
  }
  expect(await server.json('GET', '/api/brand')).toEqual(kit);
});
