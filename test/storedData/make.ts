// Adds the sample of this version's data that packages/server/storage/storedData.test.ts opens. Run it with `npx tsx`
// once for each release that changes a stored format. The samples of earlier releases are never remade.
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create } from 'tar';
import { version } from '../../package.json';
import { Receiver } from '../../packages/server/testing/Receiver';
import { App } from '../support/App';
import { buildProject, runCli } from '../support/cli';
import { field, formOf, options } from '../support/widgets';

const CONFIG = `module.exports = {
  validators: { EVEN: (value) => value % 2 == 0 || 'Enter an even number' },
  webhooks: { allowPrivateAddresses: true },
};`;

const WIDGET = formOf(
  [
    field('email', { required: true, validator: 'EMAIL' }),
    field('kind', {}, { component: 'SysDropdownInputComponent', control: { options: options('home', 'business') } }),
    field('seats', { required: true, validator: 'EVEN' }, { conditions: [['kind', 'business']] }),
    field('consent', {}, { component: 'SysConsentComponent' }),
    field('cv', {}, { component: 'SysFileUploadComponent' }),
  ],
  { name: 'Crème 緑茶', translations: { de: { consent: { 'content,label': 'Ja, gern' } } } },
);

/** Answers the widget's id, and what each of its routes gives: JSON, or else a hash. */
async function fill(app: App, receiver: Receiver) {
  const id = await app.publish(WIDGET);
  const [admin, open] = [`/api/widgets/${id}`, `/api/public/widgets/${id}`];
  await app.json('PUT', `${admin}/origins`, { origins: ['https://shop.example'] });
  const hook = await app.json('POST', `${admin}/webhooks`, { url: receiver.url });
  const body = new FormData();
  body.append('file', new Blob(['My life']), 'cv.txt');
  const file = await (await fetch(`${app.url}${open}/uploads?field=cv`, { method: 'POST', body })).json();
  const data = { email: 'Ana@example.com', kind: 'business', seats: '4', consent: true, cv: [file] };
  await app.request('POST', `${open}/events`, { type: 'view' });
  await app.json('POST', `${open}/submissions`, { submissionId: 'first', language: 'de', data });
  await app.json('POST', `${open}/submissions`, { submissionId: 'second', data: { email: 'bo@example.com' } });
  await app.json('PUT', admin, { ...WIDGET, name: 'Not yet published', revision: 1 });
  const log = `/webhooks/${hook.id}/deliveries`;
  while ((await app.json('GET', admin + log)).items.some(({ status }) => status !== 'delivered'));

  const [json, hashes] = [{}, {}];
  for (const path of ['', '/summary', '/releases', '/origins', '/submissions', '/webhooks', log])
    json[admin + path] = await app.json('GET', admin + path);
  for (const url of [`/embed/${id}.js`, `${admin}/uploads/${file.id}`])
    hashes[url] = createHash('sha256')
      .update(await (await app.request('GET', url)).text())
      .digest('hex');
  return { id, json, hashes };
}

async function main() {
  const folder = join(__dirname, version);
  mkdirSync(folder);
  const project = await buildProject({ 'claspo.config.js': CONFIG });
  const [app, receiver] = [await new App({ project }).start(), await new Receiver().start()];
  try {
    writeFileSync(join(folder, 'answers.json'), JSON.stringify(await fill(app, receiver)));
  } finally {
    await app.stop();
    receiver.stop();
  }
  await create({ file: join(folder, 'data.tar.gz'), cwd: app.dataDir, gzip: true, portable: true }, ['.']);
  const { output } = await runCli(['backup', join(folder, 'backup.tar.gz')], project, {
    POPSMITH_DATA_DIR: app.dataDir,
  });
  console.log(output);
  for (const scratch of [project, app.dataDir]) rmSync(scratch, { recursive: true });
}

void main();
