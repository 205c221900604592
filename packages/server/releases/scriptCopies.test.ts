import { brotliDecompressSync } from 'node:zlib';
import { field, formOf } from '../../../test/support/widgets';
import { newSqlite, startServer } from '../testing';

async function published(env = {}) {
  const server = await startServer(await newSqlite(), { env });
  const id = await server.publish(formOf([field('email')]));
  return (headers = {}) => server.app.inject({ url: `/embed/${id}.js`, headers });
}
const addressIn = ({ body }) => /\{src:(.+?),dataset:/.exec(body)?.[1];

test('a copy names PUBLIC_URL, whatever the Host, and a browser gets the script as it is stored', async () => {
  const get = await published({ PUBLIC_URL: 'https://popups.example/forms' });
  const copy = await get({ host: 'other.example' });
  expect(addressIn(copy)).toBe('"https://popups.example/forms/embed/"');
  expect(brotliDecompressSync((await get({ 'accept-encoding': 'br' })).rawPayload)).toEqual(copy.rawPayload);

  const direct = await get({ 'sec-fetch-dest': 'script', 'if-none-match': copy.headers.etag });
  expect([direct.statusCode, addressIn(direct)]).toEqual([200, undefined]);
  expect(direct.headers.vary).toBe('accept-encoding, sec-fetch-dest');
});

test('without PUBLIC_URL each request gets its own address, under its own ETag', async () => {
  const get = await published();
  const [first, second] = await Promise.all([get({ host: 'a.example' }), get({ host: 'b.example:8443' })]);
  expect(addressIn(first)).toBe('location.protocol+"//a.example/embed/"');
  expect(addressIn(second)).toBe('location.protocol+"//b.example:8443/embed/"');
  expect(addressIn(await get({ host: 'a.example', 'x-forwarded-proto': 'https' }))).toBe('"https://a.example/embed/"');

  const cached = { 'if-none-match': first.headers.etag };
  expect((await get({ host: 'a.example', ...cached })).statusCode).toBe(304);
  expect((await get({ host: 'b.example:8443', ...cached })).body).toBe(second.body);
});

test('no address is guessed from a Host that cannot be public, or for an old browser', async () => {
  const get = await published();
  const stored = (await get({ 'sec-fetch-dest': 'script' })).body;
  const hosts = ['backend', 'a.example"+alert(1)+"', 'a.example/path', 'a.example:99999'];
  for (const host of hosts) expect((await get({ host })).body).toBe(stored);
  expect((await get({ host: '10.0.0.5:4202', referer: 'https://shop.example/' })).body).toBe(stored);
});
