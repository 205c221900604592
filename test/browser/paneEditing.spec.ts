import { expect, expectAccessible } from '../support/fixtures';
import { test } from '../support/pane';
import { button, field, node, options, text, view } from '../support/widgets';

const plan = field('plan', {}, { component: 'SysRadioGroupComponent', control: { options: options('Free', 'Pro') } });
const labels = async (editor) => Object.values((await editor.props('plan')).control.options).map(({ label }) => label);

test('caret and focus stay in the middle of an option’s label while autosave runs', async ({ editor, page, app }) => {
  await editor.open([plan]);
  const option = editor.field('Option 1');
  await option.press('Home');
  await option.press('ArrowRight');
  const saved = page.waitForResponse((response) => response.request().method() === 'PUT');
  await page.keyboard.type('ab ');
  await saved;
  await page.keyboard.type('cd');

  await expect(option).toBeFocused();
  await expect(option).toHaveValue('Fab cdree');
  await expect
    .poll(async () => JSON.stringify(await app.json('GET', `/api/widgets/${editor.id}`)))
    .toContain('Fab cdree');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(option).toHaveValue('Free');
});

test('options are added by Enter and by pasting lines, moved and removed', async ({ editor, page }) => {
  await editor.open([plan]);
  await editor.field('Option 2').press('Enter');
  await expect(editor.field('Option 3')).toBeFocused();
  await editor.field('Option 3').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Team\r\n\r\n School \r\n');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await editor.button('Move Option 4 up').press('Enter');
  await expect(editor.button('Move Option 3 up')).toBeFocused();
  await page.keyboard.press('Enter');
  await editor.button('Remove Option 1').click();
  expect(await labels(editor)).toEqual(['School', 'Pro', 'Team']);
});

test('conditions follow an option’s new label and a field’s rename', async ({ editor }) => {
  await editor.open([plan, field('seats', {}, { conditions: [['plan', 'Pro']] })]);
  for (const label of ['Free', 'Freer', 'Team']) await editor.field('Option 2').fill(label);
  expect((await editor.props('plan')).control.options.Pro).toMatchObject({ label: 'Team', exportId: 'Team' });

  const name = editor.field('Field name');
  await name.fill('seats');
  await name.press('Enter');
  await expect(editor.pane).toContainText('Another field is named “seats”');
  await expect(name).toHaveValue('plan');
  await name.clear();
  await name.pressSequentially('seats_plan');
  await name.press('Enter');
  expect((await editor.props('seats')).conditions).toEqual([['seats_plan', '==', 'Team']]);

  await name.pressSequentially('s');
  await editor.onCanvas('seats').click({ force: true });
  await expect(name).toHaveValue('seats');
  expect((await editor.props('seats')).conditions).toEqual([['seats_plans', '==', 'Team']]);
});

test('a condition or a default that names a removed option cannot be published', async ({ editor, page }) => {
  await editor.open([plan, field('seats', {}, { conditions: [['plan', ['Free', 'Pro']]] })]);
  await editor.field('Chosen at first').selectOption('Pro');
  await editor.button('Remove Option 2').click();
  await editor.button('Publish').click();
  await expect(page.getByRole('dialog')).toContainText('Chosen at first: “Pro” is no longer an option');
  await page.getByText('Conditions: “Pro” is no longer an option of “plan”').click();
  await editor.pane.getByRole('checkbox', { name: 'Pro (removed)' }).click();
  await expect(editor.pane).not.toContainText('no longer');
});

test('the colour picker closes on Escape and on a click in the canvas, and the selection stays', async ({
  editor,
  page,
}) => {
  await editor.open([{ ...text('Hello'), id: 'it' }]);
  await editor.tab('Style');
  const picker = page.getByRole('dialog', { name: 'Choose: Text colour' });
  await editor.button('Choose: Text colour').click();
  await editor.button('#ef4444').click();
  await picker.getByRole('slider').fill('50');
  await expect(editor.onCanvas('it', 'text')).toHaveCSS('color', 'rgba(239, 68, 68, 0.5)');
  await page.keyboard.press('Escape');
  await expect(picker).toBeHidden();
  await expect(editor.button('Choose: Text colour')).toBeFocused();

  await page.keyboard.press('Enter');
  await editor.button('Reset').click();
  await editor.onCanvas('it').click({ force: true });
  await expect(picker).toBeHidden();
  await expect(editor.field('Text colour')).toHaveValue('');
});

