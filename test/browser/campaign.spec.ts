import { test } from '../support/EditorPage';
import { expect, expectAccessible, stayOnThisMachine } from '../support/fixtures';

/** With a fifth of the visitors, a variant that gets this many leads while the other gets none has won. */
const LEADS_TO_WIN = 10;

test('with one snippet on the site, a marketer launches a popup with a teaser, tests it and keeps the winner', async ({
  browser,
  editor,
  openAdmin,
  page,
  site,
}) => {
  await openAdmin('/');
  await page.getByRole('link', { name: 'Sites' }).click();
  await editor.button('Add a site').click();
  await page.getByLabel('Name of the site').fill('Tea shop on the hill');
  await editor.button('Add').click();
  const snippet = await page.locator('ps-install-card code').innerText();
  // The shop's page is written here, once. All that follows happens in Popsmith's pages and in visitors' browsers.
  const shopUrl = site.page(`<h1>Tea shop</h1>${snippet}`);

  const visitors = await browser.newContext({ reducedMotion: 'reduce' });
  await stayOnThisMachine(visitors);
  // The address says how a visitor's luck falls, so that the test knows which variant is theirs.
  await visitors.addInitScript(() => {
    const luck = new URLSearchParams(location.search).get('luck');
    if (luck) Math.random = () => Number(luck);
  });
  const shop = await visitors.newPage();
  const teaser = (text: string) => shop.getByRole('button', { name: text, exact: true });
  const [FOR_A, FOR_B] = ['?luck=0.9', '?luck=0.1'];
  const newVisitor = async (luck: string) => {
    await shop.evaluate(() => localStorage.clear());
    await shop.goto(shopUrl + luck);
  };
  const signUp = async (text: string, email: string) => {
    await teaser(text).click();
    await shop.getByLabel('Your email').fill(email);
    await shop.keyboard.press('Enter');
    await expect(shop.getByText('HELLO10')).toBeVisible();
  };
  const setTeaser = async (text: string) => {
    await page.getByRole('tab', { name: 'Display' }).click();
    await page.getByLabel('Teaser text').fill(text);
    await expect(page.locator('.save-state')).toHaveText('Saved');
  };
  await shop.goto(shopUrl);

  await test.step('the popup is launched', async () => {
    await page.getByRole('link', { name: 'Popsmith' }).click();
    await editor.button('Sell more').click();
    await editor.button('Offer with a teaser').click();
    await setTeaser('10% off');
    await editor.publish();
    await page.getByRole('switch', { name: 'Tea shop on the hill' }).check();
    await expect(page.getByRole('listitem').filter({ hasText: 'Tea shop on the hill' })).toContainText('Live');
    await page.getByRole('dialog', { name: 'Published' }).getByRole('button', { name: 'Close' }).click();
    await newVisitor('');
    await signUp('10% off', 'early@example.com');
  });

  await test.step('a variant is made, which nobody sees before the test starts', async () => {
    await editor.button('A/B test').click();
    await page.getByLabel('Name of the variant').fill('Shipping');
    await editor.button('Add the variant').click();
    await expect(page.getByText('No visitor sees this variant')).toBeVisible();
    await setTeaser('Free shipping');
    await newVisitor(FOR_B);
    await expect(teaser('10% off')).toBeVisible();

    await editor.button('Start the test').click();
    await page.getByLabel('Share of “Shipping”').fill('20');
    await editor.button('Start now').click();
    await page.getByRole('link', { name: 'See the results' }).click();
    await expect(page.getByRole('heading', { name: 'Too early to tell' })).toBeVisible();
  });

  await test.step('visitors pass A by, and sign up through the other', async () => {
    for (let number = 1; number <= LEADS_TO_WIN; number++) {
      await newVisitor(FOR_A);
      await expect(teaser('10% off')).toBeVisible();
      await newVisitor(FOR_B);
      // Other luck on the next page changes nothing.
      if (number === 1) await shop.goto(shopUrl + FOR_A);
      await signUp('Free shipping', `visitor${number}@example.com`);
    }
  });

  await test.step('the winner is kept in one press', async () => {
    await page.reload();
    await expect(page.getByRole('heading', { name: '“Shipping” wins' })).toBeVisible();
    await expect(page.getByRole('list', { name: 'Rates with their intervals' }).getByRole('listitem')).toHaveText([
      /A\s+0%\s+likely 0% to [\d.]+%/,
      /Shipping\s+100%\s+likely [\d.]+% to 100%/,
    ]);
    // Visitors, views and leads. The lead from before the test is not among them.
    const rows = page.getByRole('table', { name: 'Variants' }).locator('tbody tr');
    await expect(rows.locator('td:nth-child(3), td:nth-child(4), td:nth-child(6)')).toHaveText([
      '10',
      '0',
      '0',
      '10',
      '10',
      '10',
    ]);
    await expectAccessible(page);
    await editor.button('Keep the winner').click();
    await expect(page.getByText('“Shipping” was kept.')).toBeVisible();

    await newVisitor(FOR_A);
    await expect(teaser('Free shipping')).toBeVisible();
    await page.getByRole('link', { name: 'Leads', exact: true }).click();
    await expect(page.getByRole('cell', { name: 'Shipping', exact: true })).toHaveCount(LEADS_TO_WIN);
    await page.getByRole('link', { name: 'Edit', exact: true }).click();
    await expect(page.locator('ps-publish-state')).toHaveText('Live');
    await page.getByRole('tab', { name: 'Display' }).click();
    await expect(page.getByLabel('Teaser text')).toHaveValue('Free shipping');
  });
  await visitors.close();
});
