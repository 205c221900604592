import { randomUUID } from 'node:crypto';
import { button, field, formOf, text, view, widgetOf } from '../../../test/support/widgets';
import { newSqlite, startServer, type TestServer } from '../testing';
import { Mailbox } from '../testing/Mailbox';
import { deliveryOf, mailBuild } from '../testing/mail';

const PUBLIC_URL = 'https://pop.example/base';
const form = formOf([field('email'), field('note', {}, { content: { label: 'Your note & wish' } })], {
  name: 'Spring sale',
});
const wasTried = ({ attempts }) => attempts.length > 0;

let mailbox: Mailbox;
let server: TestServer;
const start = (database, env = {}) =>
  startServer(database, { env: { ...mailbox.env, PUBLIC_URL, ...env }, build: mailBuild() });

beforeAll(async () => {
  mailbox = await new Mailbox().start();
  server = await start(await newSqlite());
});
afterEach(() => Object.assign(mailbox, { refuseRecipient: () => undefined, refuseSender: () => undefined }));
afterAll(() => mailbox.stop());

async function withTeam(to: string[], on = server, widget: object = form) {
  const id = await on.publish(widget);
  const destination = await on.json('POST', `/api/widgets/${id}/destinations`, { type: 'email', settings: { to } });
  const submit = async (data = { email: 'ana@example.com' }, rest = {}) => [
    id,
    (await on.submit(id, data, rest)).json().id,
  ];
  return { id, submit, path: `/api/widgets/${id}/destinations/${destination.id}` };
}

test('the team gets labelled answers, the source and a link, and can reply to the visitor', async () => {
  const { id, submit } = await withTeam(['a@team.example', 'b@team.example']);
  const note = '<img src=x onerror=alert(1)>\r\nBcc: spy@evil.example';
  await submit(
    { email: 'Ana@example.com', note },
    { source: { page: 'https://shop.example/sale', utm: { campaign: 'spring' } } },
  );
  const mail = await mailbox.waitFor('a@team.example');
  expect(mail).toMatchObject({
    recipients: ['a@team.example', 'b@team.example'],
    subject: 'New lead from Spring sale: ana@example.com',
    from: { value: [{ name: 'Example Shop', address: 'hello@shop.example' }] },
    replyTo: { value: [{ address: 'ana@example.com' }] },
  });
  expect(mail.text).toContain('Your note & wish: <img src=x onerror=alert(1)>\n    Bcc: spy@evil.example');
  expect(mail.text).toContain('Page: https://shop.example/sale\nUTM campaign: spring');
  expect(mail.text).toContain(`${PUBLIC_URL}/widget.html?widget=${id}`);
  expect(mail.html).toContain('&#60;img src=x');
  expect(mail.html).not.toMatch(/<img|& wish/);
});

test('an answer that is not one address is in no header as one', async () => {
  const { submit } = await withTeam(['c@team.example']);
  await submit({ email: 'spy,=?utf-8?Q?=0D=0A?=@evil.example' });
  const mail = await mailbox.waitFor('c@team.example');
  expect([mail.recipients, mail.replyTo]).toEqual([['c@team.example'], undefined]);
  expect(mail.subject.replace('\u200b', '')).toContain('spy,=?utf-8?q?=0d=0a?=@evil.example');
});

test('two steps arrive once, and a later correction as an update', async () => {
  const next = (index) => button('Next', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: index });
  const steps = widgetOf([view([field('email'), next(1)]), view([field('phone'), next(2)]), view([text('Thanks')])]);
  const { submit } = await withTeam(['d@team.example'], server, steps);
  const keys = { submissionId: randomUUID(), secret: randomUUID() };
  await submit({ email: 'ana@example.com' }, { ...keys, step: 1, isOpen: true });
  const lead = await submit({ email: 'ana@example.com', phone: '555' }, { ...keys, step: 2 });
  await deliveryOf(server, lead, 'email');
  await submit({ email: 'ana@example.com', phone: '556' }, { ...keys, step: 3 });
  await mailbox.waitFor('d@team.example', 2);
  expect(mailbox.to('d@team.example').map(({ subject, text }) => [subject, /phone: (\d+)/.exec(text)?.[1]])).toEqual([
    ['New lead from Test: ana@example.com', '555'],
    ['Updated lead from Test: ana@example.com', '556'],
  ]);
});

