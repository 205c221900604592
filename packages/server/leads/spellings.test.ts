import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import readXlsxFile from 'read-excel-file/universal';
import { create, extract } from 'tar';
import { button, field, formOf, text, view, widgetOf } from '../../../test/support/widgets';
import { backup } from '../backup/backup';
import { restore } from '../backup/restore';
import { readSettings } from '../setup/settings';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, startServer, tempDir } from '../testing';
import { copyToFirstSchema } from '../testing/copyToFirstSchema';

const LATER_WIDGET_COLUMNS = {
  retention_days: undefined,
  expired_lead_count: undefined,
  notes_sign_ups: undefined,
  prize_labels: undefined,
};
const FIRST_LEAD_COLUMNS =
  'seq id widget_id submission_id release_id language email already_subscribed created_at search data consents'.split(
    ' ',
  );

describeOnEachDatabase('spellings', (newDatabase) => {
  let server;
  beforeAll(async () => (server = await startServer(await newDatabase())));

  test.each([
    ['ola@großhandel.example', 'ola@xn--grohandel-i1a.example'],
    ['ola@xn--bcher-kva.example', 'Ola@Bücher.example'],
  ])('%s is also %s', async (first, second) => {
    const send = button('Send', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 1, viewIndexOnSubscribed: 1 });
    const id = await server.publish(
      widgetOf([view([field('email', { validator: 'EMAIL' }), send]), view([text('Hi')])]),
    );
    await server.submit(id, { email: first });
    expect((await server.submit(id, { email: second })).json().alreadySubscribed).toBe(true);
    expect((await server.submit(id, { email: 'ola@grosshandel.example' })).json().alreadySubscribed).toBeFalsy();
    const found = await server.leads(id, new URLSearchParams({ q: second }));
    expect(found.map(({ email }) => email)).toEqual(expect.arrayContaining([first, second.toLowerCase()]));
    const pasted = new URLSearchParams({ email: `\u2066${second}\u2069` });
    expect(await server.json('DELETE', `/api/submissions?${pasted}`)).toEqual({ deleted: 2 });
  });

  test('leads of schema 1 are found by plain letters, after an upgrade and after a restore', async () => {
    const database = await newDatabase();
    const old = await startServer(database);
    const id = await old.publish(formOf([field('city')]));
    await old.submit(id, { city: 'Wrocław' });
    const count = async (on) => (await on.leads(id, 'q=wroclaw')).length;
    expect(await count(old)).toBe(1);
    await withDatabase(old.settings, (db) => db.updateTable('leads').set({ search: 'wrocław' }).execute());
    expect(await count(old)).toBe(0);

    const [file, cwd] = [join(tempDir(), 'backup.tar.gz'), tempDir()];
    await backup(old.settings, file);
    await extract({ file, cwd });
    const manifest = join(cwd, 'backup.json');
    writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, 'utf8')), schemaVersion: 1 }));
    const leads = join(cwd, 'tables/leads.jsonl');
    writeFileSync(leads, JSON.stringify(JSON.parse(readFileSync(leads, 'utf8')), FIRST_LEAD_COLUMNS));
    const widgets = join(cwd, 'tables/widgets.jsonl');
    writeFileSync(widgets, JSON.stringify({ ...JSON.parse(readFileSync(widgets, 'utf8')), ...LATER_WIDGET_COLUMNS }));
    await create({ file, cwd, gzip: true }, ['backup.json', 'tables']);
    const other = await newDatabase();
    await restore(readSettings(other.env, '/'), file);
    expect(await count(await startServer(other))).toBe(1);

    const first = await newDatabase();
    await copyToFirstSchema(old.settings, readSettings(first.env, '/'));
    expect(await count(await startServer(first))).toBe(1);
  });

  test('no export holds a NUL', async () => {
    const id = await server.publish(formOf([field('note')]));
    await server.submit(id, { note: 'x' });
    const data = JSON.stringify({ note: ['a\0b', '\\u0000'] });
    await withDatabase(server.settings, (db) =>
      db.updateTable('leads').set({ data }).where('widget_id', '=', id).execute(),
    );
    const get = async (ending) => (await server.request('GET', `/api/widgets/${id}/submissions.${ending}`)).rawPayload;
    expect(String(await get('csv'))).toContain('"ab, \\u0000"');
    expect(JSON.parse(await get('jsonl')).data.note).toEqual(['ab', '\\u0000']);
    expect((await readXlsxFile(new Blob([await get('xlsx')])))[0].data[1][0]).toBe('ab, \\u0000');
  });
});
