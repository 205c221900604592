import { emailForm } from '../support/embedding';
import { ENGINES, errorsIn, expect, RECORD_ERRORS, test } from '../support/engines';
import { everyBuiltIn, expectLead, hasForm, LAYOUTS } from '../support/engines/visit';
import { siteWith } from '../support/sites';
import { atOnce, RELEASED_IDS, TEMPLATES } from '../support/templates';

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

    test('a site’s script shows its popup, and then the box that waited for it', async ({ app, site, tab }) => {
      const ids = [await app.publish(emailForm('DETACHED')), await app.publish(emailForm('FLOATING_BOX', {}, 'Next'))];
      await tab.goto(site.page((await siteWith(app, ids)).snippet, { head: RECORD_ERRORS }));
      await tab.waitFor({ text: 'Join us' });
      await tab.press('Escape');
      await tab.waitFor({ text: 'Next' });
      expect(await errorsIn(tab)).toEqual([]);
    });

    for (const id of [...RELEASED_IDS, 'pre-order']) {
      test(`the template ${id} works`, async ({ app, site, tab }) => {
        const widget = atOnce(TEMPLATES[id]);
        if (hasForm(widget)) await expectLead({ app, site, tab }, widget);
        else await tab.goto(site.page(app.snippet(await app.publish(widget)), { head: RECORD_ERRORS }));
        await tab.waitFor('[data-view]');
        expect(await errorsIn(tab)).toEqual([]);
      });
    }

    for (const layout of LAYOUTS) {
      test(`a ${layout} widget that waited for its trigger takes a lead`, async ({ app, site, tab }) => {
        await expectLead({ app, site, tab }, emailForm(layout, { triggers: [{ type: 'delay', seconds: 0.1 }] }));
        await tab.waitFor({ text: 'Thank you' });
        // Still in the window, and not at the end of the long page.
        const bottom = await tab.evaluateOn(
          { text: 'Thank you' },
          (words) => words.getBoundingClientRect().bottom + scrollY,
        );
        expect(bottom).toBeLessThan(await tab.evaluate(() => innerHeight));
        expect(await errorsIn(tab)).toEqual([]);
      });
    }

    test('every built-in shows, and its answer is stored', async ({ app, site, tab }) => {
      await expectLead({ app, site, tab }, everyBuiltIn());
    });
  });
}