test('conditions offer what fits the field, and combine with any, groups and named functions', async ({
  editor,
  page,
}) => {
  const fields = [
    plan,
    field('seats', { validator: 'INTEGER' }),
    field('start', { validator: 'DATE' }),
    field('agree', {}, { component: 'SysConsentComponent' }),
  ];
  await editor.open([field('it'), ...fields]);
  await editor.button('Add condition').click();
  const operators = editor.field('Comparison').locator('option');
  const dependOn = (label: string) => editor.field('Depends on').last().selectOption({ label });
  await expect(editor.field('Depends on').locator('option')).toHaveText([
    'plan',
    'seats',
    'start',
    'agree',
    'Rule: Is weekend',
  ]);
  await dependOn('start');
  await expect(operators).toHaveText(['is', 'is not', 'is before', 'is after', 'is today', 'is filled in', 'is empty']);
  await dependOn('agree');
  await expect(editor.field('Value').locator('option')).toHaveText(['ticked', 'not ticked']);
  await dependOn('seats');
  await editor.field('Comparison').selectOption('is more than');
  await editor.field('Value').fill('5');

  await editor.button('Add condition').click();
  await editor.field('Comparison').last().selectOption('is one of');
  await editor.pane.getByRole('checkbox', { name: 'Pro' }).check();
  await editor.button('Any').click();
  await editor.button('Add group').click();
  await dependOn('Rule: Is weekend');
  expect((await editor.props('it')).conditions).toEqual([
    { or: [['seats', '>', 5], ['plan', 'in', ['Free', 'Pro']], { and: ['isWeekend'] }] },
  ]);
  await expectAccessible(page);
});

test('a list’s fields are offered as `*` rows inside it, and not outside; views have conditions too', async ({
  editor,
}) => {
  const list = node(
    'SysListComponent',
    { content: { label: 'guests' }, control: { name: 'guests' } },
    [field('age'), field('diet')],
    'guests',
  );
  await editor.open([list], { moreViews: [{ ...view([text('Next')]), id: 'second' }] });
  await editor.select('diet');
  await editor.button('Add condition').click();
  expect((await editor.props('diet')).conditions).toEqual([['guests.*.age', 'not_empty']]);

  await editor.page.getByText('View 2').first().click();
  await editor.select('second');
  await editor.tab('Content');
  await editor.button('Add condition').click();
  await expect(editor.field('Depends on').locator('option')).toHaveText(['guests', 'Rule: Is weekend']);
});

test('each kind of action is stored as the runtime reads it', async ({ editor }) => {
  await editor.open([{ ...button('Go', 'REQUEST'), id: 'it' }], { moreViews: [{ ...view([]), id: 'second' }] });
  const actions = async () => (await editor.props('it')).handlers[0].actions;
  await editor.field('If already subscribed').selectOption('View 2');
  await editor.field('On error').selectOption('View 1');
  expect(await actions()).toEqual([{ type: 'REQUEST', params: { viewIndexOnSubscribed: 1, viewIndexOnError: 0 } }]);

  for (const [kind, params] of [
    ['Next step', { direction: 'next' }],
    ['Previous step', { direction: 'back' }],
    ['Go to a view', { viewId: 'second' }],
  ]) {
    await editor.field('Action 1').selectOption(kind);
    expect(await actions()).toEqual([{ type: 'GO_TO_VIEW', params }]);
  }
  await editor.field('Action 1').selectOption('Open a link');
  await editor.field('Address').pressSequentially('shop.example/sale');
  await editor.button('Add action').click();
  expect(await actions()).toEqual([
    { type: 'OPEN_LINK', params: { url: 'https://shop.example/sale', newTab: true } },
    { type: 'CLOSE_WIDGET' },
  ]);
});

test('validationMap keys and named validators are switched on and reworded, and visitors meet them', async ({
  editor,
  app,
  site,
  page,
}) => {
  await editor.open([node('NickComponent', {}, undefined, 'it'), button('Send', 'SUBSCRIBE_CONTACT')]);
  await editor.field('Nick free').check();
  await editor.field('No spam').check();
  await editor.field('No spam').uncheck();
  await editor.section('Error messages');
  await expect(editor.field('Message: Nick free')).toHaveAttribute('placeholder', 'That one is taken');
  await editor.field('Message: Nick free').fill('Try another');
  expect((await editor.props('it')).control.validation).toEqual({
    validator: 'NICK_FREE',
    validationErrors: { NICK_FREE: 'Try another' },
  });

  await page.goto(site.page(app.snippet(await app.publish(await editor.widget()))));
  await page.getByLabel('Nick').fill('admin');
  await editor.button('Send').click();
  await expect(page.getByText('Try another')).toBeVisible();
});

