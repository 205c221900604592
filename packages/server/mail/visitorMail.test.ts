import { solveChallenge } from 'altcha-lib/v1';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { button, field, formOf, node, text, view, widgetOf } from '../../../test/support/widgets';
import { backup } from '../backup/backup';
import { restore } from '../backup/restore';
import { assembleRelease } from '../bundling';
import { readSettings } from '../setup/settings';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, newSqlite, startServer, tempDir, type TestServer } from '../testing';
import { Mailbox } from '../testing/Mailbox';
import { Receiver } from '../testing/Receiver';
import { deliveryOf, mailBuild } from '../testing/mail';

// The real proof of work, at a size that takes no time.
jest.mock('altcha-lib/v1', () => {
  const real = jest.requireActual('altcha-lib/v1');
  return { ...real, createChallenge: (options) => real.createChallenge({ ...options, maxnumber: 50 }) };
});

const PUBLIC_URL = 'https://pop.example/base';
const on = { enabled: true };
const promo = (code, props = {}) => node('SysPromoCodeComponent', { content: { text: code }, ...props });
const translations = { de: {}, ar: {} };
const signUp = (mail, more = []) => formOf([field('email'), field('name'), ...more], { mail, translations });
const next = (index) => button('Next', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: index });
const twoSteps = (mail, first, second) =>
  widgetOf([view([field(first), next(1)]), view([field(second), next(2)]), view([text('Thanks')])], { mail });

const linkIn = ({ text }) => /\/api\/public\/confirm\/\w+/.exec(text)[0];
const open = (server, url, rest = {}) => server.app.inject({ url, ...rest });
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const press = (server, url) => open(server, url, { method: 'POST', headers: FORM, payload: 'confirm=yes' });
const headingOf = ({ statusCode, body }) => [statusCode, /<h1>(.*)<\/h1>/.exec(body)[1]];
const statusOf = async (server, id) => (await server.leads(id))[0].status;

/** One browser with one lead. `send` answers the ids of the widget and the lead. */
function visitor(server, id) {
  const keys = { submissionId: randomUUID(), secret: randomUUID() };
  let step = 0;
  return async (data, rest = {}) => {
    const body = { ...keys, step: ++step, ...rest };
    let response = await server.submit(id, data, body);
    if (response.statusCode === 428) {
      const { challenge, salt, signature, maxnumber } = response.json().challenge;
      const { number } = await solveChallenge(challenge, salt, 'SHA-256', maxnumber).promise;
      response = await server.submit(id, data, { ...body, proof: { challenge, salt, signature, number } });
    }
    expect(response.json()).toHaveProperty('id');
    return [id, response.json().id];
  };
}

