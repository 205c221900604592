import { emailForm } from '../support/embedding';
import { ENGINES, errorsIn, expect, RECORD_ERRORS, test } from '../support/engines';

for (const engine of ENGINES) {
  test.describe(engine, () => {
    test.use({ engine });

    test('a bar from a copied script makes room, and sends its lead', async ({ app, site, tab }) => {
      const id = await app.publish(emailForm('FLOATING_BAR', { pushPage: true }));
      const copy = await (await fetch(`${app.url}/embed/${id}.js`)).text();
      const head = `${RECORD_ERRORS}<style>header { position: sticky; top: 10px } body { height: 3000px }</style>`;
      await tab.goto(site.page(`<header>Menu</header><script>${copy}</script>`, { head }));
      await tab.evaluate(() => scrollTo(0, 900));
      const headerTop = () => tab.evaluateOn('header', (header) => Math.round(header.getBoundingClientRect().top));
      const barHeight = await tab.evaluateOn('.card', (card) => card.offsetHeight);
      await expect.poll(headerTop).toBe(barHeight + 10);

      await tab.fill('input[name=email]', 'ada@example.com');
      await tab.press('Enter');
      await expect.poll(() => app.leads(id)).toEqual([{ email: 'ada@example.com' }]);
      await tab.click('.close');
      await expect.poll(headerTop).toBe(10);
      expect(await errorsIn(tab)).toEqual([]);
    });
  });
}