test('mobile starts from desktop’s styles, keeps its own, and can go back', async ({ editor }) => {
  const adaptiveStyles = {
    desktop: [{ element: 'text', styleAttributes: { fontSize: '30px', color: 'rgb(1, 2, 3)' } }],
  };
  await editor.open([{ ...text('Hello', { adaptiveStyles }), id: 'it' }]);
  await editor.tab('Style');
  await editor.button('Mobile').click();
  await expect(editor.field('Font size')).toHaveValue('30');
  await editor.field('Font size').press('ControlOrMeta+a');
  await editor.page.keyboard.type('14');
  await expect(editor.onCanvas('it', 'text')).toHaveCSS('font-size', '14px');
  await expect(editor.onCanvas('it', 'text')).toHaveCSS('color', 'rgb(1, 2, 3)');
  expect((await editor.props('it')).adaptiveStyles.desktop).toEqual(adaptiveStyles.desktop);

  await editor.button('Use desktop’s').click();
  await expect(editor.onCanvas('it', 'text')).toHaveCSS('font-size', '30px');
});

test('a style that is not set shows what applies, and text that is no style is never stored', async ({ editor }) => {
  await editor.open([{ ...text('Hello'), id: 'it' }]);
  await editor.tab('Style');
  const size = editor.field('Font size');
  await expect(size).toHaveValue('');
  await expect(size).toHaveAttribute('placeholder', '16');
  await size.fill('huge');
  await expect(size).toHaveAttribute('aria-invalid', 'true');
  await editor.field('Text colour').fill('#12');
  await editor.field('Line height').focus();
  await expect(size).toHaveValue('');
  await expect(editor.field('Text colour')).toHaveValue('');
  await expect(editor.button('Undo')).toBeDisabled();
});

test('styles in Claspo’s form are edited where they take effect', async ({ editor }) => {
  const sides = (make: (side: string) => object) => Object.assign({}, ...['Top', 'Right', 'Bottom', 'Left'].map(make));
  const frame = sides((side) => ({
    [`border${side}Width`]: '2px',
    [`border${side}Style`]: 'dashed',
    [`border${side}Color`]: 'rgba(0, 0, 0, 0.5)',
  }));
  const host = {
    width: '240px',
    minWidth: '240px',
    ...sides((side) => ({ [`margin${side}`]: '0px' })),
    _marginEnabled: false,
  };
  const props = {
    styles: [{ element: 'button', styleAttributes: { ...frame, boxShadow: '0px 4px 20px 0px rgba(0, 0, 0, 0.25)' } }],
    adaptiveStyles: {
      desktop: [
        { element: 'host', styleAttributes: host },
        { element: 'button', styleAttributes: { background: 'rgba(255, 0, 0, 1)' } },
      ],
    },
  };
  await editor.open([node('SysButtonComponent', props, undefined, 'it')]);
  await editor.tab('Style');
  await expect(editor.field('Border style')).toHaveValue('dashed');
  await expect(editor.field('Border colour')).toHaveValue('#00000080');
  await expect(editor.field('Background colour')).toHaveValue('#ff0000');

  await editor.field('Background colour').fill('00ff00');
  await editor.field('Shadow: Blur').fill('5');
  await editor.field('Applies to').selectOption('Bottom');
  await editor.field('Border width').fill('6');
  await editor.field('Width').selectText();
  await editor.page.keyboard.press('Backspace');
  await editor.page.keyboard.type('120');
  await editor.field('Margin').fill('8');
  const drawn = editor.onCanvas('it', 'button');
  await expect(drawn).toHaveCSS('background-color', 'rgb(0, 255, 0)');
  await expect(drawn).toHaveCSS('box-shadow', 'rgba(0, 0, 0, 0.25) 0px 4px 5px 0px');
  await expect(drawn).toHaveCSS('border-width', '2px 2px 6px');
  await expect(editor.onCanvas('it')).toHaveCSS('width', '120px');
  expect((await editor.props('it')).adaptiveStyles.desktop[0].styleAttributes._marginEnabled).toBe(true);
});