describeOnEachDatabase('mail to visitors', (newDatabase) => {
  let mailbox: Mailbox;
  let server: TestServer;
  let secondServer: TestServer;
  const start = (database, env = {}) =>
    startServer(database, { env: { ...mailbox.env, PUBLIC_URL, ...env }, build: mailBuild() });
  const subjectsTo = (address) => mailbox.to(address).map(({ subject }) => subject);

  beforeAll(async () => {
    mailbox = await new Mailbox().start();
    const database = await newDatabase();
    server = await start(database);
    secondServer = await start(database);
  });
  afterAll(() => mailbox.stop());

  test('a lead is pending and reaches no list until the button is pressed, and the welcome follows', async () => {
    const list = await new Receiver().start();
    try {
      const id = await server.publish(signUp({ confirmation: on, welcome: on }, [promo('HELLO10')]));
      const settings = { apiKey: 'key', listId: '1', baseUrl: `http://127.0.0.1:${list.port}` };
      await server.json('POST', `/api/widgets/${id}/destinations`, { type: 'brevo', settings });
      const lead = await visitor(server, id)({ email: 'ana@example.com' }, { language: 'de' });
      const mail = await mailbox.waitFor('ana@example.com');
      const link = linkIn(mail);
      expect(mail.html).toContain(`href="${PUBLIC_URL}${link}"`);
      expect(mail.text).not.toContain('HELLO10');

      const page = await open(server, link);
      expect(headingOf(page)).toEqual([200, 'Bitte bestätigen Sie Ihre E-Mail-Adresse']);
      expect(page.body).not.toContain('<script');
      await open(server, `${link}?confirm=yes`);
      await open(server, link, { method: 'HEAD' });
      await open(server, link, { method: 'POST' });
      await deliveryOf(server, lead, 'brevo', ({ reason }) => /not confirmed/.test(reason));
      expect([await statusOf(server, id), list.calls]).toEqual(['pending', []]);
      expect((await server.request('GET', `/api/widgets/${id}/submissions.csv`)).body).toMatch(
        /,status,confirmedAt\r\n.*,pending,\r\n/,
      );

      const presses = await Promise.all([press(server, link), press(secondServer, link)]);
      expect(presses.map((each) => headingOf(each)[1]).sort()).toEqual([
        'Ihre Adresse ist bereits bestätigt',
        'Ihre Adresse ist bestätigt',
      ]);
      expect(await server.leads(id)).toMatchObject([{ status: 'confirmed', confirmedAt: expect.stringMatching(/Z$/) }]);
      await deliveryOf(server, lead, 'brevo', ({ attempts }) => attempts.length > 0);
      expect(list.calls).not.toEqual([]);
      await deliveryOf(server, lead, 'welcome-mail');
      expect(subjectsTo('ana@example.com')).toEqual(['Bitte bestätigen Sie Ihre E-Mail-Adresse', 'Willkommen!']);
      expect(mailbox.to('ana@example.com')[1].text).toContain('Ihr Code: HELLO10');
    } finally {
      list.stop();
    }
  });

  test('naming a release from before double opt-in does not skip it, and the link outlasts the switch', async () => {
    const id = await server.create(signUp(undefined));
    const widget = `/api/widgets/${id}`;
    const publishWith = async (mail) => {
      await server.json('PUT', widget, { ...(await server.json('GET', widget)), mail });
      return (await server.json('POST', `${widget}/publish`)).release;
    };
    const statusAfter = async (email, release) => {
      const [, leadId] = await visitor(server, id)({ email }, { release });
      return (await server.json('GET', `${widget}/submissions/${leadId}`)).status;
    };
    const plain = await publishWith(undefined);
    const welcoming = await publishWith({ welcome: on });
    const asking = await publishWith({ confirmation: { ...on, subject: 'Is it you?' } });
    expect(await statusAfter('old1@example.com', plain)).toBe('pending');
    expect(await statusAfter('old2@example.com', welcoming)).toBe('pending');
    const mails = [await mailbox.waitFor('old1@example.com'), await mailbox.waitFor('old2@example.com')];
    expect(mails.map(({ subject }) => subject)).toEqual(['Is it you?', 'Is it you?']);

    await server.json('PUT', `${widget}/split`, { releases: [welcoming, asking] });
    expect(await statusAfter('variant@example.com', welcoming)).toBe('active');
    expect(await statusAfter('old3@example.com', plain)).toBe('pending');

    await publishWith(undefined);
    expect(await statusAfter('old4@example.com', plain)).toBe('active');
    for (const mail of mails)
      expect(headingOf(await press(server, linkIn(mail)))).toEqual([200, 'Your address is confirmed']);
  });

  test('an address from a later step is asked once, and a corrected one anew', async () => {
    const id = await server.publish(twoSteps({ confirmation: on }, 'name', 'email'));
    const send = visitor(server, id);
    const lead = await send({ name: 'Bo' }, { isOpen: true });
    await send({ name: 'Bo', email: 'bo@exmaple.com' });
    const firstLink = linkIn(await mailbox.waitFor('bo@exmaple.com'));
    await send({ name: 'Bob', email: 'bo@exmaple.com' });
    await press(server, firstLink);
    expect(await statusOf(server, id)).toBe('confirmed');

    await send({ name: 'Bob', email: 'bo@example.com' });
    expect(headingOf(await press(server, firstLink))).toEqual([404, 'This link is not valid']);
    expect(await server.leads(id)).toMatchObject([{ status: 'pending', confirmedAt: null }]);
    await press(server, linkIn(await mailbox.waitFor('bo@example.com')));
    await deliveryOf(server, lead, 'confirmation-mail');
    expect([await statusOf(server, id), mailbox.to('bo@exmaple.com').length]).toEqual(['confirmed', 1]);
  });

  test('a welcome waits for the step that it needs, and one lead reaches few addresses', async () => {
    const id = await server.publish(twoSteps({ welcome: { ...on, subject: 'Hi {{name|you}}' } }, 'email', 'name'));
    const send = visitor(server, id);
    const lead = await send({ email: 'cy@example.com' }, { isOpen: true });
    await deliveryOf(server, lead, 'welcome-mail', ({ reason }) => /may still add/.test(reason));
    for (const email of ['cy@example.com', 'cy@example.com', 'cy2@example.com', 'cy@example.com', 'cy3@example.com']) {
      await send({ email, name: 'Cy' });
      expect((await deliveryOf(server, lead, 'welcome-mail')).status).toBe('delivered');
    }
    await send({ email: 'cy4@example.com', name: 'Cy' });
    expect((await deliveryOf(server, lead, 'welcome-mail')).reason).toContain('too often');
    expect(['cy', 'cy2', 'cy3', 'cy4'].map((user) => subjectsTo(`${user}@example.com`))).toEqual([
      ['Hi Cy'],
      ['Hi Cy'],
      ['Hi Cy'],
      [],
    ]);
  });

  test('an expired link confirms nothing, and sending again renews it', async () => {
    const id = await server.publish(signUp({ confirmation: on }));
    const lead = await visitor(server, id)({ email: 'di@example.com' }, { language: 'ar' });
    const delivery = await deliveryOf(server, lead, 'confirmation-mail');
    const mail = await mailbox.waitFor('di@example.com');
    await withDatabase(server.settings, (db) =>
      db.updateTable('confirmations').set({ expires_at: '2020' }).where('lead_id', '=', lead[1]).execute(),
    );
    const page = await press(server, linkIn(mail));
    expect([page.statusCode, await statusOf(server, id)]).toEqual([410, 'pending']);
    for (const html of [page.body, mail.html]) expect(html).toContain('<html lang="ar" dir="rtl">');

    await server.json(
      'POST',
      `/api/widgets/${id}/destinations/${delivery.destination.id}/deliveries/${delivery.id}/redeliver`,
    );
    await press(server, linkIn(await mailbox.waitFor('di@example.com', 2)));
    expect(await statusOf(server, id)).toBe('confirmed');
    for (const token of ['', '%00', 'x'.repeat(48)]) {
      const unknown = await open(server, `/api/public/confirm/${token}`, {
        headers: { 'accept-language': 'xx, de-AT;q=0.8' },
      });
      expect(headingOf(unknown)).toEqual([404, 'Dieser Link ist ungültig']);
    }
  });

  test('what a visitor typed stays text, and names no recipient', async () => {
    const welcome = { ...on, subject: 'Hi {{name}}', text: '{{name}}', code: 'SECRET' };
    const id = await server.publish(signUp({ welcome, senderName: 'Tea, "Inc"', replyTo: 'help@shop.example' }));
    await visitor(server, id)({ email: 'ed@example.com', name: '<a href="x">{{code}}\r\nBcc: spy@evil.example' });
    const mail = await mailbox.waitFor('ed@example.com');
    expect(mail).toMatchObject({
      recipients: ['ed@example.com'],
      subject: 'Hi <a href="x">{{code}} Bcc: spy@evil.example',
      from: { value: [{ name: 'Tea, "Inc"', address: 'hello@shop.example' }] },
      replyTo: { value: [{ address: 'help@shop.example' }] },
    });
    expect(mail.html).not.toContain('<a ');

    for (const email of ['spy,ed@example.com', '<spy>@evil.example']) {
      const delivery = await deliveryOf(server, await visitor(server, id)({ email }), 'welcome-mail');
      expect(delivery).toMatchObject({ status: 'skipped', reason: expect.stringContaining('one valid email address') });
    }
  });

  test('the code is the one that this visitor was shown', async () => {
    const codes = [promo('VIP', { conditions: [['name', 'Vi']] }), promo('ALL')];
    const id = await server.publish(signUp({ welcome: on }, codes));
    for (const [name, code] of [
      ['Vi', 'VIP'],
      ['Al', 'ALL'],
    ]) {
      await visitor(server, id)({ email: `${name}@example.com`, name });
      expect((await mailbox.waitFor(`${name.toLowerCase()}@example.com`)).text).toContain(`Your code: ${code}`);
    }
  });

  test('one address gets five mails a day from all widgets and servers, and every lead is kept', async () => {
    const ids = [await server.publish(signUp({ welcome: on })), await server.publish(signUp({ welcome: on }))];
    const spellings = ['fay', 'Fay', 'fay+1', 'FAY+2', 'f.ay', 'fa.y+3', 'fay+4'].map((user) => `${user}@gmail.com`);
    const leads = await Promise.all(
      spellings.map((email, index) => visitor(index < 3 ? server : secondServer, ids[index % 2])({ email })),
    );
    const deliveries = await Promise.all(leads.map((lead) => deliveryOf(server, lead, 'welcome-mail')));
    expect(deliveries.flatMap(({ reason }) => reason ?? [])).toEqual(
      Array(2).fill(expect.stringContaining('limit of 5 mails')),
    );
    expect(mailbox.mails.filter(({ recipients }) => recipients[0].endsWith('@gmail.com'))).toHaveLength(5);
    expect([...(await server.leads(ids[0])), ...(await server.leads(ids[1]))]).toHaveLength(7);
  });

  test('without SMTP_URL or PUBLIC_URL the lead waits, also in a backup, and its link goes with it', async () => {
    const bare = await start(await newDatabase(), { SMTP_URL: undefined, PUBLIC_URL: undefined });
    const id = await bare.create(signUp({ confirmation: on }));
    const { warnings } = await bare.json('POST', `/api/widgets/${id}/publish`);
    const aboutMail = warnings.map(({ code }) => code).filter((code) => code.startsWith('MAIL_'));
    expect(aboutMail).toEqual(['MAIL_NEEDS_SMTP_URL', 'MAIL_NEEDS_PUBLIC_URL']);
    const lead = await visitor(bare, id)({ email: 'gil@example.com' });
    await deliveryOf(bare, lead, 'confirmation-mail', ({ reason }) => /SMTP_URL/.test(reason));

    const moved = async (from, env) => {
      const [file, database] = [join(tempDir(), 'backup.tgz'), await newDatabase()];
      await backup(from.settings, file);
      await restore(readSettings(database.env, '/'), file);
      const to = await start(database, env);
      await to.app.ready();
      return to;
    };
    const whole = await moved(bare, {});
    await deliveryOf(whole, lead, 'confirmation-mail');
    const link = linkIn(await mailbox.waitFor('gil@example.com'));
    const last = await moved(whole, {});
    expect(headingOf(await press(last, link))).toEqual([200, 'Your address is confirmed']);
    await last.json('DELETE', `/api/widgets/${id}/submissions/${lead[1]}`);
    expect(await withDatabase(last.settings, (db) => db.selectFrom('confirmations').selectAll().execute())).toEqual([]);
  }, 60_000);
});

