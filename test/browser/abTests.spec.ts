import { test, words } from '../support/EditorPage';
import { expect, expectAccessible } from '../support/fixtures';
import { siteWith } from '../support/sites';
import { field, formOf } from '../support/widgets';

const saying = (text: string, rest = {}, more: object[] = []) =>
  formOf([words('title', { content: { text } }), field('email'), ...more], rest);

test('a variant is edited apart, its problems are named, and Publish asks before it ends the test', async ({
  app,
  editor,
  page,
}) => {
  const id = await app.publish(saying('Hello'));
  const path = `/api/widgets/${id}`;
  const bar = page.getByRole('region', { name: 'A/B test' });
  const retype = async (text: string) => {
    await editor.node('title').dblclick();
    await page.keyboard.type(text);
    await page.keyboard.press('Escape');
  };
  await editor.open(id);
  await editor.button('A/B test').click();
  await page.getByLabel('Name of the variant').fill('a');
  await editor.button('Add the variant').click();
  await expect(page.getByText('Another variant has this name.')).toBeVisible();
  await page.getByLabel('Name of the variant').fill('Free shipping');
  await editor.button('Add the variant').click();
  await expect(bar).toContainText('No visitor sees this variant');
  await expect(editor.button('Publish')).toBeHidden();
  const variant = `${path}/variants/${new URL(page.url()).searchParams.get('variant')}`;

  await retype('Ships free');
  await editor.button('Undo').click();
  await expect(editor.node('title')).toHaveText('Hello');
  await editor.button('Redo').click();
  expect(JSON.stringify(await editor.saved())).not.toContain('Ships free');
  await expectAccessible(page);

  // Another tab saves a second field of the same name.
  const { revision, document } = await app.json('GET', variant);
  expect(JSON.stringify(document)).toContain('Ships free');
  await app.json('PUT', variant, { ...saying('Theirs', {}, [{ ...field('email'), id: 'again' }]), revision });
  await retype('Mine');
  await editor.button('Load the other version').click();
  await expect(editor.node('title')).toHaveText('Theirs');

  await bar.getByRole('link', { name: 'A', exact: true }).click();
  await expect(editor.node('title')).toHaveText('Hello');
  await editor.button('Start the test').click();
  await page.getByLabel('Share of “A”').fill('100');
  await expect(editor.button('Start now')).toBeDisabled();
  await page.getByLabel('Share of “A”').fill('70');
  await expectAccessible(page);
  await editor.button('Start now').click();
  const problems = page.getByRole('dialog', { name: '1 problem to fix' });
  await expect(problems.getByRole('heading', { level: 3 })).toHaveText('Variant “Free shipping”');
  await problems.getByRole('listitem').getByRole('button').click();
  await expect(editor.node('title')).toHaveText('Theirs');
  await editor.button('Delete').click();
  await expect(editor.node('again')).toBeHidden();
  await editor.button('Start the test').click();
  await page.getByLabel('Share of “A”').fill('70');
  await editor.button('Start now').click();
  await expect(bar).toContainText('Test running');
  await expect(bar.getByRole('navigation').getByRole('link')).toHaveText(['A 70%', 'Free shipping 30%']);

  await bar.getByRole('link', { name: 'A 70%' }).click();
  await editor.button('Publish').click();
  await page.getByRole('dialog', { name: 'End the running test?' }).getByRole('button', { name: 'Cancel' }).click();
  expect((await app.json('GET', `${path}/publication`)).split.variants).toHaveLength(2);
  await expectAccessible(page);
  await editor.button('Publish').click();
  await editor.button('End the test and publish').click();
  await page.getByRole('dialog', { name: 'Published' }).getByRole('button', { name: 'Close' }).click();
  await expect(editor.button('Start the test')).toBeVisible();

  const releases = (await app.json('GET', `${path}/releases`)).items.slice(0, 2).map((release) => release.id);
  await app.json('PUT', `${path}/split`, { releases });
  await page.reload();
  await expect(bar).toContainText('Visitors get release 4 or release 3.');
  await bar.getByRole('link', { name: 'See the results' }).click();
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(['Too early to tell', 'No winner']);
  await expect(page.getByText('A publish ended it.')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Releases' }).click();
  await expect(page.getByRole('rowheader', { name: 'Release 3 “Free shipping” in test 1' })).toBeVisible();
  await editor.button('Roll back').last().click();
  await editor.button('End the test and switch').click();
  await expect(page.getByRole('table', { name: 'Variants' })).toBeHidden();

  // A colleague clears the variant away while it is being edited.
  const variantPage = `${app.url}/editor.html?widget=${id}&variant=${variant.split('/').pop()}`;
  await page.goto(variantPage);
  await expect(editor.node('title')).toHaveText('Theirs');
  await app.request('DELETE', variant);
  await retype('Rescued');
  await editor.button('Save as a new variant').click();
  await expect(bar).toContainText('No visitor sees this variant');
  await expect(editor.node('title')).toHaveText('Rescued');
  await page.goto(variantPage);
  await page.getByRole('link', { name: 'Open the main draft' }).click();
  await expect(editor.node('title')).toHaveText('Hello');
});

for (const through of ['its snippet', 'a site'])
  test(`through ${through}, a visitor is counted once with consent, shown or not, and keeps the variant`, async ({
    app,
    site,
    page,
  }) => {
    const display = { requireConsent: true, frequency: { stopAfterSubmit: true } };
    const id = await app.create(
      saying('Says A', { layout: 'DETACHED', display: { requireConsent: true, triggers: [{ type: 'manual' }] } }),
    );
    const path = `/api/widgets/${id}`;
    const b = (await app.json('POST', `${path}/variants`)).id;
    await app.json('PUT', `${path}/variants/${b}`, {
      ...saying('Says B', { layout: 'FLOATING_BOX', display }),
      revision: 1,
    });
    await app.json('POST', `${path}/tests`);
    const snippet = through === 'a site' ? (await siteWith(app, [id])).snippet : app.snippet(id);

    const counted: string[] = [];
    page.on('request', (request) => request.url().endsWith('/visitors') && counted.push(request.url()));
    const explain = () => page.evaluate((id) => window.Popsmith?.explain?.(id).reason, id);
    const visit = async (random: number, reason: string) => {
      await page.goto(site.page(snippet, { head: `<script>Math.random = () => ${random}</script>` }));
      await expect.poll(explain).toMatch(/waiting-for-trigger|showing/);
      await page.evaluate(() => window.Popsmith.consent());
      await expect.poll(explain).toBe(reason);
    };
    const visitors = async () => (await app.json('GET', `${path}/tests`)).items[0].variants.map((one) => one.visitors);

    await page.goto(site.page(snippet));
    await expect.poll(explain).toMatch(/waiting-for-trigger|showing/);
    expect([counted, await page.evaluate(() => localStorage.length)]).toEqual([[], 0]);
    await visit(0.9, 'waiting-for-trigger');
    await visit(0.1, 'waiting-for-trigger');
    await expect.poll(visitors).toEqual([1, 0]);
    await page.evaluate((id) => window.Popsmith.open(id), id);
    await page.getByLabel('email').fill('ada@example.com');
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByText('Thank you')).toBeVisible();

    // The next test deals the visitor out anew, and B knows that they signed up through A, which has no such rule.
    await app.json('DELETE', `${path}/split`);
    const { variants } = await app.json('POST', `${path}/tests`);
    for (const random of [0.1, 0.9]) {
      const head = `<script>Math.random = () => ${random}; Popsmith = [['consent']]</script>`;
      await page.goto(site.page(snippet, { head }));
      await expect
        .poll(() => page.evaluate((id) => window.Popsmith.explain?.(id), id))
        .toEqual({ showing: false, reason: 'already-submitted', release: variants[1].release });
    }
    await expect.poll(visitors).toEqual([0, 1]);
    expect(counted).toHaveLength(2);
  });
