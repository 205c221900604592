import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { photo } from '../../packages/server/testing/pictures';
import { TOKEN, type App } from '../support/App';
import { test } from '../support/EditorPage';
import { emailBox } from '../support/embedding';
import { fileOf, formWith, png } from '../support/files';
import { expect, expectAccessible } from '../support/fixtures';
import { button, field, node, text, view, widgetOf } from '../support/widgets';

async function upload(app: App, content: Buffer) {
  const options = { method: 'POST', headers: { authorization: `Bearer ${TOKEN}` } };
  return (await fetch(`${app.url}/api/images`, { ...options, body: formWith(fileOf('a.jpg', content)) })).json();
}

const image = (url: string, props = {}, id?: string) =>
  node('SysImageComponent', { control: { imageSource: { url } }, content: { alt: 'Photo' }, ...props }, undefined, id);
const hostStyles = (styleAttributes: object) => ({
  adaptiveStyles: { desktop: [{ element: 'host', styleAttributes }] },
});

/** Each picture that the page asks for, as the name of the upload and the file. */
function picturesFetched(page: Page, names: Record<string, { name: string }>) {
  const fetched: string[] = [];
  page.on('request', (request) => {
    const [, hash, file] = /\/images\/(\w{32})[/.](.*)/.exec(request.url()) ?? [];
    const known = Object.keys(names).find((key) => hash && names[key].name.startsWith(hash));
    if (known) fetched.push(`${known} ${file}`);
  });
  return fetched;
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, deviceScaleFactor: 3 });

  test('pictures come in the size shown, hidden ones do not come, and none shifts the form', async ({
    app,
    site,
    page,
  }) => {
    const [band, inline, desktop, later] = await Promise.all(
      [photo(1000, 1000), photo(1000, 250), photo(300, 200), photo(320, 200)].map(async (file) =>
        upload(app, await file),
      ),
    );
    await app.json('PATCH', `/api/images/${band.name}`, { focus: { x: 50, y: 20 } });
    const fetched = picturesFetched(page, { band, inline, desktop, later });
    let release!: () => void;
    const held = new Promise<void>((resolve) => (release = resolve));
    await page.route('**/embed/images/**', (route) => held.then(() => route.continue()));

    const background = ({ address }) => hostStyles({ background: `url("${address}") center / cover`, height: '140px' });
    const first = view([
      node('SysContainerComponent', background(band), [], 'band'),
      image(inline.address),
      image(desktop.address, { hiddenOn: 'mobile' }),
      node('SysContainerComponent', { ...background(desktop), hiddenOn: 'mobile' }, []),
      field('email'),
      button('Next', 'GO_TO_VIEW', { viewIndex: 1 }),
    ]);
    const id = await app.publish(widgetOf([first, view([image(later.address), text('Done')])]));
    await page.goto(site.page(app.snippet(id)), { waitUntil: 'commit' });
    const before = await emailBox(page).boundingBox();
    release();
    const shown = page.getByRole('img', { name: 'Photo' });
    await expect(shown).toHaveJSProperty('naturalWidth', 720);
    expect(await emailBox(page).boundingBox()).toEqual(before);
    const { width, height } = (await shown.boundingBox())!;
    expect(width / height).toBeCloseTo(4, 1);
    expect(fetched.sort()).toEqual(['band 720x405-20.webp', 'inline 720x180.webp']);
    await expect(page.locator('[style*="height: 140px"]').first()).toHaveCSS('background-position', '50% 20%');

    await page.getByRole('button', { name: 'Next' }).click();
    await expect(shown).toHaveJSProperty('naturalWidth', 320);
    expect(fetched.slice(2)).toEqual(['later 320x200.webp']);
  });
});

test('an uploaded background follows the corners of its view', async ({ app, page, show }) => {
  const { address } = await upload(app, await photo(320, 200));
  const picture = node('SysColumnComponent', hostStyles({ background: `url("${address}") center / cover` }), []);
  await show(widgetOf([node('SysColumnsComponent', {}, [picture, node('SysColumnComponent', {}, [text('Hello')])])]));
  await expect(page.locator('sys-column').first()).toHaveCSS('border-radius', '16px 0px 0px 16px');
});

test('a marketer uploads, aims, picks and deletes in the library', async ({ editor, page, app }) => {
  await editor.open(widgetOf([view([image('', hostStyles({ height: '100px' }), 'it')])], { name: 'Spring' }));
  await editor.node('it').click();
  const open = () => editor.button('Choose from the library: Image').click();
  await open();
  const library = page.getByRole('dialog', { name: 'Image library' });
  const heic = fileOf('IMG_1.HEIC', readFileSync(join(__dirname, '../pictures/turned.heic')));
  await library
    .getByLabel('Upload an image')
    .setInputFiles([png('spare.png', 77), heic, fileOf('shop.jpg', await photo(420, 300))]);
  await expect(library.getByRole('alert')).toContainText('IMG_1.HEIC was not uploaded. This is a HEIC photo');
  await expect(library.getByRole('heading', { name: 'shop.jpg' })).toBeVisible();
  await library.getByRole('button', { name: /^Focal point/ }).press('ArrowUp');
  await expectAccessible(page);
  await editor.button('Use this image').click();

  await expect(editor.node('it').locator('img')).toHaveCSS('object-position', '50% 45%');
  await expect(editor.node('it').locator('img')).toHaveJSProperty('naturalWidth', 420);
  expect(JSON.stringify(await editor.saved())).toMatch(/"url":"\.\/images\/\w{32}\.jpg"/);

  await open();
  await expect(library.getByText('Spring: the draft')).toBeVisible();
  await expect(library.getByRole('button', { name: 'Delete' })).toBeHidden();
  await library.getByRole('button', { name: 'spare.png' }).click();
  await library.getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('dialog', { name: 'Delete spare.png?' }).getByRole('button', { name: 'Delete' }).click();
  await expect(library.getByRole('button', { name: 'spare.png' })).toBeHidden();
  expect(JSON.stringify(await app.json('GET', '/api/images'))).not.toContain('spare.png');
});