test('without PUBLIC_URL no link is made from a request’s Host', async () => {
  const mailbox = await new Mailbox().start();
  const server = await startServer(await newSqlite(), { env: mailbox.env, build: mailBuild() });
  const id = await server.publish(signUp({ confirmation: on }));
  const lead = await visitor(server, id)({ email: 'hal@example.com' });
  const waiting = await deliveryOf(server, lead, 'confirmation-mail', ({ attempts }) => attempts.length > 0).finally(
    () => mailbox.stop(),
  );
  expect([waiting.status, waiting.reason, mailbox.mails]).toEqual([
    'pending',
    expect.stringContaining('PUBLIC_URL'),
    [],
  ]);
});

test('dev keeps mail for its page, with links that work, until the lead is erased', async () => {
  const server = await startServer(await newSqlite(), { mode: 'dev', build: mailBuild() });
  const url = await server.app.listen({ host: '127.0.0.1', port: 0 });
  const id = await server.publish(signUp({ confirmation: on }));
  const lead = await visitor(server, id)({ email: 'ida@example.com' });
  await deliveryOf(server, lead, 'confirmation-mail');
  const { items } = await server.json('GET', '/api/mail/messages');
  expect(items).toMatchObject([
    { to: ['ida@example.com'], text: expect.stringContaining(`http://localhost:${new URL(url).port}/api/`) },
  ]);
  await press(server, linkIn(items[0]));
  expect(await statusOf(server, id)).toBe('confirmed');
  await server.json('DELETE', `/api/widgets/${id}/submissions/${lead[1]}`);
  expect(await server.json('GET', '/api/mail/messages')).toEqual({ items: [] });
});

test('no text of a mail is in the visitor’s script', () => {
  const mail = {
    confirmation: on,
    welcome: { ...on, text: '<b>Marker</b> {{name}}', code: 'Marker' },
    senderName: 'Marker',
  };
  const fields = [field('email', { serverValidator: '/check' })];
  const widget = formOf(fields, { mail, translations: { de: { shared: { 'mail,welcome,text': '<i>Marker</i>' } } } });
  const release = JSON.stringify(assembleRelease({ widget, widgetId: 'w', releaseId: 'r', build: mailBuild() }));
  expect(release).toContain('Dieses Feld');
  expect(release).not.toMatch(/Marker|VISITOR_MAIL/);
});
