import { emailForm } from '../support/embedding';
import { ENGINES, errorsIn, expect, RECORD_ERRORS, test } from '../support/engines';

for (const engine of ENGINES) {
  test.describe(engine, () => {
    test.use({ engine });

    test('a visitor is refused, corrects and sends', async ({ app, site, tab }) => {
      const id = await app.publish(emailForm('DETACHED'));
      await tab.goto(site.page(app.snippet(id), { head: RECORD_ERRORS }));
      await tab.fill('input[name=email]', 'Ada@');
      await tab.press('Enter');
      await tab.waitFor('[aria-invalid=true]');
      await tab.type('example.com');
      await tab.click({ css: 'button', text: 'Send' });
      await tab.waitFor({ text: 'Thank you' });
      expect(await app.leads(id)).toEqual([{ email: 'Ada@example.com' }]);
      expect(await errorsIn(tab)).toEqual([]);
    });
  });
}
