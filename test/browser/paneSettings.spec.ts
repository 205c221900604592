import { expect, expectAccessible } from '../support/fixtures';
import { test } from '../support/pane';
import { button, field, text, view, widgetOf } from '../support/widgets';

const hello = { ...text('Hello'), id: 'hello' };
const send = { ...button('Send', 'SUBSCRIBE_CONTACT'), id: 'send' };

test('the theme’s colours, font and corners reach the canvas, also through a colour picked from it', async ({
  editor,
}) => {
  await editor.open([hello, send]);
  await editor.tab('Style');
  await editor.button('Choose: Text colour').click();
  await editor.button('Accent').click();
  await editor.tab('Theme');
  await editor.button('Forest').click();
  await expect(editor.onCanvas('send', 'button')).toHaveCSS('background-color', 'rgb(22, 101, 52)');

  await editor.field('Accent').fill('#ffee00');
  await expect(editor.onCanvas('hello', 'text')).toHaveCSS('color', 'rgb(255, 238, 0)');
  await expect(editor.pane).toContainText('Hard to read on the colour “Accent”');
  await editor.field('Corners').fill('3');
  await expect(editor.onCanvas('send', 'button')).toHaveCSS('border-radius', '3px');
  await editor.field('Text font').selectOption('Your site’s font…');
  await editor.field('Name: Text font').pressSequentially('Open Sans');
  await expect(editor.onCanvas('hello', 'text')).toHaveCSS('font-family', /^"Open Sans"/);
});

test('a text class is made in the theme, and replaces the own styles of a text that takes it', async ({
  editor,
  page,
}) => {
  const adaptiveStyles = { desktop: [{ element: 'text', styleAttributes: { fontSize: '11px' } }] };
  await editor.open([{ ...text('Hello', { adaptiveStyles }), id: 'hello' }]);
  await editor.tab('Theme');
  await editor.section('Text classes');
  await editor.button('Add a text class').click();
  await expect(editor.field('Name of the class')).toBeFocused();
  await page.keyboard.type('Shout');
  await editor.field('Font size').fill('40');
  await expectAccessible(page);

  await editor.tab('Element');
  await editor.tab('Style');
  await editor.field('Text class').selectOption('Shout');
  await expect(editor.onCanvas('hello', 'text')).toHaveCSS('font-size', '40px');
  await editor.field('Font size').fill('20');
  await expect(editor.onCanvas('hello', 'text')).toHaveCSS('font-size', '20px');
});

test('visitors get the widget’s own message, at the moment that the theme says', async ({
  editor,
  app,
  site,
  page,
}) => {
  await editor.open([field('email', { validator: 'EMAIL' }), send]);
  await editor.tab('Theme');
  await editor.section('Validation and messages');
  await editor.field('Check answers').selectOption('While typing');
  await editor.field('Reword a message').selectOption('Enter a valid email address');
  await editor.field('Enter a valid email address').fill('Check that address');

  await page.goto(site.page(app.snippet(await app.publish(await editor.widget()))));
  await page.getByLabel('email').pressSequentially('ann');
  await expect(page.getByText('Check that address')).toBeVisible();
});

test('every display rule is stored in the form that the loader reads', async ({ editor, page }) => {
  await editor.open([hello]);
  await editor.tab('Display');
  await editor.button('Popup').click();
  await editor.field('Position').selectOption('Top left');
  await editor.field('Backdrop colour').fill('#00008080');
  await editor.field('Close on a click outside').uncheck();
  await editor.field('Close button').uncheck();
  await editor.field('Trigger 1').selectOption('After scrolling');
  await editor.field('Scrolled').fill('80');
  await editor.button('Add trigger').click();
  await editor.field('Seconds').fill('12');
  await editor.field('Show').selectOption('Every few days');
  await editor.field('Never again after submitting').check();
  await editor.field('Never again after closing').check();
  for (const section of ['On which pages', 'For whom', 'Dates', 'Privacy']) await editor.section(section);
  await editor.field('Only on these pages').pressSequentially('/a\n\n /b/* ');
  await editor.field('Never on these pages').fill('/cart');
  await editor.field('Only with these address parameters').pressSequentially('?utm_source=mail&ref');
  await editor.field('Devices').selectOption('Mobile only');
  await editor.field('Visitors').selectOption('New only');
  await editor.field('Only when coming from').fill('search.example');
  await editor.field('Last day').fill('2031-01-01');
  await editor.field('First day').fill('2031-02-01');
  await expect(editor.field('Last day')).toHaveAccessibleDescription('The last day is before the first');
  await editor.field('First day').fill('2030-02-01');
  await editor.field('Wait for consent').check();
  await expectAccessible(page);

  const { layout, display } = await editor.widget();
  expect(layout).toBe('DETACHED');
  expect(display).toEqual({
    position: 'top-left',
    backdrop: '#00008080',
    closeOnBackdrop: false,
    closeIcon: false,
    triggers: [
      { type: 'scroll', percent: 80 },
      { type: 'delay', seconds: 12 },
    ],
    frequency: { show: 'days', days: 7, stopAfterSubmit: true, stopAfterClose: true },
    targeting: {
      urls: ['/a', '/b/*'],
      excludeUrls: ['/cart'],
      query: { utm_source: 'mail', ref: '*' },
      device: 'mobile',
      visitor: 'new',
      referrers: ['search.example'],
      from: '2030-02-01',
      until: '2031-01-01',
    },
    requireConsent: true,
  });

  await editor.button('Bar').click();
  await expect(editor.field('Position').locator('option')).toHaveText(['Top', 'Bottom']);
  expect((await editor.widget()).display.position).toBeUndefined();
});

