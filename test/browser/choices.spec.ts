import type { ServerResponse } from 'node:http';
import type { Page } from '@playwright/test';
import { holidayQuiz } from '../../packages/cli/widgetTemplates/quiz';
import { expect, expectAccessible, test } from '../support/fixtures';
import { PaneDriver } from '../support/pane';
import type { Site } from '../support/Site';
import { button, field, formOf, options, text, view, widgetOf } from '../support/widgets';

const CITIES = [
  { id: 7, name: 'Wrocław' },
  { id: 8, name: '<img src=x> & Co' },
  { id: 9, name: 'Lund' },
];
const CORS = { 'access-control-allow-origin': '*' };
const answer = (response: ServerResponse, rows: unknown) =>
  response.writeHead(200, CORS).end(JSON.stringify({ data: { rows } }));
const serve = (site: Site, path: string, rows: unknown) => site.route(path, (_, response) => answer(response, rows));

const fetching = (name: string, kind: string, url: string, control = {}) =>
  field(
    name,
    { required: true },
    {
      component: `Sys${kind}Component`,
      control: {
        options: {},
        optionsSource: { url, listPath: 'data.rows', valueKey: 'id', labelKey: 'name' },
        ...control,
      },
    },
  );

async function send(page: Page) {
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Thank you')).toBeVisible();
}

test('every kind of choice takes its options from an address', async ({ app, page, site, show, openAdmin }) => {
  const url = serve(site, '/cities', CITIES);
  const many = serve(
    site,
    '/many',
    Array.from({ length: 5000 }, (_, id) => ({ id, name: `Town ${id}` })),
  );
  const id = await show(
    formOf([
      fetching('menu', 'DropdownInput', url, { defaultValue: '9' }),
      fetching('radio', 'RadioGroup', url, { options: options('other') }),
      fetching('boxes', 'CheckboxList', url, { defaultValue: ['7'] }),
      fetching('tags', 'Tags', url),
      fetching('huge', 'RadioGroup', many),
      text('Hello, {{tags}}', { conditions: [['radio', '8']] }),
    ]),
    {
      headers: {
        'content-security-policy': `default-src 'none'; script-src ${app.url}; connect-src ${app.url} ${site.url}; require-trusted-types-for 'script'`,
      },
    },
  );
  await expect(page.getByRole('combobox', { name: 'menu' })).toHaveValue('9');
  await expect(page.getByRole('radio')).toHaveCount(4);
  await page.getByRole('radio', { name: '<img src=x> & Co' }).check();
  await page.getByRole('checkbox', { name: 'Lund' }).check();
  await page.getByRole('combobox', { name: 'tags' }).fill('wroclaw');
  await page.getByRole('listbox').getByRole('option', { name: 'Wrocław' }).click();
  await expect(page.getByText('Hello, Wrocław')).toBeVisible();

  await page.getByRole('combobox', { name: 'huge' }).click();
  await expect(page.getByRole('listbox').getByRole('option').last()).toHaveText('Only part of the list is shown');
  await page.keyboard.type('4999');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await send(page);
  expect(await app.leads(id)).toEqual([
    {
      ...{ menu: '9', menu_label: 'Lund', radio: '8', radio_label: '<img src=x> & Co' },
      ...{ boxes: ['7', '9'], boxes_label: ['Wrocław', 'Lund'], tags: ['7'], tags_label: ['Wrocław'] },
      ...{ huge: '4999', huge_label: 'Town 4999' },
    },
  ]);
  await openAdmin(`/widget.html?widget=${id}`);
  await expect(page.getByRole('columnheader', { name: 'menu (id)' })).toBeVisible();
  await expect(page.getByRole('cell', { name: 'Wrocław, Lund' })).toBeVisible();
});

test('the page fills, checks and resets fields whose options are still on their way', async ({ app, page, site }) => {
  const held: ServerResponse[] = [];
  const url = site.route('/held', (_, response) => held.push(response));
  const id = await app.publish(
    formOf([
      fetching('radio', 'RadioGroup', url, { options: options('other') }),
      fetching('tags', 'Tags', `${url}?tags`, { allowNew: true }),
      fetching('search', 'DropdownInput', `${url}?q={query}`),
      field('home', {}, { component: 'SysAddressComponent', control: { parts: { postcode: false } } }),
    ]),
  );
  const home = { country: 'SE', street: 'Storgatan 1', city: 'Lund' };
  const calls = `Popsmith = [
    ['fill', '${id}', ${JSON.stringify({ radio: 'Lund', tags: 'Wrocław, Oslo', search: 42, home })}],
    ['addValidator', '${id}', 'radio', (value) => value !== '9' || 'Not there'],
  ]`;
  await page.goto(site.page(`<script>${calls}</script>${app.snippet(id)}`));
  await expect(page.getByLabel('Town or city')).toHaveValue('Lund');
  await expect.poll(() => held.length).toBe(2);
  for (const response of held) answer(response, CITIES);
  await expect(page.getByRole('radio', { name: 'Lund' })).toBeChecked();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Not there')).toBeVisible();
  await page.getByRole('radio', { name: 'other' }).check();
  await send(page);
  expect(await app.leads(id)).toMatchObject([{ radio: 'other', tags: ['7', 'Oslo'], search: '42', home }]);
  const sheet = await (await app.request('GET', `/api/widgets/${id}/submissions.csv`)).text();
  expect(sheet).toMatch(/Wrocław. Oslo.*Storgatan 1.*Sweden/);

  await page.evaluate((widget) => Popsmith.reset(widget), id);
  await expect(page.getByLabel('Town or city')).toHaveValue('');
  await expect(page.getByRole('listitem')).toHaveCount(0);
});

