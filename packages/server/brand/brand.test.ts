import { join } from 'node:path';
import sharp from 'sharp';
import { text, view, widgetOf } from '../../../test/support/widgets';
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
    await expect(restore(readSettings(target.env, '/'), file)).rejects.toThrow('already has a brand kit');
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

test('a text is judged against the colours of the uploaded picture behind it', async () => {
  const server = await startServer(await newSqlite());
  const warningsOn = async (background: string) => {
    const picture = await sharp({ create: { width: 40, height: 40, channels: 3, background } })
      .jpeg()
      .toBuffer();
    const head = '--b\r\ncontent-disposition: form-data; name="file"; filename="a.jpg"\r\n\r\n';
    const payload = Buffer.concat([Buffer.from(head), picture, Buffer.from('\r\n--b--\r\n')]);
    const uploaded = await server.request('POST', '/api/images', payload, {
      'content-type': 'multipart/form-data; boundary=b',
    });
    const styles = [
      { element: 'host', styleAttributes: { background: `url("${uploaded.json().address}") center / cover` } },
    ];
    const id = await server.create(widgetOf([view([text('Hello')], { styles })]));
    const { items } = await server.json('GET', `/api/widgets/${id}/warnings`);
    return items.filter(({ code }) => code === 'POOR_CONTRAST').length;
  };
  expect([await warningsOn('#182030'), await warningsOn('#f0e8d8')]).toEqual([1, 0]);
});
