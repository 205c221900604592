import { parse } from 'csv-parse/sync';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { field, formOf } from '../../../test/support/widgets';
import { newSqlite, startServer, tempDir } from '../testing';

const TEXTS = [
  '1E5',
  '.5',
  '1.10',
  '$5',
  'May 2026',
  '12:30',
  '50%',
  '007',
  '1,000',
  '(5)',
  '3 PM',
  '1 1/2',
  'true',
  '5.',
  '=1+1',
  '0.5',
  '42',
  '2031-03-01',
  'a\nb',
];
/** Commas, quotes and UTF-8; in American English, with "Detect special numbers" on. */
const CSV = 'Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true';

const canRun = process.env.CI === 'true' || !spawnSync('soffice', ['--version']).error;
if (!canRun) console.warn('LibreOffice is not installed, so the round trips through it are skipped.');

const profile = pathToFileURL(tempDir());

/** Opens the files in LibreOffice, and answers them as it saves them. */
function resave(files: Buffer[], from: string, to: string) {
  const [input, output] = [tempDir(), tempDir()];
  const paths = files.map((_, index) => join(input, `${index}.${from}`));
  files.forEach((file, index) => writeFileSync(paths[index], file));
  const filters = [...(from === 'csv' ? [`--infilter=${CSV}`] : []), '--convert-to', to === 'csv' ? `csv:${CSV}` : to];
  execFileSync(
    'soffice',
    [`-env:UserInstallation=${profile}`, '--headless', ...filters, '--outdir', output, ...paths],
    { stdio: 'pipe' },
  );
  return files.map((_, index) => readFileSync(join(output, `${index}.${to}`)));
}

(canRun ? test : test.skip).each(['csv', 'xlsx'])(
  'leads and translations as %s come through LibreOffice unchanged',
  async (format) => {
    const server = await startServer(await newSqlite());
    const fields = TEXTS.map((_, index) => field(`text${index}`));
    const byField = (valueOf) => Object.fromEntries(fields.map(({ id }, index) => [id, valueOf(TEXTS[index])]));
    const translations = { de: byField((text) => ({ 'content,label': text })) };
    const id = await server.publish(formOf(fields, { translations }));
    await server.submit(id, byField(String));
    const get = async (name) => (await server.request('GET', `/api/widgets/${id}/${name}.${format}`)).rawPayload;
    const exported = [await get('submissions'), await get('translations')];

    const [leads, sheet] = resave(exported, format, 'csv');
    const firstLead = (csv) => parse(csv, { bom: true })[1].slice(0, TEXTS.length);
    expect(firstLead(leads)).toEqual(format === 'csv' ? firstLead(exported[0]) : TEXTS);

    const [workbook] = resave([exported[1]], format, 'xlsx');
    const copy = await server.create(formOf(fields));
    const type = { 'content-type': 'application/octet-stream' };
    await server.request('PUT', `/api/widgets/${copy}/translations.xlsx`, workbook, type);
    expect((await server.json('GET', `/api/widgets/${copy}`)).translations).toEqual(translations);
    if (format === 'csv')
      expect((await server.request('PUT', `/api/widgets/${id}/translations.csv`, sheet, type)).json()).toMatchObject({
        changed: 0,
      });
  },
  120_000,
);
