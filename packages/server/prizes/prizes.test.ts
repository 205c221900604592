import { pickByWeight } from '@claspo/common/prizes/pickByWeight';
import { range } from '@claspo/common/utils/range';
import { solveChallenge } from 'altcha-lib/v1';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { button, field, formOf, node, text, view, widgetOf } from '../../../test/support/widgets';
import { backup } from '../backup/backup';
import { restore } from '../backup/restore';
import { mappedValues } from '../destinations/leadValues';
import { VISITOR_MAILS } from '../mail/queueVisitorMail';
import { readSettings } from '../setup/settings';
import * as trips from '../storage/trips';
import { component, describeOnEachDatabase, newSqlite, startServer, tempDir, type TestServer } from '../testing';
import { deliveryOf, mailBuild } from '../testing/mail';
import { Mailbox } from '../testing/Mailbox';
import { Receiver } from '../testing/Receiver';
import { member } from '../testing/team';

jest.mock('../team/passwordCost', () => ({ PASSWORD_COST: { N: 16, r: 8, p: 1 } }));
jest.mock('altcha-lib/v1', () => {
  const real = jest.requireActual('altcha-lib/v1');
  return { ...real, createChallenge: (options) => real.createChallenge({ ...options, maxnumber: 50 }) };
});
jest.mock('../storage/trips', () => {
  const actual = jest.requireActual('../storage/trips');
  return { ...actual, inOneTrip: jest.fn(actual.inOneTrip) };
});

const build = mailBuild();
build.components.Game = component(
  { name: 'Game', componentType: 'GAME' },
  { part: { code: '()=>"prizesChanged prizeDrawn"', files: [] } },
);
build.runtime.prizes = { code: '()=>"the part for prizes"', files: [] };

const form = (rest = {}) => formOf([node('Game'), field('email')], rest);
const coupon = (rest = {}) => ({ id: 'ten', label: '10% off', weight: 1, ...rest });
const someone = () => ({ email: `${randomUUID()}@example.com` });

function helpersOf(server: TestServer) {
  const put = (id: string, ...prizes: object[]) => server.request('PUT', `/api/widgets/${id}/prizes`, { prizes });
  return {
    put,
    pool: async (id: string) => (await server.json('GET', `/api/widgets/${id}/prizes`)).prizes,
    play: async (id: string, data: object = someone(), rest = {}) => (await server.submit(id, data, rest)).json(),
    async withPool(widget: object, ...prizes: object[]) {
      const id = await server.publish(widget);
      expect((await put(id, ...prizes)).statusCode).toBe(200);
      return id;
    },
    addCodes: (id: string, prize: string, sheet: string) =>
      server.request('POST', `/api/widgets/${id}/prizes/${prize}/codes`, sheet, { 'content-type': 'text/csv' }),
  };
}

test('each item gets the share of the rolls that its weight says', () => {
  const items = [0, 1, 0, 6, 3, 0].map((weight) => ({ weight }));
  const picked = range(1000).map((step) => pickByWeight(items, step / 1000));
  expect(items.map((item) => picked.filter((one) => one === item).length)).toEqual([0, 100, 0, 600, 300, 0]);
  expect(pickByWeight([{ weight: 0 }], 0)).toBeUndefined();
});

