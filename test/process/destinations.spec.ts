import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Receiver } from '../../packages/server/testing/Receiver';
import { App } from '../support/App';
import { buildProject, REPO, runCli, tempDir, writeFiles } from '../support/cli';
import { field, formOf } from '../support/widgets';

const CRM = readFileSync(join(REPO, 'examples/destinations/Crm.ts'), 'utf8');
const KEY = 'crm-key-0123456789abcdef';
const PATIENT = { timeout: 90_000 };

const useComponents = ['SysContainerComponent', 'SysTextComponent', 'SysInputComponent', 'SysButtonComponent'];
const config = {
  'claspo.config.js': `module.exports = ${JSON.stringify({ useComponents, webhooks: { allowPrivateAddresses: true } })};`,
};

test('a server killed in the middle of deliveries to an author’s destination loses none, and repeats no noted step', async () => {
  const project = await buildProject({ ...config, 'destinations/Crm.ts': CRM });
  const app = await new App({ project, env: { POPSMITH_LOG_LEVEL: 'info' } }).start();
  const crm = await new Receiver().start();
  const emailsAt = (path: string) =>
    crm.calls.filter((call) => call.path === path).map(({ body }) => JSON.parse(body).email);
  const submit = (email: string, step = 1) => {
    const lead = {
      submissionId: email,
      secret: 'a-secret-of-the-browser',
      step,
      data: { email, name: `Step ${step}` },
    };
    return fetch(`${app.url}/api/public/widgets/${id}/submissions`, { method: 'POST', body: JSON.stringify(lead) });
  };
  let id = '';
  try {
    id = await app.publish(formOf([field('email'), field('name')]));
    const settings = { baseUrl: crm.url, apiKey: KEY, pipeline: '1' };
    const added = await app.json('POST', `/api/widgets/${id}/destinations`, {
      type: 'crm',
      settings,
      mapping: { first_name: 'name' },
    });
    const waiting = async () => (await app.json('GET', `/api/widgets/${id}/destinations/${added.id}`)).waiting;
    const emails = Array.from({ length: 20 }, (_, index) => `lead${index}@example.com`).sort();
    for (const email of emails.slice(0, 4)) await submit(email);
    await expect.poll(waiting, PATIENT).toBe(0);

    // At the kill, four updates and four new leads are in the middle of a call, and twelve leads wait.
    crm.answer = () => new Promise(() => {});
    for (const email of emails) await submit(email, 2);
    await expect.poll(() => emailsAt('/contacts').length, PATIENT).toBe(4 + 8);
    await app.stop('SIGKILL');
    expect(app.process!.output()).not.toContain(KEY);

    const saved = new Map();
    crm.answer = ({ path, body }) => {
      if (path === '/contacts') saved.set(JSON.parse(body).email, JSON.parse(body).first_name);
      return 200;
    };
    await app.start();
    await expect.poll(waiting, PATIENT).toBe(0);
    expect([...saved].sort()).toEqual(emails.map((email) => [email, 'Step 2']));
    expect(emailsAt('/deals').sort()).toEqual(emails);
  } finally {
    crm.stop();
    await app.stop('SIGKILL');
  }
});

test('the build names what is wrong in a destination, and dev follows its file', async () => {
  const project = writeFiles(tempDir('project'), {
    ...config,
    'destinations/Crm.ts': CRM.replace('secret: true', 'secrte: true').replace("kind: 'data'", "kind: 'crm'"),
    'destinations/Throws.ts': CRM.replace('export default', 'throw new Error("No luck");\nexport default'),
    'destinations/shared.ts': 'export const notADestination = 1;',
  });
  const { code, output } = await runCli(['build'], project);
  expect(code).toBe(1);
  expect(output).toMatch(/destinations\/Crm\.ts\n.*unknown key "secrte".*\n.*Did you mean "secret"/);
  expect(output).toContain('kind is "crm"');
  expect(output).toMatch(/destinations\/Throws\.ts:\d+:\d+\n.*No luck/);
  expect(output).not.toContain('shared.ts');

  const fresh = writeFiles(tempDir('project'), config);
  const app = await new App({ project: fresh, command: 'dev' }).start();
  const labels = async () => (await app.json('GET', '/api/destination-types')).items.map(({ label }) => label);
  try {
    writeFiles(fresh, { 'destinations/Crm.ts': CRM });
    await expect.poll(labels, PATIENT).toContain('Our CRM');
    writeFiles(fresh, { 'destinations/Crm.ts': CRM.replace('Our CRM', 'Sales') });
    await expect.poll(labels, PATIENT).toContain('Sales');
    writeFiles(fresh, { 'destinations/Twin.ts': CRM });
    await expect.poll(() => app.process!.output(), PATIENT).toContain('has the type "crm" too');
  } finally {
    await app.stop();
  }
});
