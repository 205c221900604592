import { emailBox, emailForm, expectReason, pageErrors, sendEmail, signUpForm } from '../support/embedding';
import { expect, test } from '../support/fixtures';
import { button, field, formOf, text } from '../support/widgets';

test.use({ viewport: { width: 1000, height: 700 }, contextOptions: { reducedMotion: 'reduce' } });

test('a popup from a clipped, transformed box is centred, whole and on top', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('DETACHED'));
  await page.goto(
    site.page(
      `<header style="position:fixed;inset:0;z-index:2147483647;background:red"></header>
       <div style="width:40px;height:40px;overflow:hidden;transform:scale(.5)">${app.snippet(id)}</div>`,
      { head: '<style>body{transform:translateX(9px);overflow:hidden;height:40px}</style>' },
    ),
  );
  const view = page.locator('[data-view]');
  await expect(view).toBeInViewport({ ratio: 1 });
  const { x, y, width, height } = (await view.boundingBox())!;
  expect(x + width / 2).toBeCloseTo(500, 0);
  expect(y + height / 2).toBeCloseTo(350, 0);
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
});

for (const sanitizer of ['setHTML', 'DOMPurify']) {
  const chooseSanitizer = (page) =>
    sanitizer === 'DOMPurify' && page.addInitScript(() => delete Element.prototype.setHTML);

  test(`a strict CSP with Trusted Types sees no violation (${sanitizer})`, async ({ app, show, page }) => {
    await chooseSanitizer(page);
    await page.addInitScript(() => {
      window.violations = [];
      addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective), true);
    });
    const policy = `default-src 'none'; script-src ${app.url}; connect-src ${app.url}; require-trusted-types-for 'script'; trusted-types dompurify`;
    const widget = emailForm('DETACHED', { triggers: [{ type: 'delay', seconds: 0 }] }, 'Join <b>today</b>');
    await show(widget, { headers: { 'content-security-policy': policy } });
    await expect(page.locator('b')).toHaveText('today');
    await expect(page.getByRole('dialog')).toHaveCSS('display', 'flex');
    await sendEmail(page);
    await expect(page.getByText('Thank you')).toBeVisible();
    expect(await page.evaluate(() => violations)).toEqual([]);
  });

  test(`markup, links and answers run no script (${sanitizer})`, async ({ show, page }) => {
    await chooseSanitizer(page);
    const fetched: string[] = [];
    page.on('request', (request) => fetched.push(request.url()));
    const markup = `<b onclick="ran=1">Bold</b><img src=x onerror="ran=1"><script>ran=1</script><a href="javascript:ran=1">Link</a>`;
    const widget = formOf([text(markup), field('name')]);
    widget.document.views[1].children = [text('Thanks, <i>{{name}}</i>')];
    await show(widget);
    await page.locator('b').click();
    await page.getByText('Link').click();
    await page.getByRole('textbox').fill('<img src=x onerror="ran=1">');
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.locator('i')).toHaveText('<img src=x onerror="ran=1">');
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    expect(fetched.some((url) => /purify/i.test(url))).toBe(false);
  });
}

for (const layout of ['BUILT_IN', 'DETACHED', 'LAUNCHER']) {
  test(`${layout} looks the same under hostile styles`, async ({ app, site, page }) => {
    const id = await app.publish(signUpForm({ layout }));
    const hostile = `html{font-size:40px;direction:rtl;color-scheme:dark}
      body *{color:red!important;font:italic 30px/3 serif!important;letter-spacing:5px!important;text-transform:uppercase;text-align:right}
      div,dialog,input,button{margin:30px!important;padding:20px!important;border:5px solid!important;opacity:.5}
      div::before{content:'Host';display:block}`;
    const shoot = async (css: string) => {
      const head = `<style>html{background:#fff}main{position:fixed;top:0;left:0;width:440px}${css}</style>`;
      await page.goto(site.page(`<main>${app.snippet(id)}</main>`, { head }));
      await page.evaluate((id) => Popsmith.open(id), id);
      await expect(emailBox(page)).toBeVisible();
      return page.screenshot();
    };
    expect((await shoot('')).equals(await shoot(hostile))).toBe(true);
    expect(await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length)).toBe(1);
  });
}

