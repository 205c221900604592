import type { Page } from '@playwright/test';
import { OAuth2Server } from 'oauth2-mock-server';
import { App } from '../support/App';
import { expect, expectAccessible, signIn, test } from '../support/fixtures';
import { siteWith } from '../support/sites';
import { field, formOf } from '../support/widgets';

const PASSWORD = 'correct horse battery';
const provider = new OAuth2Server();
/** A server of its own, since users change what the sign-in page opens with. */
let app: App;

test.beforeAll(async () => {
  await provider.issuer.keys.generate('RS256');
  await provider.start(0, '127.0.0.1');
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  provider.service.on('beforeTokenSigning', ({ payload }) =>
    Object.assign(payload, { email: 'sam@team.example', email_verified: true }),
  );
  const env = {
    POPSMITH_OIDC_ISSUER: provider.issuer.url,
    POPSMITH_OIDC_CLIENT_ID: 'popsmith',
    POPSMITH_OIDC_NAME: 'Acme ID',
  };
  app = await new App({ env }).start();
});
test.afterAll(() => Promise.all([app.stop(), provider.stop()]));

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

async function signInAs(page: Page, email: string, password: string) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.keyboard.press('Enter');
}

async function takeSecret(page: Page) {
  const secret = await page.getByRole('dialog').locator('code').innerText();
  await expectAccessible(page);
  await button(page, 'Done').click();
  return secret;
}

test('an owner is invited, joins, changes the password, uses a token, reads the log and cannot leave last', async ({
  page,
}) => {
  await signIn(page, app);
  await page.goto(app.url);
  await page.getByRole('link', { name: 'Team' }).click();
  await button(page, 'Invite someone').click();
  await page.getByLabel('Email').fill('ada');
  await page.getByRole('radio', { name: /^Owner/ }).check();
  await button(page, 'Invite').click();
  await expect(page.getByRole('alert')).toHaveText('Enter one email address.');
  await expectAccessible(page);
  await page.keyboard.type('ada@team.example\n');
  const link = await takeSecret(page);

  await page.goto(link);
  await page.getByLabel('New password').fill(PASSWORD);
  await expectAccessible(page);
  await button(page, 'Accept the invitation').click();
  await page.getByRole('link', { name: 'ada@team.example' }).click();
  await page.getByLabel('Current password').fill(PASSWORD);
  await page.getByLabel('New password').fill(`${PASSWORD} staple`);
  await button(page, 'Change the password').click();
  await expect(page.getByText('Your password is changed.')).toBeVisible();

  await button(page, 'New token').click();
  await page.keyboard.type('CRM\n');
  const headers = { authorization: `Bearer ${await takeSecret(page)}` };
  const callApi = async () => (await fetch(`${app.url}/api/widgets`, { headers })).status;
  expect(await callApi()).toBe(200);
  await button(page, 'Revoke CRM').click();
  await button(page, 'Revoke').click();
  await expect(page.getByText('No tokens yet')).toBeVisible();
  expect(await callApi()).toBe(401);

  await button(page, 'Sign out').click();
  await expect(page.getByLabel('Email')).toBeFocused();
  await page.goto(link);
  await expect(page.getByRole('heading')).toHaveText('This link does not work');
  await page.goto(`${app.url}/team.html#log`);
  await signInAs(page, 'ada@team.example', PASSWORD);
  await expect(page.getByRole('alert')).toHaveText('The email address or the password is wrong.');
  await expectAccessible(page);
  await signInAs(page, 'ada@team.example', `${PASSWORD} staple`);
  await expect(page.getByRole('listitem').first()).toContainText(/Revoked the token “CRM”\s+ada@team\.example/);

  await page.getByRole('link', { name: 'People' }).click();
  await button(page, 'Manage ada@team.example').click();
  await page.getByRole('menuitem', { name: 'Remove' }).click();
  await button(page, 'Remove').click();
  await expect(page.getByRole('alert')).toContainText('This is the last owner.');
});

test('a viewer comes in through the provider, and is offered nothing that changes or exports', async ({ page }) => {
  const id = await app.publish(formOf([field('email')]));
  await app.json('POST', `/api/widgets/${id}/publish`);
  await app.json('POST', `/api/widgets/${id}/destinations`, {
    type: 'email',
    settings: { to: ['sales@team.example'] },
  });
  await app.json('POST', `/api/public/widgets/${id}/submissions`, {
    submissionId: 'one',
    data: { email: 'a@b.example' },
  });
  await app.json('POST', '/api/users', { email: 'other@team.example', role: 'viewer' });
  await page.goto(`${app.url}/widget.html?widget=${id}#releases`);
  await page.getByRole('link', { name: 'Continue with Acme ID' }).click();
  await expect(page.getByRole('alert')).toContainText('That account is not in the team.');
  await app.json('POST', '/api/users', { email: 'sam@team.example', role: 'viewer' });
  await page.getByRole('link', { name: 'Continue with Acme ID' }).click();
  await expect(page).toHaveURL(`${app.url}/widget.html?widget=${id}#releases`);

  const refused: string[] = [];
  page.on('response', (response) => response.status() === 403 && refused.push(response.url()));
  const reading = /^(Sign out|Refresh|Details|Newer|Older|Copy snippet|Copy container|Desktop|Mobile|Start again)$/;
  for (const [path, shown] of [
    ['/', 'Your widgets'],
    [`/widget.html?widget=${id}#leads`, 'a@b.example'],
    [`/widget.html?widget=${id}#releases`, 'History'],
    [`/widget.html?widget=${id}#destinations`, 'a@b.example'],
    [`/widget.html?widget=${id}#settings`, 'Allowed origins'],
    [`/sites.html?site=${(await siteWith(app, [id])).id}`, 'Quiet interval'],
    ['/team.html', 'Only owners manage the team'],
    [`/editor.html?widget=${id}`, 'Try it as a visitor would.'],
  ]) {
    await page.goto(app.url + path);
    await expect(page.getByText(shown).first()).toBeVisible();
    await expect(page.getByText('You are a viewer')).toBeVisible();
    const names = [...(await page.locator('body').ariaSnapshot()).matchAll(/- '?button "(.*?)"/g)].map(
      ([, name]) => name,
    );
    expect(names).not.toEqual([]);
    expect([path, names.filter((name) => !reading.test(name))]).toEqual([path, []]);
  }
  await expect(page.frameLocator('iframe').getByRole('textbox')).toBeVisible();
  await expectAccessible(page);
  expect(refused).toEqual([]);

  await page.setViewportSize({ width: 360, height: 740 });
  await page.reload();
  await expect(button(page, 'Mobile')).toHaveAttribute('aria-pressed', 'true');
  await page.getByRole('link', { name: 'Leads' }).click();
  await expect(page.getByText('a@b.example')).toBeInViewport({ ratio: 1 });
  const address = (await page.getByText('a@b.example').boundingBox())!;
  expect(address.x + address.width).toBeLessThanOrEqual((await button(page, 'Details').boundingBox())!.x);
});
