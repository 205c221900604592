import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { field, formOf } from '../../../../test/support/widgets';
import { newSqlite, startServer, tempDir } from '../../testing';
import { S3Storage } from './S3Storage';

const content = randomBytes(3 * 2 ** 20);
const path = join(tempDir(), 'file');
writeFileSync(path, content);

/** The bucket does each of these in turn, and then goes on with the last. */
let script: RequestListener[];
let calls: string[];
let url: string;
const bucket = createServer((request, response) => {
  calls.push(request.method);
  (script.length > 1 ? script.shift() : script[0])(request, response);
});

const silent: RequestListener = () => {};
const reset: RequestListener = ({ socket }) => socket.resetAndDestroy();
const answer =
  (status: number, xml = '', headers = {}): RequestListener =>
  (request, response) =>
    request.resume().on('end', () => response.writeHead(status, headers).end(xml));
const refuse = (status: number, code: string, headers = {}) =>
  answer(status, `<Error><Code>${code}</Code></Error>`, headers);

const storage = (silenceMs?: number) =>
  new S3Storage({ url, region: 'us-east-1', accessKeyId: 'id', secretAccessKey: 'secret' }, silenceMs);

beforeAll(async () => {
  await once(bucket.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${(bucket.address() as AddressInfo).port}/leads`;
});
beforeEach(() => void (calls = []));
afterAll(() => bucket.close().closeAllConnections());

test('a silent bucket ends each call with a time-out, also in the middle of a file', async () => {
  script = [silent];
  const s3 = storage(300);
  const results = await Promise.allSettled([s3.put('a', path), s3.get('a'), s3.delete('a')]);
  expect(results.map((result) => result.status === 'rejected' && result.reason.message)).toEqual(
    ['PUT', 'GET', 'DELETE'].map((method) => `S3 did not answer ${method} within 0.3 seconds.`),
  );
  script = [(_, response) => response.writeHead(200, { 'content-length': 100 }).write('half')];
  await expect(s3.get('a').then(buffer)).rejects.toThrow('Timeout');
});

test('after a reset or a 503 the whole file is sent again, three times at most', async () => {
  let received: Buffer;
  const keep: RequestListener = async (request, response) => {
    received = await buffer(request);
    response.end();
  };
  script = [reset, refuse(503, 'SlowDown'), keep];
  await storage().put('a', path);
  expect(received.equals(content)).toBe(true);

  script = [reset, answer(200, 'here')];
  expect(String(await buffer(await storage().get('a')))).toBe('here');
  [script, calls] = [[reset], []];
  await expect(storage().delete('a')).rejects.toThrow('The connection to S3 failed during DELETE');
  expect(calls).toHaveLength(3);
});

test('"Access denied" means a missing key only when reading, and a wrong key never does', async () => {
  script = [refuse(403, 'AccessDenied')];
  expect(await storage().get('a')).toBeUndefined();
  await expect(storage().put('a', path)).rejects.toThrow('403 AccessDenied');
  await expect(storage().delete('a')).rejects.toThrow('403 AccessDenied');
  script = [refuse(403, 'SignatureDoesNotMatch')];
  await expect(storage().get('a')).rejects.toThrow('403 SignatureDoesNotMatch. Check the access key');
});

test.each([
  [refuse(301, 'PermanentRedirect', { 'x-amz-bucket-region': 'eu-west-1' }), 'POPSMITH_S3_REGION to eu-west-1'],
  [answer(400, '<Code>AuthorizationHeaderMalformed</Code><Region>eu-west-1</Region>'), 'in the region eu-west-1'],
  [refuse(307, 'TemporaryRedirect', { location: '/elsewhere' }), 'A redirect is not followed'],
])('a bucket in another region is named, and not followed (%#)', async (redirect, message) => {
  script = [redirect];
  await expect(storage().put('a', path)).rejects.toThrow(message);
  expect(calls).toEqual(['PUT']);
});

test('the admin is told the cause and a visitor is not; health knows, and leads go on', async () => {
  const env = { POPSMITH_S3_URL: url, POPSMITH_S3_ACCESS_KEY_ID: 'id', POPSMITH_S3_SECRET_ACCESS_KEY: 'secret' };
  const server = await startServer(await newSqlite(), { env });
  const id = await server.publish(formOf([field('email'), field('cv', {}, { component: 'SysFileUploadComponent' })]));
  const health = async () => (await server.app.inject('/healthz/full')).json();
  const moved = refuse(301, 'PermanentRedirect', { 'x-amz-bucket-region': 'eu-west-1' });

  script = [moved];
  expect(await server.upload(id, 'cv', 'a.txt', 'Hello')).toMatchObject([
    { status: 503, detail: 'File storage is not available. Please try again.' },
  ]);
  expect(await health()).toMatchObject({ status: 'degraded', checks: { files: 'failing' } });
  expect((await server.submit(id, { email: 'ana@example.com' })).statusCode).toBe(201);

  script = [answer(200)];
  const cv = (await server.upload(id, 'cv', 'a.txt', 'Hello')) as { id: string }[];
  await server.submit(id, { cv });
  expect(await health()).toMatchObject({ checks: { files: 'ok' } });
  const download = async () => (await server.request('GET', `/api/widgets/${id}/uploads/${cv[0].id}`)).json();
  script = [moved];
  expect(await download()).toMatchObject({ status: 503, detail: expect.stringContaining('eu-west-1') });
  script = [refuse(403, 'AccessDenied')];
  expect(await download()).toMatchObject({ status: 404 });
});