test("the page's shortcuts do not eat what is typed", async ({ show, page }) => {
  const head = `<script>for (const type of ['keydown', 'keypress'])
    document.addEventListener(type, (event) => 'k/'.includes(event.key) && event.preventDefault())</script>`;
  await show(emailForm('DETACHED'), { head });
  await emailBox(page).pressSequentially('kiosk4/b');
  await expect(emailBox(page)).toHaveValue('kiosk4/b');
});

test('Tab stays in a popup, and Escape gives the focus back', async ({ app, site, page }) => {
  const display = { triggers: [{ type: 'click', selector: '#opener' }] };
  const id = await app.publish(formOf([field('first'), field('last')], { layout: 'DETACHED', display }));
  await page.goto(site.page(`<button id="opener">Offer</button><a href="/">Host</a>${app.snippet(id)}`));
  await page.locator('#opener').press('Enter');
  await expect(page.getByRole('dialog')).toBeVisible();
  for (const key of ['Tab', 'Shift+Tab']) {
    const reached = new Set();
    for (let presses = 0; presses < 15; presses++) {
      await page.keyboard.press(key);
      reached.add(
        await page.evaluate(() => {
          let element = document.activeElement!;
          while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
          // The body stands for the browser's own bars.
          return element === document.body ? 'first' : element.name || element.ariaLabel || element.textContent;
        }),
      );
    }
    expect([...reached].sort()).toEqual(['Close', 'Send', 'first', 'last']);
  }
  await page.keyboard.press('Escape');
  await expect(page.locator('#opener')).toBeFocused();
});

test("direction follows the widget and not the page's; email reads left to right", async ({ app, site, page }) => {
  const fields = [field('name'), field('email', { validator: 'EMAIL' })];
  for (const [language, pageDirection, direction] of [
    ['ar', 'ltr', 'rtl'],
    ['en', 'rtl', 'ltr'],
  ]) {
    const id = await app.publish(formOf(fields, { layout: 'DETACHED', language }));
    await page.goto(site.page(app.snippet(id), { head: `<style>html{direction:${pageDirection}}</style>` }));
    await expect(page.getByRole('dialog')).toHaveCSS('direction', direction);
    await expect(page.getByRole('textbox', { name: 'name' })).toHaveCSS('direction', direction);
    await expect(emailBox(page)).toHaveCSS('direction', 'ltr');
  }
});

test('works with storage blocked, no randomUUID, and the snippet twice', async ({ app, site, page }) => {
  const errors = pageErrors(page);
  await page.addInitScript(() => {
    delete Crypto.prototype.randomUUID;
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  });
  const id = await app.publish(emailForm('BUILT_IN', { frequency: { show: 'session' } }));
  await page.goto(site.page(app.snippet(id) + app.snippet(id)));
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ email: 'ada@example.com' }]);
  expect(errors).toEqual([]);
});

test('a built-in widget returns with its container, answers and all', async ({ app, site, page }) => {
  const id = await app.publish(formOf([field('email'), button('No thanks', 'CLOSE_WIDGET')]));
  const container = `<aside data-popsmith="${id}"></aside>`;
  await page.goto(site.page(container, { head: app.snippet(id) }));
  await emailBox(page).fill('ada@');
  await page.evaluate(() => (document.body.innerHTML = '<p>Another page</p>'));
  await expectReason(page, id, 'no-place');
  await page.evaluate((html) => (document.body.innerHTML = html), container);
  await expect(emailBox(page)).toHaveValue('ada@');
  await page.getByRole('button', { name: 'No thanks' }).click();
  await expect(page.locator('aside *')).toHaveCount(0);
});

test('a page may rewrite its own HTML, and have a `navigation` of its own', async ({ show, page }) => {
  const errors = pageErrors(page);
  await show(emailForm('BUILT_IN', { frequency: { show: 'once' } }), { head: '<script>var navigation = []</script>' });
  await emailBox(page).fill('ada');
  await page.evaluate(() => (document.body.innerHTML += '<footer></footer>'));
  await expect(emailBox(page)).toHaveValue('ada');
  expect(errors).toEqual([]);
});