describeOnEachDatabase('prizes', (newDatabase) => {
  let server: TestServer;
  let put, pool, play, withPool, addCodes;
  beforeAll(async () => {
    server = await startServer(await newDatabase(), { build });
    ({ put, pool, play, withPool, addCodes } = helpersOf(server));
  });

  test('codes go out in order and once, and the lead is stored when all are gone', async () => {
    const id = await withPool(form(), coupon({ codes: ['007', ' B-2 ', 'b-2', '', 'C-3'] }));
    const first = await play(id);
    expect(first).toEqual({ id: first.id, draw: 'won', prize: { id: 'ten', label: '10% off', code: '007' } });
    const rest = await Promise.all(range(4).map(() => play(id)));
    expect(rest.map(({ draw, prize }) => prize?.code ?? draw).sort()).toEqual(['B-2', 'C-3', 'allGone', 'allGone']);
    expect(await server.leads(id)).toHaveLength(5);
    expect(await server.leads(id, 'won=true')).toHaveLength(3);
    expect(await server.leads(id, 'q=007+off')).toMatchObject([first]);
    expect(await pool(id)).toMatchObject([{ given: 3, left: 0, supply: 'out' }]);
    const csv = (await server.request('GET', `/api/widgets/${id}/submissions.csv`)).body;
    expect(csv).toMatch(/draw,prize,prizeCode,prizeId\r\n.*,won,10% off,'007,ten\r\n/);
  });

  test('a prize that runs out leaves the draw, and a blank wins nothing', async () => {
    const blank = { id: 'none', label: 'Try again', weight: 1e-9, noPrize: true };
    const id = await withPool(
      form(),
      coupon({ weight: 1e9, stock: 2, code: 'TEN' }),
      blank,
      coupon({ id: 'x', weight: 0 }),
    );
    const answers = await Promise.all(range(5).map(() => play(id)));
    expect(answers.map(({ draw, prize }) => `${draw} ${prize.id} ${prize.code}`).sort()).toEqual([
      ...Array(3).fill('noPrize none undefined'),
      ...Array(2).fill('won ten TEN'),
    ]);
  });

  test('no change of the pool brings back a code or stock that has been given', async () => {
    const id = await withPool(form(), coupon({ codes: ['A1', 'A2', 'A3'], stock: 2 }));
    await play(id);
    await put(id, coupon({ codes: ['A1', 'A2', 'A3'], stock: 2 }));
    expect(await pool(id)).toMatchObject([{ given: 1, codesLeft: 2, left: 1 }]);
    await put(id, coupon({ label: 'Renamed', stock: 2 }));
    expect(await pool(id)).toMatchObject([{ label: 'Renamed', codeKind: 'list', codesLeft: 2 }]);
    await put(id, coupon({ weight: 0 }), coupon({ id: 'other', codes: ['a1', 'A3'] }));
    expect(await pool(id)).toMatchObject([{ codesLeft: 1 }, { codesLeft: 1 }]);
    expect([(await play(id)).prize.code, (await play(id)).draw]).toEqual(['A3', 'allGone']);
    expect((await addCodes(id, 'other', 'A1\nA2\nA3\nA4')).json()).toMatchObject({
      added: 1,
      given: 2,
      inOtherPrize: 1,
    });
    await put(id, coupon({ codes: ['A9'] }));
    expect((await play(id)).prize.code).toBe('A9');
    await put(id);
    expect(await play(id)).toEqual({ id: expect.any(String) });
    await put(id, coupon({ stock: 2 }));
    expect(await pool(id)).toMatchObject([{ codeKind: 'none', given: 2, left: 0 }]);
  });

  test('a bad pool is refused with its cause, and changes nothing', async () => {
    const id = await withPool(form(), coupon({ codes: ['KEPT'] }));
    const before = await pool(id);
    for (const [prizes, cause] of [
      [[coupon({ codes: ['X'] }), coupon({ id: 'b', codes: ['x'] })], /belongs to one prize/],
      [[coupon(), coupon({ id: 'b', code: 'kept' })], /belongs to one prize/],
      [[coupon({ code: 'X', codes: ['Y'] })], /both "code" and "codes"/],
      [[coupon({ noPrize: true, code: 'X' })], /cannot have a code/],
      [[coupon({ codes: [123] })], /leading zeros/],
      [[coupon({ codes: ['A\nB'] })], /Code 1 of/],
      [[coupon(), coupon()], /Two prizes have the id/],
      [[coupon({ weight: -1 })], /weight/],
      [[coupon({ label: ' ' })], /label/],
    ] as const) {
      const answer = await put(id, ...prizes);
      expect([answer.statusCode >= 400, answer.json().detail]).toEqual([true, expect.stringMatching(cause)]);
    }
    expect(await pool(id)).toEqual(before);
    expect((await put('nobody', coupon())).statusCode).toBe(404);
  });

  test('a retry gets its prize, and nobody else does', async () => {
    const id = await withPool(form(), coupon({ codes: ['R1', 'R2', 'R3'] }));
    const ana = { email: 'Ana.B@bücher.example' };
    const [first, twin] = await Promise.all(range(2).map(() => play(id, ana, { submissionId: '1' })));
    expect([twin, await play(id, ana, { submissionId: '1' }), first.prize.code]).toEqual([first, first, 'R1']);
    const refused = { id: expect.any(String), draw: 'alreadyPlayed' };
    expect(await play(id, someone(), { submissionId: '1' })).toEqual(refused);
    for (const email of ['ANA.b@BÜCHER.example', 'ana.b+again@xn--bcher-kva.example'])
      expect(await play(id, { email })).toEqual(refused);

    const keys = { submissionId: '2', secret: randomUUID() };
    const bo = await play(id, { email: 'b.o@gmail.com' }, keys);
    expect(await play(id, { email: 'b.o@gmail.com' }, keys)).toEqual(bo);
    expect(await play(id, { email: 'b.o@gmail.com' }, { submissionId: '2' })).toEqual(refused);
    expect(await play(id, { email: 'bo@googlemail.com' })).toEqual(refused);

    await server.json('DELETE', `/api/widgets/${id}/submissions?email=b.o@gmail.com`);
    expect((await play(id, { email: 'b.o@gmail.com' })).prize.code).toBe('R3');
  });

  test('a phone number plays once, a missing address not at all, and a form without one every time', async () => {
    const id = await withPool(formOf([field('email'), field('phone')]), coupon());
    const draws = [];
    for (const data of [{}, { phone: '+49 30 123456' }, { phone: '0049 (30) 123-456' }])
      draws.push((await play(id, data)).draw);
    const open = await withPool(formOf([field('name')]), coupon());
    for (const name of ['Ana', 'Ana']) draws.push((await play(open, { name })).draw);
    expect(draws).toEqual(['noAddress', 'won', 'alreadyPlayed', 'won', 'won']);
  });

  test('a lead that grows draws once, at the step that brings its address', async () => {
    const step = (name: string, next: number) =>
      view([field(name), button('Next', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: next })]);
    const widget = widgetOf([step('name', 1), step('email', 2), view([text('Thanks')])]);
    const id = await withPool(widget, coupon({ codes: ['S1', 'S2'] }));
    const keys = { submissionId: randomUUID(), secret: randomUUID(), isOpen: true };
    const send = (number: number, email?: string, rest = {}) =>
      play(id, { name: 'Ana', email }, { ...keys, step: number, ...rest });
    expect((await send(1)).draw).toBe('noAddress');
    const won = await send(2, 'ana@exmaple.com');
    expect(won.prize.code).toBe('S1');
    expect([await send(3, 'ana@example.com'), await send(3, 'ana@example.com', { isOpen: false })]).toEqual([won, won]);
    expect((await play(id, { email: 'ana@example.com' })).draw).toBe('alreadyPlayed');
    expect(await server.leads(id, 'q=s1')).toMatchObject([{ email: 'ana@example.com', prize: won.prize }]);
    expect(await pool(id)).toMatchObject([{ given: 1 }]);
  });

  test('a widget without a pool takes no further trip', async () => {
    const tripsOf = async (id: string) => {
      jest.mocked(trips.inOneTrip).mockClear();
      await play(id);
      return jest.mocked(trips.inOneTrip).mock.calls.length;
    };
    expect([await tripsOf(await server.publish(form())), await tripsOf(await withPool(form(), coupon()))]).toEqual([
      2, 4,
    ]);
  });

  test('a copy has the prizes and none of the codes, and a backup remembers what was given', async () => {
    const id = await withPool(form(), coupon({ weight: 7, codes: ['D1', 'D2'] }));
    const ana = someone();
    await play(id, ana);
    const copy = (await server.json('POST', `/api/widgets/${id}/duplicate`)).id;
    expect(await pool(copy)).toMatchObject([{ weight: 7, codeKind: 'list', codesLeft: 0, given: 0 }]);
    expect((await addCodes(copy, 'ten', 'D1\nD2\nD3')).json()).toMatchObject({ added: 1, inOtherWidget: 2 });
    await server.json('DELETE', `/api/widgets/${copy}`);

    const [file, database] = [join(tempDir(), 'backup.tgz'), await newSqlite()];
    await backup(server.settings, file);
    await restore(readSettings(database.env, '/'), file);
    const restored = helpersOf(await startServer(database, { build }));
    expect([(await restored.play(id, ana)).draw, (await restored.play(id)).prize.code]).toEqual([
      'alreadyPlayed',
      'D2',
    ]);
  });
});

