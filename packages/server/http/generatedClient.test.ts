import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { field, formOf, node } from '../../../test/support/widgets';
import { component, newSqlite, startServer, tempDir, testBuild, TOKEN } from '../testing';
import { Mailbox } from '../testing/Mailbox';
import { Receiver } from '../testing/Receiver';
import { member, PASSWORD } from '../testing/team';

jest.mock('../team/passwordCost', () => ({ PASSWORD_COST: { N: 16, r: 8, p: 1 } }));

const GENERATOR = join(__dirname, '../../../node_modules/@hey-api/openapi-ts/bin/run.js');
const LOGO = 'Logo/assets/logo.svg';

const receiver = new Receiver();
const mailbox = new Mailbox();
beforeAll(() => Promise.all([receiver.start(), mailbox.start()]));
afterAll(() => Promise.all([receiver.stop(), mailbox.stop()]));

async function generateClient(document, baseUrl) {
  const cwd = tempDir();
  writeFileSync(join(cwd, 'openapi.json'), JSON.stringify(document));
  await promisify(execFile)(process.execPath, [GENERATOR, '-i', './openapi.json', '-o', 'client', '-s'], { cwd });
  const auth = ({ scheme }) => (scheme === 'bearer' ? TOKEN : undefined);
  jest.requireActual(join(cwd, 'client/client.gen.ts')).client.setConfig({ baseUrl, auth });
  return jest.requireActual(join(cwd, 'client/sdk.gen.ts'));
}

