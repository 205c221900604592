import type { Page } from '@playwright/test';
import { build } from 'esbuild';
import * as React from 'react';
import { renderToString } from 'react-dom/server';
import { REPO } from '../support/cli';
import { emailBox, emailForm, expectReason, pageErrors } from '../support/embedding';
import { expect, test } from '../support/fixtures';
import type { Site } from '../support/Site';

/** Runs on the server and, as text, in the browser. React renders the whole document, as it does in Next.js. */
function shop({ createElement: h, useState, useEffect }, { id, src, place }) {
  return function Shop() {
    const [clicks, setClicks] = useState(0);
    const [mounted, setMounted] = useState(true);
    useEffect(() => {
      window.hydrated = true;
    }, []);
    const main = h(
      'main',
      null,
      h('input', { 'aria-label': 'Search' }),
      h('button', { onClick: () => setClicks(clicks + 1) }, `Clicks: ${clicks}`),
      h('button', { onClick: () => setMounted(!mounted) }, 'Toggle'),
      place === 'container' && mounted && h('div', { 'data-popsmith': id }),
      h('script', { src }),
      h('article', null, 'The story'),
    );
    return h('html', null, h('head', null, h('title', null, 'Shop')), h('body', null, main, h('div', null, 'Footer')));
  };
}

let library: string;
test.beforeAll(async () => {
  const contents = `window.React = require('react'); window.ReactDOM = require('react-dom/client');`;
  const define = { 'process.env.NODE_ENV': '"production"' };
  library = (await build({ stdin: { contents, resolveDir: REPO }, bundle: true, write: false, define })).outputFiles[0]
    .text;
});

/** Opens the server's HTML, and answers a function that hydrates it. The footer comes once `rest` has settled. */
async function openShop(page: Page, site: Site, props: object, rest?: () => Promise<unknown>) {
  const html = `<!doctype html>${renderToString(React.createElement(shop(React, props)))}`;
  const cut = html.indexOf('<div>Footer');
  const url = site.route('/shop', async (_, response) => {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).write(html.slice(0, cut));
    await rest?.();
    response.end(html.slice(cut));
  });
  const errors = pageErrors(page);
  await page.goto(url);
  return async () => {
    await page.evaluate(library);
    await page.evaluate(
      `void ReactDOM.hydrateRoot(document, React.createElement((${shop})(React, ${JSON.stringify(props)})))`,
    );
    await page.waitForFunction('window.hydrated');
    expect(errors).toEqual([]);
  };
}

for (const [layout, place, display] of [
  ['BUILT_IN', 'container'],
  ['BUILT_IN', 'script'],
  ['FLOATING_BOX', 'body'],
  ['CONTENT_LOCKER', 'article', { lockSelector: 'article' }],
] as const) {
  test(`React hydrates around a ${layout} widget at the ${place}, and all that was typed stays`, async ({
    app,
    site,
    page,
  }) => {
    const id = await app.publish(emailForm(layout, display));
    // An overlay joins the body while the page streams in, and so stands between React's elements.
    const rest = place === 'body' ? () => emailBox(page).waitFor() : undefined;
    const hydrate = await openShop(page, site, { id, src: `${app.url}/embed/${id}.js`, place }, rest);
    await page.getByLabel('Search').fill('ferns');
    await emailBox(page).fill('ada@example.com');
    await hydrate();
    await expect(emailBox(page)).toBeFocused();
    await page.getByText('Clicks: 0').click();
    await expect(page.getByText('Clicks: 1')).toBeVisible();
    await expect(page.getByLabel('Search')).toHaveValue('ferns');
    await page.getByRole('button', { name: 'Send' }).click();
    await expect.poll(() => app.leads(id)).toEqual([{ email: 'ada@example.com' }]);
  });
}

test('a widget waits while React has unmounted its container, and returns with its answers', async ({
  app,
  site,
  page,
}) => {
  const id = await app.publish(emailForm('BUILT_IN'));
  const hydrate = await openShop(page, site, { id, src: `${app.url}/embed/${id}.js`, place: 'container' });
  await emailBox(page).fill('ada@');
  await hydrate();
  await page.getByText('Toggle').click();
  await expectReason(page, id, 'no-place');
  await page.getByText('Toggle').click();
  await expect(page.locator('[data-popsmith]').getByRole('textbox')).toHaveValue('ada@');
});