test('a search encodes what is typed, and a late answer never wins', async ({ app, page, site, show }) => {
  const held = new Map<string | null, ServerResponse>();
  const url = site.route('/search', (request, response) =>
    held.set(new URL(request.url!, site.url).searchParams.get('q'), response),
  );
  const id = await show(formOf([fetching('city', 'DropdownInput', `${url}?q={query}`)]));
  const box = page.getByRole('combobox');
  await box.fill('a');
  await expect(page.getByRole('option')).toHaveText(['Type to search']);
  for (const typed of ['a&b=#ł', 'lu']) {
    await box.fill(typed);
    await expect.poll(() => held.has(typed)).toBe(true);
  }
  await expect(page.getByRole('option')).toHaveText(['Loading…']);
  answer(held.get('lu')!, [CITIES[2]]);
  await expect(page.getByRole('option')).toHaveText(['Lund']);
  answer(held.get('a&b=#ł')!, CITIES);

  await box.press('Escape');
  await box.press('Enter');
  await expect(page.getByText('Choose one of the options')).toBeVisible();
  await box.press('ArrowDown');
  await expect(page.getByRole('option')).toHaveText(['Lund']);
  await box.press('Enter');
  await send(page);
  expect([...held.keys()]).toEqual(['a&b=#ł', 'lu']);
  expect(await app.leads(id)).toEqual([{ city: '9', city_label: 'Lund' }]);
});

test('lists that fail, hang or are too large lose no lead', async ({ app, page, site, show }) => {
  const flaky = site.route('/flaky', (_, response) => response.writeHead(503, CORS).end());
  await page.clock.install();
  const id = await show(
    formOf([
      fetching('radio', 'RadioGroup', flaky),
      fetching(
        'menu',
        'DropdownInput',
        site.route('/hangs', () => {}),
      ),
      fetching('boxes', 'CheckboxList', serve(site, '/large', [{ id: 1, name: 'x'.repeat(2_200_000) }])),
      fetching('tags', 'Tags', `${site.url}/missing?q={query}`),
    ]),
  );
  const failures = page.getByText('The list could not be loaded');
  await expect(failures).toHaveCount(2);
  await expect(page.getByText('Loading…')).toBeVisible();
  await page.clock.fastForward(8000);
  await page.getByRole('combobox', { name: 'tags' }).fill('Oslo');
  await expect(failures).toHaveCount(4);
  await page.getByRole('combobox', { name: 'menu' }).fill('Atlantis');
  await page.getByRole('textbox', { name: 'boxes' }).fill('One, two');
  await page.getByRole('combobox', { name: 'radio' }).fill('lund');
  await expectAccessible(page);

  serve(site, '/flaky', CITIES);
  await page.getByRole('button', { name: 'Try again' }).first().click();
  await expect(page.getByRole('radio', { name: 'Lund' })).toBeChecked();
  await send(page);
  expect(await app.leads(id)).toMatchObject([
    { radio: '9', menu: 'Atlantis', menu_label: 'Atlantis', boxes: ['One', 'two'], tags: ['Oslo'] },
  ]);
});

test('the quiz goes on at a pick, and not at an arrow key', async ({ app, page, show }) => {
  await page.clock.install();
  const id = await show({ ...holidayQuiz.widget, display: {} });
  const radio = (name: string) => page.getByRole('radio', { name });
  await radio('By the sea').focus();
  await page.keyboard.press('ArrowDown');
  await page.clock.runFor(1000);
  await expect(radio('In the mountains')).toBeChecked();
  await expectAccessible(page);
  await page.keyboard.press('Space');
  await radio('Friends').dblclick();
  await expect(radio('A week').last()).toBeVisible();
  await page.getByRole('button', { name: 'Back' }).click();
  await radio('Friends').click();
  await radio('A weekend').press('Enter');
  await page.getByLabel('Email').fill('ann@example.com');
  await page.keyboard.press('Enter');
  await expect(page.getByText('A hut above the clouds')).toBeVisible();
  expect(await app.leads(id)).toEqual([
    { place: 'mountains', company: 'friends', length: 'weekend', email: 'ann@example.com' },
  ]);
});