describe('around the draw', () => {
  const mailbox = new Mailbox();
  const receiver = new Receiver();
  let server: TestServer;
  let put, pool, play, withPool;
  beforeAll(async () => {
    await Promise.all([mailbox.start(), receiver.start()]);
    server = await startServer(await newSqlite(), {
      build,
      env: { ...mailbox.env, PUBLIC_URL: 'https://forms.example' },
    });
    ({ put, pool, play, withPool } = helpersOf(server));
  });
  afterAll(() => Promise.all([mailbox.stop(), receiver.stop()]));

  const asVisitor = async (url: string) => (await server.app.inject(url)).body;
  const publish = async (id: string) =>
    (await server.json('POST', `/api/widgets/${id}/publish`)).warnings.map(({ code }) => code);

  test('only labels leave the server, and only a widget that shows a prize gets the part', async () => {
    const id = await server.create(form());
    await put(id, coupon({ weight: 31337, stock: 42424, code: 'SECRET-1' }), coupon({ id: 'b', codes: ['SECRET-2'] }));
    const { release } = await server.json('POST', `/api/widgets/${id}/publish`);
    const exported = await server.json('GET', `/api/widgets/${id}`);
    for (const body of [
      await asVisitor(`/embed/${id}.js`),
      await asVisitor(`/api/public/widgets/${id}/prizes`),
      JSON.stringify(exported),
      JSON.stringify(await server.json('GET', `/api/widgets/${id}/releases/${release}`)),
    ]) {
      expect(body).toContain('10% off');
      expect(body).not.toMatch(/SECRET|31337|42424|weight/);
    }
    expect(await pool(await server.create(exported))).toMatchObject([{ label: '10% off', weight: 0 }, { weight: 0 }]);

    const scripts = [form(), formOf([text('{{prize.<b>code</b>}}')]), formOf([field('email')])].map(async (widget) =>
      asVisitor(`/embed/${await withPool(widget, coupon())}.js`),
    );
    expect((await Promise.all(scripts)).map((script) => script.includes('the part for prizes'))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('a label is translated by sheet, until the prize becomes another', async () => {
    const id = await withPool(form({ translations: { de: {} } }), coupon());
    const path = `/api/widgets/${id}/translations.csv`;
    expect((await server.request('GET', path)).body).toContain('"shared:prizes,ten,label",10% off,');
    const sheet = 'key,de\n"shared:prizes,ten,label",10 % Rabatt';
    expect((await server.request('PUT', path, sheet, { 'content-type': 'text/csv' })).statusCode).toBe(200);
    await publish(id);
    const labels = async () => [
      (await play(id, someone(), { language: 'de' })).prize.label,
      JSON.parse(await asVisitor(`/api/public/widgets/${id}/prizes?language=de`)).prizes[0].label,
    ];
    expect(await labels()).toEqual(['10 % Rabatt', '10 % Rabatt']);
    await put(id, coupon({ label: '5% off' }));
    expect(await labels()).toEqual(['5% off', '5% off']);
  });

  test('publishing warns, and a template brings its pool without codes', async () => {
    const id = await server.create(formOf([node('Game'), field('name')]));
    expect(await publish(id)).toEqual(['NO_PRIZES', 'PRIZES_WITHOUT_ADDRESS']);
    const started = await server.create(form({ startingPrizes: [coupon({ weight: 3, code: 'SAVE10' })] }));
    expect([await pool(started), await publish(started)]).toMatchObject([[{ weight: 3, codeKind: 'none' }], []]);
    await put(started, coupon({ codes: [] }));
    expect(await publish(started)).toEqual(['NO_PRIZE_LEFT']);
    await put(started, coupon({ codes: [] }), coupon({ id: 'b' }));
    expect(await publish(started)).toEqual(['PRIZE_OUT']);
    expect((await server.request('POST', '/api/widgets', form({ startingPrizes: [{ id: 'a' }] }))).statusCode).toBe(
      400,
    );
  });

  test('a viewer sees what is left and no unused code, and an editor downloads generated ones', async () => {
    const id = await withPool(form(), coupon({ code: 'FIXED' }), coupon({ id: 'list' }));
    const codes = `/api/widgets/${id}/prizes/list/codes`;
    expect(await server.json('POST', `${codes}/generate`, { count: 300, prefix: 'WIN-' })).toMatchObject({
      added: 300,
    });
    const lines = (await server.request('GET', `${codes}.csv`)).body.match(/^WIN-[A-Z][A-Z2-9]{7},unused/gm);
    expect(new Set(lines).size).toBe(300);
    const viewer = await member(server, 'viewer');
    const seen = (await viewer.request('GET', `/api/widgets/${id}/prizes`)).body;
    expect([seen.includes('"codesLeft":300'), seen.includes('FIXED')]).toEqual([true, false]);
    expect(await Promise.all([`${codes}.csv`, `${codes}.xlsx`].map((url) => viewer.status('GET', url)))).toEqual([
      403, 403,
    ]);
  });

  test('the variants of a test draw from one pool', async () => {
    const id = await withPool(form(), coupon({ codes: ['V1', 'V2'] }));
    await server.json('POST', `/api/widgets/${id}/variants`, {});
    await server.json('POST', `/api/widgets/${id}/tests`, {});
    const [a, b] = (await server.json('GET', `/api/widgets/${id}/publication`)).split.variants;
    expect(await asVisitor(`/embed/${id}/${b.release}/start.js`)).toContain('10% off');
    const ana = someone();
    const answers = [];
    for (const [data, { release }] of [
      [ana, a],
      [ana, b],
      [someone(), b],
    ])
      answers.push(await play(id, data, { release }));
    expect(answers.map(({ draw, prize }) => prize?.code ?? draw)).toEqual(['V1', 'alreadyPlayed', 'V2']);
  });

  test('the welcome has the winner’s code, the stand-in when all are gone, and neither for a second try', async () => {
    const promo = node('SysPromoCodeComponent', { content: { text: '{{prize.code}}', fallback: 'SORRY5' } });
    const welcome = { enabled: true, text: 'You get {{prize.label|our thanks}}.' };
    const id = await withPool(formOf([field('email'), promo], { mail: { welcome } }), coupon({ codes: ['W1'] }));
    const mails = [];
    for (const email of ['ana@example.com', 'ana+2@example.com', 'bo@example.com']) {
      const { challenge, salt, signature, maxnumber } = (await play(id, { email })).challenge;
      const { number } = await solveChallenge(challenge, salt, 'SHA-256', maxnumber).promise;
      await play(id, { email }, { proof: { challenge, salt, signature, number } });
      mails.push((await mailbox.waitFor(email)).text.trim());
    }
    expect(mails).toEqual([
      'You get 10% off.\n\n10% off · Your code: W1',
      'You get our thanks.',
      'You get our thanks.\n\nYour code: SORRY5',
    ]);
  });

  test('a welcome that is written for winners is not sent with holes in it', async () => {
    const welcome = { enabled: true, text: 'Use {{prize.code}} at checkout.' };
    const id = await withPool(formOf([field('email')], { mail: { welcome } }), coupon({ codes: ['H1'] }));
    const deliveries = [];
    for (const email of ['first@example.com', 'late@example.com']) {
      const { challenge, salt, signature, maxnumber } = (await play(id, { email })).challenge;
      const { number } = await solveChallenge(challenge, salt, 'SHA-256', maxnumber).promise;
      const lead = await play(id, { email }, { proof: { challenge, salt, signature, number } });
      deliveries.push(await deliveryOf(server, [id, lead.id], VISITOR_MAILS.welcome.type));
    }
    expect(deliveries.map(({ status }) => status)).toEqual(['delivered', 'skipped']);
    expect(JSON.stringify(deliveries[1])).toContain('won nothing');
  });

  test('the prize reaches mail and destinations, and the owner is warned at a fifth and at the end', async () => {
    await member(server, 'owner');
    const id = await withPool(form({ name: 'Spring' }), coupon({ codes: range(10).map((index) => `M-${index}`) }));
    const add = (destination: object) => server.json('POST', `/api/widgets/${id}/destinations`, destination);
    await add({ type: 'email', settings: { to: ['sales@shop.example'] } });
    await add({ type: 'webhook', settings: { url: receiver.url } });
    const { prize, id: leadId } = await play(id);
    expect((await mailbox.waitFor('sales@shop.example')).text).toContain('Prize: 10% off\nPrize code: M-0');
    await deliveryOf(server, [id, leadId], 'webhook');
    expect(JSON.parse(receiver.calls[0].body).data.prize).toEqual(prize);

    const mapping = { CODE: '$prize.code', WON: 'prize.label' };
    expect(mappedValues(mapping, (await server.leads(id))[0], { name: '' })).toEqual({ CODE: 'M-0', WON: '10% off' });

    const alerts = async () =>
      (await server.json('GET', '/api/prize-alerts')).items.filter(({ widgetId }) => widgetId === id);
    await Promise.all(range(6).map(() => play(id)));
    expect(await alerts()).toEqual([]);
    await play(id);
    expect((await mailbox.waitFor('owner@team.example')).text).toMatch(
      /running low[^]*10% off: 2 left, 8 won[^]*#prizes/,
    );
    expect(await alerts()).toMatchObject([{ prizes: [{ left: 2, supply: 'low' }] }]);
    await Promise.all(range(3).map(() => play(id)));
    expect((await mailbox.waitFor('owner@team.example', 2)).subject).toBe('All prizes are gone in Spring');
    await put(id, coupon({ codes: ['N-1', 'N-2'] }));
    expect(await alerts()).toEqual([]);
  });
});
