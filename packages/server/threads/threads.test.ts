import { WidgetFormatError } from '@claspo/common/document/WidgetFormatError';
import { threadId } from 'node:worker_threads';
import { lasting, Threads } from '.';
import { field, formOf } from '../../../test/support/widgets';
import { HttpError } from '../http/HttpError';
import { newSqlite, startServer, testBuild } from '../testing';
import { echoing, failing, hoarding, recognising, spinning } from '../testing/sampleJobs';

describe.each([1, 0])('with %i workers', (count) => {
  const threads = new Threads(count);
  afterAll(() => threads.close());

  test('a job gets and gives copies, in which a Buffer is a Buffer', async () => {
    const sent = { bytes: Buffer.from('abc'), list: [1, undefined] };
    const answer = await threads.run(echoing, sent);
    expect(answer.value).toEqual(sent);
    expect(answer.value).not.toBe(sent);
    expect(Buffer.isBuffer((answer.value as typeof sent).bytes)).toBe(true);
    expect(answer.threadId === threadId).toBe(count === 0);
  });

  test('errors arrive whole', async () => {
    const errorOf = (kind: 'http' | 'format' | 'type') => threads.run(failing, kind).catch((error: unknown) => error);
    const [http, format, type] = [await errorOf('http'), await errorOf('format'), await errorOf('type')];
    expect(http).toBeInstanceOf(HttpError);
    expect(http).toMatchObject({
      statusCode: 422,
      message: 'Not like this.',
      extra: { problems: [{ message: 'One' }] },
    });
    expect(format).toBeInstanceOf(WidgetFormatError);
    expect(format).toMatchObject({ limit: 'documentDepth', problems: [{ message: 'Too deep' }] });
    expect(type).toMatchObject({ name: 'TypeError', message: 'A bug', stack: expect.stringContaining('sampleJobs') });
  });

  test('a lasting argument is read once', async () => {
    const [plain, kept] = [{}, lasting({})];
    const answers = [];
    for (const value of [plain, plain, kept, kept]) answers.push(await threads.run(recognising, value));
    expect(answers).toEqual([false, false, false, true]);
  });
});

test('a job that needs too much memory is refused, and the one behind it runs', async () => {
  const threads = new Threads(1, { jobMegabytes: 64 });
  const [greedy, next] = [threads.run(hoarding), threads.run(echoing, 1)];
  await expect(greedy).rejects.toMatchObject({
    statusCode: 413,
    message: expect.stringMatching(/^Hoarding needs more memory .* 64 MB \(jobMegabytes\)/),
  });
  expect((await next).value).toBe(1);
  await threads.close();
});

test('a job that never ends is stopped, and too many behind it are refused', async () => {
  const threads = new Threads(1, { jobSeconds: 0.2, waitingJobs: 1 });
  const limits = await Promise.all(
    [1, 2, 3].map(() => threads.run(spinning).catch((error: HttpError) => error.extra.limit)),
  );
  expect(limits).toEqual(['jobSeconds', 'jobSeconds', 'waitingJobs']);
  await threads.close();
});

test('a server publishes on a worker, with the build that it has at that moment', async () => {
  const server = await startServer(await newSqlite(), { env: { POPSMITH_THREADS: '1' } });
  const id = await server.publish(formOf([field('email')]));
  server.build = testBuild({
    runtime: { ...server.build.runtime, core: { code: '()=>"Of the second build"', files: [] } },
  });
  await server.republish(id, formOf([field('email', { required: true })]));
  expect((await server.app.inject(`/embed/${id}.js`)).body).toContain('Of the second build');

  const broken = await server.create(formOf([field('email', { validator: 'NO_SUCH' })]));
  const refusal = await server.request('POST', `/api/widgets/${broken}/publish`);
  expect([refusal.statusCode, refusal.json().problems]).toEqual([422, [expect.objectContaining({ nodeId: 'email' })]]);
});