test('a pick waits for a field that it reveals, follows the step’s button, and never sends', async ({
  app,
  page,
  show,
}) => {
  const pick = (name: string, ...values: string[]) =>
    field(
      name,
      {},
      {
        component: 'SysRadioGroupComponent',
        control: { options: options(...values) },
        content: { label: name, layout: 'buttons', nextOnPick: true },
      },
    );
  await page.clock.install();
  const id = await show(
    widgetOf([
      view([
        pick('first', 'this', 'other'),
        field('what', {}, { conditions: [['first', 'other']] }),
        button('Next', 'GO_TO_VIEW', { viewIndex: 2 }),
      ]),
      view([text('Passed over')]),
      view([pick('last', 'yes'), button('Send', 'REQUEST', { viewIndexOnSuccess: 3 })]),
      view([text('Thank you')]),
    ]),
  );
  for (const name of ['other', 'this', 'yes']) {
    await page.getByRole('radio', { name }).click();
    await page.clock.runFor(1000);
  }
  expect(await app.leads(id)).toEqual([]);
  await send(page);
  expect(await app.leads(id)).toEqual([{ first: 'this', last: 'yes' }]);
});

test('an address fetches nothing but the suggestions that its owner has set', async ({ app, page, site, show }) => {
  const found = [
    { text: 'Storgatan 1, Lund', at: { road: 'Storgatan', number: 1, town: 'Lund', zip: '222 23', land: 'Sweden' } },
  ];
  const url = `${serve(site, '/places', found)}?q={query}`;
  const partKeys = { street: 'at.road + at.number', city: 'at.town', postcode: 'at.zip', country: 'at.land' };
  const address = (name: string, control = {}) =>
    field(name, { required: true }, { component: 'SysAddressComponent', control });
  const id = await show(
    formOf([
      address('home'),
      address('work', { optionsSource: { url, listPath: 'data.rows', labelKey: 'text', partKeys } }),
    ]),
  );
  const [home, work] = ['home', 'work'].map((name) => page.getByRole('group', { name }));
  await expect(work.getByRole('combobox', { name: 'Street address' })).toBeVisible();
  const asked: string[] = [];
  page.on('request', (request) => request.url().includes('/events') || asked.push(request.url()));

  await home.getByLabel('Country').selectOption('HK');
  await home.getByLabel('Street address').fill('1 Queen’s Road');
  await work.getByLabel('Street address').fill('Storg');
  await page.getByRole('option', { name: 'Storgatan 1, Lund' }).click();
  expect(asked).toEqual([`${site.url}/places?q=Storg`]);
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(home.getByLabel('Town or city')).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.type('Central');
  await send(page);
  expect(await app.leads(id)).toEqual([
    {
      home: { country: 'HK', street: '1 Queen’s Road', city: 'Central' },
      work: { country: 'SE', street: 'Storgatan 1', city: 'Lund', postcode: '222 23' },
    },
  ]);
});

test('the owner tries an address in the pane, and is told what is wrong', async ({ app, page, site }) => {
  const editor = new PaneDriver(page, app);
  await editor.open([field('city', {}, { component: 'SysRadioGroupComponent' })]);
  await editor.field('Options from a web address').check();
  const tryAddress = async (url: string, outcome: string) => {
    await editor.field('Web address').fill(url);
    await editor.button('Try the address').click();
    await expect(editor.pane.getByRole('status')).toContainText(outcome);
  };
  await tryAddress(
    site.route('/closed', (_, response) => response.end('[]')),
    'CORS',
  );
  await tryAddress(
    site.route('/page', (_, response) => response.writeHead(200, CORS).end('<html>')),
    'not JSON',
  );
  await tryAddress(
    site.route('/locked', (_, response) => response.writeHead(401, CORS).end()),
    'status 401',
  );
  const url = serve(site, '/cities', CITIES);
  await tryAddress(url, 'Options found: 3');
  await expect(editor.onCanvas('city').locator('[cl-element=option]')).toHaveText(CITIES.map(({ name }) => name));
  expect((await editor.props('city')).control).toMatchObject({
    options: {},
    optionsSource: { url, listPath: 'data.rows', valueKey: 'id', labelKey: 'name' },
  });

  await editor.field('Key of the label').fill('title');
  await tryAddress(url, 'No item has a text at “title”. The first item has: id, name.');
  await editor.field('Path of the list').fill('rows');
  await tryAddress(url, 'There is no list at “rows”. The answer has lists at: data.rows.');
});
