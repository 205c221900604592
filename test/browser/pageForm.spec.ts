import { callApi, emailBox, pageErrors } from '../support/embedding';
import { expect, test } from '../support/fixtures';
import { siteWith } from '../support/sites';
import { button, field, formOf, options, text, view, widgetOf } from '../support/widgets';

const as = (component: string, control = {}) => ({ component: `Sys${component}Component`, control });
const email = (control = {}) => field('email', { required: true, validator: 'EMAIL' }, { control });

test('the page fills, checks and resets a site’s form of two steps, from before the script has loaded', async ({
  app,
  site,
  page,
}) => {
  const errors = pageErrors(page);
  const logged: string[] = [];
  page.on('console', (message) => message.type() === 'error' && logged.push(message.text()));
  const send = button('Send', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 2 });
  const id = await app.publish(
    widgetOf(
      [
        view([email(), field('consent', {}, as('Consent')), button('Next', 'GO_TO_VIEW', { direction: 'next' })]),
        view([field('plan', {}, as('RadioGroup', { options: options('Solo', 'Team'), defaultValue: 'Solo' })), send]),
        view([text('Thank you'), button('Again', 'RESET_FORM')]),
      ],
      { layout: 'DETACHED', display: { triggers: [{ type: 'manual' }] } },
    ),
  );
  const calls = `window.Popsmith = [
    ['fill', '${id}', { email: 'taken@example.com', plan: 'team', consent: true, emial: 'x' }],
    ['addValidator', '${id}', 'email', () => { throw new Error('Broken'); }],
    ['addValidator', '${id}', 'email', async (value) => !value.startsWith('taken') || '<b>TAKEN</b>'],
    ['addValidator', '${id}', 'plan', () => Promise.reject(new Error('Down'))],
  ]`;
  const { embedUrl } = await siteWith(app, [id]);
  await page.goto(site.page(`<script>${calls}</script><script async src="${embedUrl}"></script>`));
  await expect
    .poll(() => logged)
    .toEqual([
      'Popsmith.fill: "consent" is a consent, which only the visitor can give.',
      `Popsmith.fill: widget ${id} has no field "emial". Its fields are: email, consent, plan.`,
    ]);

  const press = (name: string) => page.getByRole('button', { name }).click();
  await callApi(page, 'open', id);
  await expect(emailBox(page)).toHaveValue('taken@example.com');
  await expect(page.getByRole('checkbox')).not.toBeChecked();
  await press('Next');
  await expect(emailBox(page)).toHaveAccessibleDescription('<b>TAKEN</b>');
  await callApi(page, 'fill', id, { email: 'ada@example.com' });
  await expect(emailBox(page)).not.toHaveAttribute('aria-invalid');
  await press('Next');
  await expect(page.getByRole('radio', { name: 'Team' })).toBeChecked();
  await press('Send');

  await press('Again');
  await expect(emailBox(page)).toHaveValue('');
  await emailBox(page).fill('taken@example.com');
  await press('Next');
  await expect(emailBox(page)).toHaveAttribute('aria-invalid');
  await page.evaluate((id) => Popsmith.push(['reset', id], ['fill', id, { email: 'ada@example.com' }]), id);
  await expect(emailBox(page)).toHaveValue('ada@example.com');
  await expect(emailBox(page)).not.toHaveAttribute('aria-invalid');
  await press('Next');
  await expect(page.getByRole('radio', { name: 'Solo' })).toBeChecked();
  await page.getByRole('radio', { name: 'Team' }).check();
  // A reset from the event waits for the send to end, so the thank-you view does not come after it.
  await page.evaluate((id) => void Popsmith.on('CONTACT_DATA_SUBMIT', () => Popsmith.reset(id)), id);
  await press('Send');
  await expect(emailBox(page)).toHaveValue('');

  const data = { email: 'ada@example.com', consent: false, plan: 'Team' };
  expect(await app.leads(id)).toEqual([data, data]);
  expect(errors).toEqual([]);
});

test('the address prefills the chosen fields with what fits them, and ticks nothing', async ({ app, site, page }) => {
  const from = (name: string, component: string, control = {}, validation = {}) =>
    field(name, validation, as(component, { prefill: name, ...control }));
  const id = await app.publish(
    formOf(
      [
        email({ prefill: 'EMAIL' }),
        from('note', 'Input'),
        from('first', 'Input'),
        field('secret'),
        from('seats', 'Input', {}, { validator: 'NUMBER' }),
        from('volume', 'Range', { defaultValue: 20 }),
        from('day', 'Date'),
        from('noDay', 'Date'),
        from('plan', 'DropdownInput', { options: options('Solo', 'Team') }),
        from('noPlan', 'RadioGroup', { options: options('Solo', 'Team'), defaultValue: 'Solo' }),
        from('topics', 'CheckboxList', { options: options('Tea', 'Cake', 'Jam') }),
        from('tick', 'Checkbox'),
        from('consent', 'Consent'),
        from('phone', 'PhoneInput', { country: 'DE' }),
        from('time', 'Time'),
        from('towns', 'Tags', { options: {}, allowNew: true }),
        field('stay', {}, as('DateRange')),
        field('rating', {}, as('Matrix')),
      ],
      { language: 'de' },
    ),
  );
  const query =
    'email=ada+shop@example.com&note=<img src=x>&first=*|FNAME|*&secret=1&seats=12.5&volume=900&day=2031-3-1' +
    '&noDay=2031-02-30&plan=team&noPlan=gold&topics=tea,beer&topics=Jam&tick=true&consent=true&phone=+436641234567&time=15:30';
  await page.goto(`${site.page(app.snippet(id))}?${query}`);
  await expect(page.getByRole('textbox', { name: 'note' })).toHaveValue('<img src=x>');
  await expect(page.getByRole('textbox', { name: 'seats' })).toHaveValue('12,5');
  // The code of the page's calls comes with the first of them.
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  expect(await fetched()).not.toContain('form.js');
  await callApi(page, 'fill', id, { note: '<img src=y>' });
  await expect(page.getByRole('textbox', { name: 'note' })).toHaveValue('<img src=y>');
  expect(await fetched()).toContain('form.js');
  const logged: string[] = [];
  page.on('console', (message) => message.type() === 'error' && logged.push(message.text()));
  await page.evaluate((id) => {
    const stay = { start: new Date(2031, 4, 1), end: new Date(2031, 4, 3) };
    Popsmith.fill(id, { time: 'lunch', towns: ['Washington, DC'], stay, rating: { Price: 'Good', Speed: 'Good' } });
  }, id);
  await expect
    .poll(() => logged)
    .toEqual([
      'Popsmith.fill: the field "time" cannot hold "lunch".',
      'Popsmith.fill: the field "rating.Speed" cannot hold "Good".',
    ]);
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Thank you')).toBeVisible();
  const [data] = await app.leads(id);
  expect(Object.fromEntries(Object.entries(data).filter(([, value]) => value))).toEqual({
    email: 'ada+shop@example.com',
    note: '<img src=y>',
    seats: 12.5,
    volume: 20,
    day: '2031-03-01',
    plan: 'Team',
    noPlan: 'Solo',
    topics: ['Tea', 'Jam'],
    phone: '+436641234567',
    time: '15:30',
    towns: ['Washington, DC'],
    stay: { start: '2031-05-01', end: '2031-05-03' },
    rating: { Price: 'Good' },
  });
});