test('a widget that becomes a bar makes room on the page, until that is switched off', async ({ editor }) => {
  await editor.open([hello]);
  await editor.tab('Display');
  const makesRoom = editor.field('Make room on the page');
  await expect(makesRoom).toBeHidden();
  await editor.button('Bar').click();
  await expect(makesRoom).toBeChecked();
  expect((await editor.widget()).display.pushPage).toBe(true);
  await makesRoom.uncheck();
  await editor.button('Bar').click();
  await expect(makesRoom).not.toBeChecked();
});

test('a popup set to open on a click does so once it is published', async ({ editor, app, site, page }) => {
  await editor.open([hello]);
  await editor.tab('Display');
  await editor.button('Popup').click();
  await editor.field('Trigger 1').selectOption('On a click');
  await editor.field('What is clicked (CSS selector)').fill('#offer');
  await editor.publish();
  await expect(page.getByRole('dialog')).toContainText('/embed/');

  await page.goto(site.page(`<button id="offer">Offer</button>${app.snippet(editor.id)}`));
  await expect(page.getByText('Hello')).toBeHidden();
  await editor.button('Offer').click();
  await expect(page.getByRole('dialog').getByText('Hello')).toBeVisible();
});

test('the rules about the visitor and the page are set in the pane, and said back', async ({ app, editor, page }) => {
  const other = await app.create(widgetOf([view([hello])], { name: 'Footer form' }));
  await editor.open([hello], { layout: 'DETACHED', display: { targeting: { signedUp: ['gone'] } } });
  await editor.tab('Display');
  const summary = editor.field('The rules in short');
  await editor.field('Trigger 1').selectOption('When about to leave');
  await editor.button('Add trigger').click();
  await editor.button('All of them').click();
  for (const section of ['For whom', 'What they have done', 'Values from the page', 'Days and hours', 'Analytics'])
    await editor.section(section);
  await editor.field('Language of the browser').selectOption('German');
  await editor.field('Pages seen').fill('3');
  await editor.field('Time on site').fill('120');
  await expect(editor.pane.getByText('One of these widgets has been deleted')).toBeVisible();
  await editor.button('Remove A deleted widget').click();
  await editor.field('Never after a sign-up through').selectOption(other);
  await editor.button('Add a rule').click();
  await editor.field('Name').fill('ecommerce.value');
  await editor.field('Value').fill('fifty');
  await expect(editor.field('Value')).toHaveAccessibleDescription('Write a number such as 50 or 49.90');
  await expect(summary).toHaveText('A rule below is not finished yet.');
  await editor.field('Value').fill('50');
  await editor.button('Fr, Friday').click();
  await editor.field('Starts at').fill('22:00');
  await editor.field('Ends at').fill('02:00');
  await editor.field('Whose clock').selectOption('Europe/Berlin');
  await editor.field('Send events to the data layer').check();
  await expect(summary).toHaveText(
    'Shows only after 5 seconds and when the visitor is about to leave, on every page, to visitors who have their browser ' +
      'in German, have seen at least 3 pages, have spent at least 2 minutes on the site and have not signed up through ' +
      '“Footer form”, if ecommerce.value is at least 50, on Fri from 22:00 to 02:00 the next day (Europe/Berlin time).',
  );
  await expectAccessible(page);
  expect((await editor.widget()).display).toEqual({
    triggers: [
      { type: 'exitIntent', touch: true },
      { type: 'delay', seconds: 5 },
    ],
    triggerMode: 'all',
    targeting: {
      languages: ['de'],
      minPages: 3,
      minSeconds: 120,
      notSignedUp: [other],
      values: [{ name: 'ecommerce.value', operator: '>=', value: '50' }],
      hours: { days: ['fri'], from: '22:00', until: '02:00', timeZone: 'Europe/Berlin' },
    },
    dataLayer: true,
  });
});