test('rich text takes a link on the selected words', async ({ editor, page }) => {
  await editor.open([node('CardComponent', { content: { text: 'Read terms!' } }, undefined, 'it')]);
  await expect(editor.field('Text')).toHaveText('Read terms!');
  await editor.field('Text').press('End');
  await page.keyboard.press('Backspace');
  for (let letter = 0; letter < 5; letter++) await page.keyboard.press('Shift+ArrowLeft');
  await editor.pane.getByRole('button', { name: 'Link', exact: true }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('shop.example/terms');
  await editor.button('Apply').click();
  await expect(editor.onCanvas('it').locator('a')).toHaveAttribute('href', 'https://shop.example/terms');
  await expect(editor.onCanvas('it').locator('a')).toHaveText('terms');
});

test('a refused upload says why and keeps the image', async ({ editor }) => {
  await editor.open([
    node('SysImageComponent', { control: { imageSource: { url: '/favicon.svg' } } }, undefined, 'it'),
  ]);
  await editor
    .field('Upload: Image')
    .setInputFiles({ name: 'fake.png', mimeType: 'image/png', buffer: Buffer.from('words') });
  await expect(editor.pane.getByRole('alert')).toContainText(/The upload failed: .*PNG/);
  await expect(editor.field('Address: Image')).toHaveValue('/favicon.svg');
});

test('locks are respected', async ({ editor }) => {
  await editor.open([
    { ...text('Fixed'), builder: { edit: false } },
    { ...text('Sized'), id: 'sized', builder: { resize: false } },
  ]);
  await expect(editor.pane).toContainText('locked');
  await expect(editor.pane.locator('ps-control')).toHaveCount(0);
  await editor.select('sized');
  await editor.tab('Style');
  await expect(editor.field('Width')).toBeDisabled();
  await expect(editor.field('Margin')).toBeEnabled();
});

test('in another language only texts show, and only translations change', async ({ editor, page }) => {
  await editor.open([plan], { translations: { de: {} } });
  const { document } = await editor.widget();
  await page.locator('#editor > *').evaluate((shell) => shell.store.setLanguage('de'));
  await expect(editor.pane.locator('input')).toHaveCount(3);
  await editor.field('Free').pressSequentially('Gratis');
  await editor.field('Label').fill('Tarif');
  await expect(editor.onCanvas('plan')).toContainText('Gratis');
  const edited = await editor.widget();
  expect(edited.translations.de).toEqual({
    plan: { 'content,label': 'Tarif', 'control,options,Free,label': 'Gratis' },
  });
  expect(edited.document).toEqual(document);
});

test('i18nPropertyPaneModel decides which texts are offered, their order and their labels', async ({
  editor,
  page,
}) => {
  const content = { note: 'Terms apply', links: [{ title: 'Not offered' }] };
  await editor.open([node('CardComponent', { content }, undefined, 'it')], { translations: { de: {} } });
  await page.locator('#editor > *').evaluate((shell) => shell.store.setLanguage('de'));
  await expect(editor.pane.locator('.label')).toHaveText(['Small print', 'Text']);
  await editor.field('Text').pressSequentially('Sonde');
  await expect(editor.onCanvas('it', 'text')).toHaveText('Sonde');
  expect((await editor.widget()).translations.de).toEqual({ it: { 'content,text': 'Sonde' } });
  expect((await editor.props('it')).content).toEqual(content);
});

test('translations follow a list’s items when these move and go', async ({ editor }) => {
  const links = ['A', 'B', 'C'].map((title) => ({ title }));
  const it = Object.fromEntries(links.map(({ title }, index) => [`content,links,${index},title`, `${title}-de`]));
  await editor.open([node('CardComponent', { content: { links } }, undefined, 'it')], { translations: { de: { it } } });
  await editor.tab('Style');
  await editor.section('Footer');
  await editor.button('Move Item 3 up').click();
  await editor.button('Remove Item 1').click();
  await editor.field('Title').first().fill('Changed');
  expect((await editor.props('it')).content.links).toEqual([{ title: 'Changed' }, { title: 'B' }]);
  expect((await editor.widget()).translations.de.it).toEqual({
    'content,links,0,title': 'C-de',
    'content,links,1,title': 'B-de',
  });
});

test('the pane, with every section and a colour picker open, has no accessibility violation', async ({
  editor,
  page,
}) => {
  const openAll = () =>
    editor.pane.locator('details').evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await editor.open([
    plan,
    node('CardComponent', { content: { hasNote: true } }, undefined, 'card'),
    { ...button('Go', 'REQUEST'), id: 'go' },
  ]);
  for (const id of ['plan', 'card', 'go']) {
    await editor.select(id);
    if (id === 'go') await editor.tab('Style');
    await openAll();
    if (id === 'go') await editor.button('Choose: Background colour').click();
    await expectAccessible(page);
  }
});

test('a condition on a list’s field from outside the list is shown as one on any row', async ({ editor }) => {
  const guests = node('SysListComponent', { control: { name: 'guests' } }, [field('age')]);
  await editor.open([field('note', {}, { conditions: [['guests.*.age', '7']] }), guests]);
  await expect(editor.field('Depends on').locator('option:checked')).toHaveText('age (any row)');
  await expect(editor.pane).not.toContainText('no longer exists');
});
