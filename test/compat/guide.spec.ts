import { App } from '../support/App';
import { expect, test } from '../support/fixtures';
import { buildGuidePlugin, widgetFixture } from './fixtures';

let guide: App;
test.beforeAll(async () => {
  guide = await new App({ project: await buildGuidePlugin() }).start();
});
test.afterAll(() => guide?.stop());

for (const [lang, malformed, taken] of [
  ['en', 'Email format is invalid', 'Email already exists'],
  ['uk', 'Невірний формат ел. пошти', 'Ця ел. пошта вже існує'],
]) {
  test(`the guide’s components refuse a malformed and a taken address: ${lang}`, async ({ page, site }) => {
    site.route('/emails/exists', (request, response) =>
      response.writeHead(request.url!.includes('taken') ? 200 : 404).end(),
    );
    const id = await guide.publish(widgetFixture('guide.json'));
    await page.goto(site.page(guide.snippet(id), { lang }));
    // Both ask for the tag `sys-text`.
    await expect(page.getByText('Built-in text')).toBeVisible();
    await expect(page.getByText('Dynamic text')).toHaveCSS('color', 'rgb(50, 66, 67)');

    const email = page.getByLabel('Work email');
    for (const [address, message] of [
      ['ada', malformed],
      ['taken@example.com', taken],
    ]) {
      await email.fill(address);
      await page.getByRole('button', { name: 'Subscribe' }).click();
      await expect(page.getByText(message)).toBeVisible();
      await expect(email).toHaveAccessibleDescription(message);
    }
    await email.fill('ada@example.com');
    await email.press('Enter');
    await expect(page.getByText('Thank you')).toBeVisible();
    expect(await guide.leads(id)).toEqual([{ work_email: 'ada@example.com' }]);
  });
}

test('a built component is an ES module that also sets its global, and a release holds no editor parts', async ({
  page,
}) => {
  await page.goto(`${guide.url}/healthz`);
  const loaded = await page.evaluate(
    `import('/bundled-components/MyTextComponent/MyTextComponent.js').then((module) => [module.default === window.clComponentClass_MyTextComponent, module.default.define.model])`,
  );
  expect(loaded).toEqual([true, 'MyTextComponent']);

  const code = await (await fetch(`${guide.url}/embed/${await guide.publish(widgetFixture('guide.json'))}.js`)).text();
  expect(code).toContain('Dynamic text');
  expect(code).not.toMatch(/FOCUS_PARENT_COMPONENT|TEXT_PARAMS|My Text|cdn\.claspo/);
});
