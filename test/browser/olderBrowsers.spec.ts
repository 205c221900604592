// Chromium 109 has no Popover API. Without all that Safari 15.4 or Firefox 115 lack as well, it stands in for those.
import { newerMembers } from '../../scripts/lint/browserSupport.cjs';
import { emailForm } from '../support/embedding';
import { expect, test } from '../support/engines';
import { everyBuiltIn, expectLead, LAYOUTS } from '../support/engines/visit';
import { field, formOf, options } from '../support/widgets';

test.use({ engine: 'Chromium 109' });

function removeMembers(members: [string, string][]) {
  for (const [name, member] of members) {
    const owner = name === 'Window' ? window : window[name];
    // MDN lists a constructor under the name of its class.
    if (member.endsWith('_static') || !owner?.prototype) delete owner?.[member.replace('_static', '')];
    else if (member !== name) Reflect.deleteProperty(member in owner.prototype ? owner.prototype : owner, member);
  }
}
const OLDEST = `<script>(${removeMembers})(${JSON.stringify(newerMembers())})</script>`;

const COVER = '<header style="position:fixed;inset:0;z-index:2147483647;background:#eee"></header>';

test('every built-in works and has its styles with only what all supported browsers have', async ({
  app,
  site,
  tab,
}) => {
  await expectLead({ app, site, tab }, everyBuiltIn('DETACHED'), OLDEST);
  expect(await tab.evaluate(() => [typeof document.adoptedStyleSheets, typeof AbortSignal.timeout])).toEqual([
    'undefined',
    'undefined',
  ]);

  await tab.goto(await tab.evaluate(() => location.href));
  const colour = () =>
    tab.evaluateOn({ css: 'button', text: 'Send' }, (button) => getComputedStyle(button).backgroundColor);
  await expect.poll(colour).toBe('rgb(79, 70, 229)');
  expect(await tab.evaluateOn('[cl-element=tile]', (tile) => getComputedStyle(tile).backgroundColor)).toBe(
    'rgba(136, 136, 136, 0.2)',
  );
});

test('a placeholder is styled without constructed sheets', async ({ app, site, tab }) => {
  const styles = [{ element: 'input', placeholderStyleAttributes: { color: 'rgb(1, 2, 3)' } }];
  const id = await app.publish(formOf([field('name', {}, { styles, content: { label: 'Name', placeholder: 'Ada' } })]));
  await tab.goto(site.page(app.snippet(id), { head: OLDEST }));
  const rules = await tab.evaluateOn('input[name=name]', (input) =>
    [...input.getRootNode().styleSheets].flatMap((sheet) => [...sheet.cssRules].map(({ cssText }) => cssText)),
  );
  expect(rules).toContain('[cl-element="input"]::placeholder { color: rgb(1, 2, 3) !important; }');
});

for (const layout of LAYOUTS) {
  test(`${layout} works with only what all supported browsers have`, async ({ app, site, tab }) => {
    await expectLead({ app, site, tab }, emailForm(layout), OLDEST);
  });
}

for (const layout of ['FLOATING_BAR', 'FLOATING_BOX', 'LAUNCHER']) {
  test(`without popovers, ${layout} floats over a transformed body and the highest header`, async ({
    app,
    site,
    tab,
  }) => {
    const id = await app.publish(emailForm(layout));
    const head = '<style>body{height:3000px;transform:scale(1);overflow:clip}</style>';
    await tab.goto(site.page(app.snippet(id) + COVER, { head }));
    const target = layout === 'LAUNCHER' ? 'button[aria-expanded]' : 'input[name=email]';
    await tab.click(target);
    const top = () => tab.evaluateOn(target, (element) => Math.round(element.getBoundingClientRect().top / 10));
    const before = await top();
    expect(await tab.evaluate(() => scrollY)).toBe(0);
    await tab.evaluate(() => scrollTo(0, 1000));
    expect(await top()).toBe(before);
  });
}

const control = { options: options('Kyiv', 'Lviv', 'Odesa', 'Poltava', 'Rivne') };
const city = field(
  'city',
  {},
  { component: 'SysDropdownInputComponent', control, content: { label: 'City', search: 'always' } },
);

for (const [place, layout, style] of [
  ['a box that clips', 'BUILT_IN', 'height:110px;overflow:hidden'],
  ['a transformed box', 'BUILT_IN', 'transform:translate(90px,70px)'],
  ['a popup', 'DETACHED', ''],
]) {
  test(`without popovers, the searchable list floats under its field in ${place}`, async ({ app, site, tab }) => {
    const id = await app.publish(formOf([city], { layout }));
    await tab.goto(site.page(`<div style="${style}">${app.snippet(id)}</div>`));
    const boxOf = (css: string) => tab.evaluateOn(css, (element) => element.getBoundingClientRect().toJSON());
    await tab.click('[role=combobox]');
    // The list follows its field a frame behind, while a popup is still moving in.
    await expect(async () => {
      const [list, input] = [await boxOf('[role=listbox]'), await boxOf('[role=combobox]')];
      expect([list.left - input.left, list.top - input.bottom].map(Math.round)).toEqual([0, 4]);
    }).toPass({ timeout: 15_000 });

    await tab.click({ css: '[role=option]', text: 'Rivne' });
    expect(await tab.isVisible('[role=listbox]')).toBe(false);
    await tab.press('Enter');
    await expect.poll(() => app.leads(id)).toEqual([{ city: 'Rivne' }]);
  });
}

test('without popovers, the searchable list reaches out of a floating box', async ({ app, site, tab }) => {
  const id = await app.publish(formOf([city], { layout: 'FLOATING_BOX' }));
  await tab.goto(site.page(app.snippet(id)));
  await tab.click('input[role=combobox]');
  await tab.click({ css: '[role=option]', text: 'Kyiv' });
  await tab.press('Enter');
  await expect.poll(() => app.leads(id)).toEqual([{ city: 'Kyiv' }]);
});
