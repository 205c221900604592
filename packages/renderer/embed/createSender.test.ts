import fc from 'fast-check';
import { createSender } from './createSender';

type Fault = 'none' | 'unreachable' | 'reply-lost' | 'silent' | { status: number; body?: object };

/** A page, its storage, and a server that keeps the highest step of each id. `faults` spoil the next requests. */
function setUp(...faults: Fault[]) {
  const leads = new Map<string, string>();
  const steps = new Map<string, { secret: string; step: number }>();
  const values = new Map<string, unknown>();
  const storage = { get: (key) => values.get(key), set: (key, value) => void values.set(key, value) };
  const announced: string[] = [];
  const reply = (status: number, body?: object) => ({ status, ok: status < 300, json: async () => body });
  const fetch = jest.fn(async (_, { body, signal }) => {
    const fault = faults.shift() ?? 'none';
    if (fault === 'silent') await new Promise((_, reject) => signal.addEventListener('abort', reject));
    if (fault === 'unreachable') throw new TypeError('Failed to fetch');
    if (typeof fault === 'object') return reply(fault.status, fault.body);
    const { submissionId, secret, step, data } = JSON.parse(body);
    const known = steps.get(submissionId);
    if (!known || (known.secret === secret && known.step < step)) {
      leads.set(submissionId, data.name);
      steps.set(submissionId, { secret, step });
    }
    if (fault === 'reply-lost') throw new TypeError('Failed to fetch');
    return reply(known ? 200 : 201, { id: submissionId });
  });
  globalThis.fetch = fetch;
  let sender;
  const loadPage = () => {
    jest.clearAllTimers();
    sender = createSender('/submissions', storage, ({ data }) => announced.push(data.name));
    return (name: string, rest = {}) =>
      sender.send({ release: 'r', language: 'en', today: '2031-03-01', data: { name }, ...rest });
  };
  return {
    send: loadPage(),
    resume: () => sender.resume(),
    loadPage,
    fetch,
    announced,
    values,
    stored: () => [...leads.values()],
  };
}

const listen = jest.spyOn(window, 'addEventListener').mockImplementation();
const wait = (seconds: number) => jest.advanceTimersByTimeAsync(seconds * 1000);
beforeEach(() => jest.useFakeTimers());

test('the same answers again are one lead, until the form starts afresh', async () => {
  const { send, resume, stored, announced } = setUp();
  expect([await send('Ada'), await send('Ada')]).toEqual([{ status: 'stored' }, { status: 'stored' }]);
  expect([stored(), announced]).toEqual([['Ada'], ['Ada']]);
  expect(resume()).toBeUndefined();
  await send('Ada');
  await send('Bo');
  expect(stored()).toEqual(['Ada', 'Ada', 'Bo']);
});

test.each<Fault>(['unreachable', 'reply-lost', { status: 502 }, { status: 408 }, { status: 200 }])(
  'after %j it claims nothing, retries by itself, and announces the lead once',
  async (fault) => {
    const { send, stored, announced, values } = setUp(fault);
    expect(await send('Ada')).toMatchObject({ status: 'failed' });
    expect(announced).toEqual([]);
    await wait(10);
    expect(stored()).toEqual(['Ada']);
    expect(await send('Ada')).toEqual({ status: 'stored' });
    expect([stored(), announced, values.get('outbox')]).toEqual([['Ada'], ['Ada'], undefined]);
  },
);

test('it retries as soon as the browser is online again', async () => {
  const { send, stored } = setUp('unreachable');
  await send('Ada');
  listen.mock.calls.findLast(([type]) => type === 'online')![1]();
  await wait(0);
  expect(stored()).toEqual(['Ada']);
});

test('a server that never answers times out', async () => {
  const sending = setUp('silent').send('Ada');
  await wait(15);
  expect(await sending).toMatchObject({ status: 'failed' });
});