/** Something of each kind for the operations to act on: the values of their path parameters, and their other arguments. */
async function prepare(server, sdk) {
  const call = async (operation, options) => (await sdk[operation]({ ...options, throwOnError: true })).data;
  const form = formOf([field('email'), field('cv', {}, { component: 'SysFileUploadComponent' }), node('Logo')]);
  const id = await server.publish(form);
  const widget = `/api/widgets/${id}`;
  const { release } = await server.json('GET', `${widget}/publication`);
  const releases = [release, await server.republish(id, { ...form, name: 'Second' })];
  const webhook = { type: 'webhook', settings: { url: receiver.url } };
  const destination = (await server.json('POST', `${widget}/destinations`, webhook)).id;
  const hook = (await server.json('POST', `${widget}/webhooks`, webhook.settings)).id;
  const cv = await server.upload(id, 'cv', 'cv.txt', 'My life');
  const [unsent] = await server.upload(id, 'cv', 'other.txt', 'Never sent');
  const lead = (await server.submit(id, { email: 'ada@lead.example', cv })).json().id;
  const deliveryTo = async (path) => (await server.json('POST', `${widget}/${path}/test`)).id;
  const mailchimp = { type: 'mailchimp', settings: { apiKey: 'key-us1', baseUrl: receiver.url } };
  const png = await sharp({ create: { width: 900, height: 600, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  const picture = { file: new File([png], 'teal.png') };
  const image = await call('postImages', { body: picture });
  const fontFile = readFileSync(require.resolve('@fontsource/pacifico/files/pacifico-latin-400-normal.woff2'));
  const typeface = { file: new File([fontFile], 'ours.woff2') };
  const font = await call('postFonts', { body: typeface });
  const [hash, file] = image.thumbnailUrl.split('/').slice(-2);
  const user = await member(server, 'editor');
  const { invitation } = await server.json('POST', '/api/users', { email: 'invited@team.example', role: 'viewer' });
  const secret = invitation.url.split('#')[1];
  const pool = { prizes: [{ id: 'gift', label: 'Gift', weight: 1, codes: ['GIFT-1'] }] };
  await server.json('PUT', `${widget}/prizes`, pool);
  const codes = { body: new Blob(['code\nGIFT-2']) };
  const sheet = (operation) => async () => ({ body: await call(operation, { path: { id }, parseAs: 'blob' }) });

  const site = { id: (await server.json('POST', '/api/sites', { name: 'Shop' })).id, widgetId: id };
  const { id: variant } = await server.json('POST', `${widget}/variants`);
  const inTest = async () => ({ body: { release: (await server.json('GET', `${widget}/publication`)).release } });

  const parameters = {
    variant,
    ...{ id, release, lead, destination, hook, hash, file },
    path: LOGO,
    prize: 'gift',
    name: image.name,
    font: font.id,
    key: font.files[0].url.split('/').at(-1),
    fileId: cv[0].id,
    user: user.id,
    delivery: await deliveryTo(`destinations/${destination}`),
    connection: (await server.json('POST', '/api/connections', mailchimp)).id,
    token: (await server.json('POST', '/api/tokens', { name: 'Old' })).id,
  };
  const examples = {
    putTimeZone: { body: { timeZone: 'Europe/Kyiv' } },
    postWidgets: { body: form },
    putWidgetsById: { body: await server.json('GET', widget) },
    putWidgetsByIdTranslationsCsv: sheet('getWidgetsByIdTranslationsCsv'),
    putWidgetsByIdTranslationsXlsx: sheet('getWidgetsByIdTranslationsXlsx'),
    postWidgetsByIdRollback: { body: { release } },
    postWidgetsByIdReleasesByReleaseLoad: { body: { replaceChanges: true } },
    putWidgetsByIdSplit: { body: { releases } },
    putWidgetsByIdVariantsByVariant: { body: { ...form, revision: 1 } },
    patchWidgetsByIdVariantsByVariant: { body: { name: 'Shorter' } },
    postWidgetsByIdVariants: { body: {} },
    postWidgetsByIdTests: async () => {
      await server.json('DELETE', `${widget}/split`);
      return { body: {} };
    },
    postWidgetsByIdTestsKeep: inTest,
    deleteWidgetsByIdVariantsByVariant: async () => ({
      path: { variant: (await server.json('POST', `${widget}/variants`)).id },
    }),
    postPublicWidgetsByIdVisitors: { body: { test: 'ended', release } },
    putWidgetsByIdPrizes: { body: pool },
    postWidgetsByIdPrizesByPrizeCodes: codes,
    postWidgetsByIdPrizesByPrizeCodesGenerate: { body: { count: 3 } },
    postPrizeCodesCheck: codes,
    putWidgetsByIdOrigins: { body: { origins: [] } },
    putWidgetsByIdRetention: { body: { days: 365 } },
    postPublicWidgetsByIdSubmissions: { body: { submissionId: 'generated', data: { email: 'bo@lead.example' } } },
    postPublicWidgetsByIdEvents: { body: { type: 'view' } },
    postPublicWidgetsByIdUploads: { query: { field: 'cv' }, body: { file: new File(['More'], 'more.txt') } },
    postPublicWidgetsByIdUploadsByFileIdRemove: { path: { fileId: unsent.id } },
    deleteWidgetsByIdSubmissions: { query: { email: 'bo@lead.example' } },
    deleteSubmissions: { query: { email: 'bo@lead.example' } },
    postWidgetsByIdDestinations: { body: webhook },
    patchWidgetsByIdDestinationsByDestination: { body: { name: 'CRM' } },
    postWidgetsByIdDestinationsLists: { body: webhook },
    postWidgetsByIdDestinationsFields: { body: webhook },
    postWidgetsByIdDestinationsByDestinationTest: { body: {} },
    postWidgetsByIdWebhooks: { body: webhook.settings },
    postWidgetsByIdWebhooksByHookDeliveriesByDeliveryRedeliver: {
      path: { delivery: await deliveryTo(`webhooks/${hook}`) },
    },
    postConnections: { body: mailchimp },
    patchConnectionsByConnection: { body: { name: 'Shop' } },
    putBrand: { body: { colors: { accent: '#0f766e' } } },
    postFonts: { body: typeface },
    // This generator takes a type that it does not know for JSON.
    getFontsByFontFilesByKey: { parseAs: 'blob' },
    postImages: { body: picture },
    patchImagesByName: { body: { focus: { x: 10, y: 20 } } },
    postSession: { body: { email: user.email, password: PASSWORD } },
    putAccountPassword: {
      auth: ({ name }) => user.cookies[name],
      body: { currentPassword: PASSWORD, password: `${PASSWORD} staple` },
    },
    postPasswordResets: { body: { email: 'nobody@team.example' } },
    postLinksRead: { body: { secret } },
    postLinksAccept: { body: { secret, password: PASSWORD } },
    postUsers: { body: { email: 'new@team.example', role: 'viewer' } },
    patchUsersByUser: { body: { role: 'viewer' } },
    postTokens: { body: { name: 'New' } },
    postSites: { body: { name: 'Blog' } },
    getSitesById: { path: site },
    patchSitesById: { path: site, body: { quietSeconds: 60 } },
    deleteSitesById: { path: site },
    putSitesByIdOrder: { path: site, body: { widgets: [] } },
    putSitesByIdWidgetsByWidgetId: { path: site, body: { paused: false } },
    deleteSitesByIdWidgetsByWidgetId: { path: site },
    getEmbedSitesByIdJs: { path: site },
  };
  return { parameters, examples };
}

const isOfType = (given, documented) => new RegExp(`^${documented.replaceAll('*', '.+')}(;|$)`).test(given);

test('a generated client calls every operation, and gets a status and a type that the document names', async () => {
  const build = testBuild({
    components: { Logo: component({ name: 'Logo' }, { assets: [LOGO] }) },
    files: { [LOGO]: Buffer.from('<svg/>') },
    settings: { webhooks: { allowPrivateAddresses: true } },
  });
  const env = { ...mailbox.env, PUBLIC_URL: 'https://popups.example' };
  const server = await startServer(await newSqlite(), { build, env });
  const document = await server.json('GET', '/api/openapi.json');
  expect(document.servers).toEqual([{ url: env.PUBLIC_URL }]);
  const sdk = await generateClient(document, await server.app.listen({ port: 0, host: '127.0.0.1' }));
  const { parameters, examples } = await prepare(server, sdk);

  // What deletes comes last, and a part goes before its whole.
  const turnOf = ({ method, path }) => (method === 'delete' ? 1000 - path.length : 0);
  const operations = Object.entries(document.paths)
    .flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
    )
    .sort((a, b) => turnOf(a) - turnOf(b));
  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(Object.keys(sdk).sort());

  const faults = [];
  for (const { operationId, responses } of operations) {
    const given = examples[operationId];
    const example = typeof given === 'function' ? await given() : given;
    const { response, error } = await sdk[operationId]({ ...example, path: { ...parameters, ...example?.path } });
    const type = response?.headers.get('content-type');
    const documented = responses[response?.status];
    const types = Object.keys(documented?.content ?? {});
    if (error) faults.push(`${operationId} was refused, and may need an example: ${error.detail ?? error}`);
    else if (!documented || (type ? !types.some((one) => isOfType(type, one)) : types.length))
      faults.push(`${operationId} answered ${response.status} with ${type}`);
  }
  expect(faults).toEqual([]);

  const { error } = await sdk.getWidgetsById({ path: parameters });
  expect(error).toMatchObject({ status: 404, detail: expect.any(String) });
}, 120_000);