test('a 4xx is tried again for that recipient alone, and a 5xx is final', async () => {
  const { submit, path } = await withTeam(['e@team.example', 'busy@team.example']);
  mailbox.refuseRecipient = (address) => (address.startsWith('busy') ? [451, 'Greylisted'] : undefined);
  const lead = await submit();
  const waiting = await deliveryOf(server, lead, 'email', wasTried);
  expect(waiting).toMatchObject({
    status: 'pending',
    reason: expect.stringMatching(/busy@team.example.*451 Greylisted/),
  });
  mailbox.refuseRecipient = () => undefined;
  await server.json('POST', `${path}/resume`);
  expect((await deliveryOf(server, lead, 'email')).status).toBe('delivered');
  expect([mailbox.to('e@team.example').length, mailbox.to('busy@team.example').length]).toEqual([1, 1]);

  await server.json('POST', `${path}/deliveries/${waiting.id}/redeliver`);
  expect(new Set(mailbox.to('e@team.example').map(({ messageId }) => messageId)).size).toBe(2);

  mailbox.refuseRecipient = () => [550, 'No such user'];
  const failed = await deliveryOf(server, await submit(), 'email');
  expect(failed).toMatchObject({
    status: 'failed',
    nextAttemptAt: null,
    reason: expect.stringContaining('550 No such user'),
  });
});

test('a refused sender pauses the destination, and its reason hides the password', async () => {
  const { submit, path } = await withTeam(['f@team.example']);
  mailbox.refuseSender = () => [553, `Not for ${mailbox.password}`];
  const waiting = await deliveryOf(server, await submit(), 'email', wasTried);
  expect(waiting).toMatchObject({
    status: 'pending',
    reason: expect.stringMatching(/POPSMITH_MAIL_FROM.*553 Not for •••$/),
  });
  expect((await server.json('GET', path)).state).toBe('paused');
});

test.each([
  ['no SMTP_URL', () => undefined, /no SMTP_URL/],
  ['a wrong password', () => `smtp://popsmith:wrong@127.0.0.1:${mailbox.port}`, /refused the sign-in/],
])('with %s leads wait, and leave at the next start that has it right', async (name, urlOf, reason) => {
  const address = `${name.replaceAll(' ', '-').toLowerCase()}@team.example`;
  const database = await newSqlite();
  const first = await start(database, { SMTP_URL: urlOf() });
  const lead = await (await withTeam([address], first)).submit();
  expect(await deliveryOf(first, lead, 'email', wasTried)).toMatchObject({
    status: 'pending',
    reason: expect.stringMatching(reason),
  });
  const { items } = await first.json('GET', '/api/destination-types');
  expect(items.find(({ type }) => type === 'email').missing).toEqual(urlOf() ? null : expect.stringMatching(reason));
  await first.app.close();

  await (await start(database)).app.ready();
  expect((await mailbox.waitFor(address)).subject).toContain('ana@example.com');
});

test('a mail server that is down loses nothing', async () => {
  const { submit, path } = await withTeam(['g@team.example']);
  await mailbox.stop();
  const lead = await submit();
  const waiting = await deliveryOf(server, lead, 'email', wasTried).finally(() => mailbox.start());
  expect(waiting).toMatchObject({ status: 'pending', reason: expect.stringContaining('could not be reached') });
  await server.json('POST', `${path}/resume`);
  expect((await deliveryOf(server, lead, 'email')).status).toBe('delivered');
});