test('a rate limit is named, and waited out', async () => {
  const { send, stored } = setUp({ status: 429 });
  expect(await send('Ada')).toMatchObject({ status: 'failed', errorKey: 'RATE_LIMITED' });
  await wait(59);
  expect(stored()).toEqual([]);
  await wait(1);
  expect(stored()).toEqual(['Ada']);
});

test.each([
  [{ status: 422, body: { status: 422, errors: { name: 'REQUIRED' } } }, 'invalid'],
  [{ status: 413 }, 'failed'],
])('the refusal %j is not retried', async (fault, status) => {
  const { send, fetch, loadPage } = setUp(fault);
  expect(await send('Ada')).toMatchObject({ status });
  await wait(600);
  loadPage();
  expect(fetch).toHaveBeenCalledTimes(1);
});

test('edited answers replace a lead that never arrived', async () => {
  const { send, stored } = setUp('unreachable', 'unreachable');
  await send('Adq');
  await send('Ada');
  await wait(60);
  await send('Ada');
  expect(stored()).toEqual(['Ada']);
});

test('a correction after a lost reply lands in the same lead, also once the retry has got through', async () => {
  const { send, stored } = setUp('reply-lost', 'reply-lost');
  await send('Adq');
  await send('Adw');
  await wait(60);
  await send('Ada');
  expect(stored()).toEqual(['Ada']);
});

test('an open lead takes further steps, also after one was refused, until its last', async () => {
  const { send, stored } = setUp('none', { status: 422, body: { errors: { name: 'INVALID' } } });
  await send('Ada', { isOpen: true });
  await send('Ada ?');
  await send('Ada Byron');
  await send('Bo');
  expect(stored()).toEqual(['Ada Byron', 'Bo']);
});

test('an empty form goes on with an open lead only where its answers are the same', async () => {
  const { send, resume, stored } = setUp();
  for (const name of ['Ada', 'Bo', 'Bo']) {
    resume();
    await send(name, { isOpen: true });
  }
  await send('Bo Lee');
  expect(stored()).toEqual(['Ada', 'Bo Lee']);
});

test.each([
  ['2031-03-01', ['Bo']],
  ['2031-03-02', ['Ada', 'Bo']],
])('on %s, edits to answers that came back after a reload leave %j', async (today, names) => {
  const page = setUp('unreachable', 'unreachable');
  await page.send('Ada');
  const send = page.loadPage();
  expect(page.resume()).toEqual({ name: 'Ada' });
  await send('Bo', { today });
  await wait(60);
  expect(page.stored().sort()).toEqual(names);
});

test('a parcel that 0.1.0 left goes out under its own id', async () => {
  const { values, loadPage, fetch } = setUp();
  const lead = { release: 'r', language: 'en', today: '2031-03-01', data: { name: 'Ada' } };
  values.set('outbox', [{ id: '1-2-3-4', lead }]);
  loadPage();
  await wait(0);
  expect(JSON.parse(fetch.mock.calls[0][1].body)).toEqual({ submissionId: '1-2-3-4', ...lead });
  expect(values.get('outbox')).toBeUndefined();
});

test('whatever fails, the last answers arrive, and no answers twice', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom<Fault>('unreachable', 'reply-lost', { status: 500 }), { maxLength: 6 }),
      fc.array(fc.constantFrom('retry', 'edit', 'reload', 'wait'), { maxLength: 6 }),
      async (faults, steps) => {
        const page = setUp(...faults);
        let { send } = page;
        let name = 'A';
        await send(name);
        for (const step of steps) {
          if (page.announced.includes(name)) break;
          if (step === 'reload') send = page.loadPage();
          else if (step !== 'wait') await send(step === 'edit' ? (name += 'a') : name);
          await wait(step === 'wait' ? 20 : 0);
        }
        await wait(3600);
        expect(page.stored()).toContain(name);
        expect(page.stored()).toEqual([...new Set(page.stored())]);
        expect(page.values.get('outbox')).toBeUndefined();
      },
    ),
    { seed: 7, numRuns: 150 },
  ));
