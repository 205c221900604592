import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { ENGINES, errorsIn, RECORD_ERRORS, test as inEngine } from '../support/engines';
import { expect, expectAccessible, signIn, test } from '../support/fixtures';
import { PaneDriver } from '../support/pane';
import { field, formOf, node, text, view } from '../support/widgets';

const TRUSTED_TYPES = "require-trusted-types-for 'script'";
const FROM_WORD = `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><style>p{color:red}</style></head><body>
<p class=MsoNormal><b style='mso-bidi-font-weight:normal'><span style='font-family:Calibri'>Plan<o:p></o:p></span></b></p>
<p class=MsoNormal><o:p>&nbsp;</o:p><img src="/pasted.png" onerror="console.error('ran')"></p>
<p style='mso-list:l0 level1 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>1.<span>&nbsp;</span></span><![endif]>Buy
milk</p>
<p style='mso-list:l0 level1 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>2.<span>&nbsp;</span></span><![endif]><a href="javascript:x()">Go</a></p>
</body></html>`;
const PASTED = '<p><strong>Plan</strong></p><ol><li>Buy milk</li><li>Go</li></ol>';

/** Runs in the page. */
function paste(editor: HTMLElement, markup: string) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/html', markup);
  clipboardData.setData('text/plain', 'Plan\nBuy milk');
  editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
}

async function send(page: Page) {
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Thank you')).toBeVisible();
}

test('a signature outlasts a resize and a lost connection, and the owner sees it', async ({ app, page, show }) => {
  const widget = formOf([node('SysSignatureComponent', { control: { validation: { required: true } } })]);
  widget.document.shared = { cssVars: { '--ps-text': '#ffffff', '--ps-surface': '#111111' } };
  const id = await show(widget);
  const pad = page.locator('sys-signature svg');
  const stroke = async (top: number) => {
    const { x, y, width, height } = (await pad.boundingBox())!;
    await page.mouse.move(x + width * 0.1, y + height * top);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.9, y + height * top, { steps: 4 });
    await page.mouse.up();
  };
  await pad.click();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('This field is required')).toBeVisible();
  await page.getByRole('button', { name: 'Clear' }).click();
  await stroke(0.25);
  await page.setViewportSize({ width: 320, height: 640 });
  await stroke(0.75);
  await expect(pad.locator('path')).toHaveCSS('stroke', 'rgb(255, 255, 255)');

  await page.route('**/submissions', (route) => route.abort());
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('That did not go through')).toBeVisible();
  await page.unroute('**/submissions');
  await page.reload();
  await expect.poll(() => app.leads(id)).toHaveLength(1);

  const [{ signature }] = await app.leads(id);
  const file = await app.request('GET', `/api/widgets/${id}/uploads/${signature[0].id}`);
  const pixels = await sharp(Buffer.from(await file.arrayBuffer()))
    .extractChannel(0)
    .raw()
    .toBuffer();
  expect([60, 120, 180].map((y) => pixels[y * 600 + 300] < 128)).toEqual([true, false, true]);

  await signIn(page, app);
  await page.goto(`${app.url}/widget.html?widget=${id}#leads`);
  await expect(page.getByRole('img', { name: 'Signature' })).toHaveJSProperty('naturalWidth', 600);
});

test.describe('far east of the server', () => {
  test.use({ timezoneId: 'Pacific/Kiritimati' });

  test('conditions and merge tags read parts, and the server checks the rules again', async ({ app, page, show }) => {
    const conditions = [
      ['matrix.Price', 'Poor'],
      ['dates.end', 'after', '2031-03-02'],
      ['time', 'before', '12:00'],
    ];
    const widget = formOf([
      node('SysMatrixComponent', { control: { validation: { required: true } } }),
      node('SysDateRangeComponent', { control: { maxDays: 7 } }),
      node('SysTimeComponent', { control: { step: 15, validation: { min: '09:00' } } }),
      field('why', { required: true }, { conditions }),
    ]);
    widget.document.views[1] = view([text('Thank you: {{dates}}, {{time}}, {{matrix.Price}}')]);
    const id = await show(widget);
    const choose = (row: string, name: string) =>
      page.getByRole('radiogroup', { name: row }).getByRole('radio', { name }).check();

    await choose('Quality', 'Good');
    await page.getByLabel('Start').pressSequentially('0301');
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByText('Enter a valid date')).toBeVisible();
    await expect(page.getByRole('radiogroup', { name: 'Price' }).getByRole('radio').first()).toBeFocused();
    await expectAccessible(page);

    await page.setViewportSize({ width: 320, height: 640 });
    await expect(page.getByRole('radiogroup', { name: 'Price' }).getByText('Excellent')).toBeVisible();
    await expectAccessible(page);
    await choose('Price', 'Poor');
    await page.getByLabel('Start').fill('2031-03-01');
    await page.getByLabel('Time').fill('09:45');
    await expect(page.getByLabel('why')).toBeHidden();
    await page.getByLabel('End').pressSequentially('03052031');
    await page.getByLabel('why').fill('Dear');
    await send(page);
    await expect(page.getByText(/Mar 1\s–\s5, 2031, 9:45\sAM, Poor/)).toBeVisible();
    const data = {
      matrix: { Quality: 'Good', Price: 'Poor' },
      dates: { start: '2031-03-01', end: '2031-03-05' },
      time: '09:45',
    };
    expect(await app.leads(id)).toEqual([{ ...data, why: 'Dear' }]);

    const errorsOf = async (changes: object) => {
      const body = { submissionId: 'refused', data: { ...data, ...changes } };
      return (await (await app.request('POST', `/api/public/widgets/${id}/submissions`, body)).json()).errors;
    };
    expect(await errorsOf({})).toEqual({ why: 'REQUIRED' });
    expect(await errorsOf({ time: '24:00' })).toEqual({ time: 'TIME_IS_INVALID' });
    expect(
      await errorsOf({ matrix: { Price: 'Good' }, dates: { ...data.dates, end: '2031-03-08' }, time: '09:50' }),
    ).toEqual({
      matrix: 'ROWS_REQUIRED',
      dates: 'RANGE_TOO_LONG',
      time: 'TIME_OFF_STEP',
    });
  });
});

test('formatted text takes a real paste, an input method and the keyboard under Trusted Types', async ({
  app,
  page,
  show,
  site,
}) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const widget = formOf([node('SysRichTextComponent')]);
  const id = await show(widget, { headers: { 'content-security-policy': TRUSTED_TYPES } });
  const editor = page.getByRole('textbox', { name: 'Your answer' });
  await editor.click();
  await page.evaluate((markup) => {
    const copy = (event: ClipboardEvent) => {
      event.clipboardData!.setData('text/html', markup);
      event.preventDefault();
    };
    addEventListener('copy', copy);
  }, FROM_WORD);
  await page.keyboard.press('Control+c');
  await page.keyboard.press('Control+v');
  await expect(editor.getByRole('listitem')).toHaveCount(2);
  await page.keyboard.press('Control+z');
  await expect(editor).toHaveText('');
  await page.keyboard.press('Control+v');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');

  const input = await page.context().newCDPSession(page);
  for (const typed of ['に', 'にほ', 'にほん'])
    await input.send('Input.imeSetComposition', {
      text: typed,
      selectionStart: typed.length,
      selectionEnd: typed.length,
    });
  await input.send('Input.insertText', { text: '日本' });
  for (const key of ['Shift+Home', 'Shift+Tab', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('button', { name: 'Italic' })).toHaveAttribute('aria-pressed', 'true');
  for (const key of ['Shift+Tab', 'End', 'Enter']) await page.keyboard.press(key);
  await page.keyboard.type('example.com');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await send(page);

  // A page that allows no policy of ours still takes the words.
  await page.goto(
    site.page(app.snippet(id), { headers: { 'content-security-policy': `${TRUSTED_TYPES}; trusted-types 'none'` } }),
  );
  await editor.click();
  await editor.evaluate(paste, FROM_WORD);
  await send(page);
  expect(await app.leads(id)).toEqual([
    { story: `${PASTED}<p><a href="https://example.com/"><em>日本</em></a></p>` },
    { story: '<p>Plan</p><p>Buy milk</p>' },
  ]);
  expect(requests.filter((url) => url.includes('pasted'))).toEqual([]);
});

test('the page fills and empties the fields, and a condition reads the words of a formatted text', async ({
  app,
  page,
  show,
}) => {
  const fields = ['Matrix', 'DateRange', 'Time', 'RichText'].map((name) => node(`Sys${name}Component`));
  const id = await show(formOf([...fields, text('Noted', { conditions: [['story', '^', 'fish & chips']] })]));
  const data = {
    matrix: { Price: 'Good' },
    dates: { start: '2031-03-01', end: '2031-03-05' },
    time: '21:30',
    story: '<p>fish &amp; <em>chips</em></p>',
  };
  const fill = (values: object) => page.evaluate((call) => window.Popsmith.push(call), ['fill', id, values]);
  await expect(page.getByLabel('End')).toBeVisible();
  await fill(data);
  await expect(page.getByText('Noted')).toBeVisible();
  await fill({ matrix: null, dates: null, time: null, story: null });
  await expect(page.getByText('Noted')).toBeHidden();
  await expect(page.getByLabel('End')).toHaveValue('');
  await expect(page.getByRole('radio', { checked: true })).toHaveCount(0);
  await fill({ ...data, time: '9:30 pm', story: '' });

  const { x, y } = (await page.getByRole('textbox', { name: 'Your answer' }).boundingBox())!;
  const input = await page.context().newCDPSession(page);
  const items = [{ mimeType: 'text/html', data: '<span style="color:red">fish &amp; <i>chips</i></span>' }];
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await input.send('Input.dispatchDragEvent', { type, x: x + 20, y: y + 20, data: { items, dragOperationsMask: 1 } });
  await expect(page.getByText('chips')).toBeVisible();
  await expect(page.getByText('chips')).not.toHaveCSS('color', 'rgb(255, 0, 0)');
  await send(page);
  expect(await app.leads(id)).toEqual([data]);
});

for (const engine of ENGINES) {
  inEngine.describe(engine, () => {
    inEngine.use({ engine });
    inEngine('formats, pastes and signs', async ({ app, site, tab }) => {
      const id = await app.publish(
        formOf(['RichText', 'Matrix', 'Signature'].map((name) => node(`Sys${name}Component`))),
      );
      await tab.goto(
        site.page(app.snippet(id), { head: RECORD_ERRORS, headers: { 'content-security-policy': TRUSTED_TYPES } }),
      );
      await tab.fill('[role=textbox]', 'a');
      await tab.click('[aria-label=Bold]');
      await tab.type('b');
      await tab.waitFor({ css: 'b', text: 'b' });
      await tab.click('[aria-label=Bold]');
      await tab.click('button[aria-label=Link]');
      await tab.fill('input[inputmode=url]', 'example.com');
      await tab.press('Enter');
      await tab.waitFor({ css: 'a', text: 'example.com' });
      await tab.click('input[value=Good]');
      await tab.fill('input[autocapitalize=words]', 'Ada');
      await tab.click({ css: 'button', text: 'Send' });
      await tab.waitFor({ text: 'Thank you' });

      await tab.goto(
        site.page(app.snippet(id), { head: RECORD_ERRORS, headers: { 'content-security-policy': TRUSTED_TYPES } }),
      );
      await tab.click('[role=textbox]');
      await tab.evaluateOn('[role=textbox]', paste, FROM_WORD);
      await tab.click({ css: 'button', text: 'Send' });
      await tab.waitFor({ text: 'Thank you' });
      expect(await app.leads(id)).toEqual([
        {
          story: expect.stringMatching(
            /^<p>a<strong>b<\/strong><a href="https:\/\/example.com\/">.*example.com.*<\/a><\/p>$/,
          ),
          matrix: { Quality: 'Good' },
          signature: [expect.objectContaining({ type: 'image/png' })],
        },
        { story: PASTED },
      ]);
      expect(await errorsIn(tab)).toEqual([]);
    });
  });
}

test('a marketer edits a matrix, and a condition follows its row', async ({ page, app }) => {
  const editor = new PaneDriver(page, app);
  await editor.open([node('SysMatrixComponent', {}, undefined, 'grid'), node('SysDateRangeComponent'), field('why')]);
  await editor.select('why');
  await editor.button('Add condition').click();
  await expect(editor.field('Depends on').locator('option')).toContainText(['How did we do?: Price', 'Dates: End']);
  await editor.field('Depends on').selectOption({ label: 'How did we do?: Price' });
  await editor.field('Comparison').selectOption({ label: 'is' });
  await editor.field('Value').selectOption({ label: 'Good' });

  await editor.select('grid');
  await editor.field('Row 2').fill('Cost');
  await editor.field('Column 2').fill('Fair');
  await editor.button('Add row').click();
  await editor.pane.getByText('Required rows').click();
  await editor.pane.getByRole('checkbox', { name: 'Cost' }).check();
  await expect(editor.onCanvas('grid').locator('.question')).toHaveText(['Quality', 'Cost', 'Row 3']);
  await expect(editor.onCanvas('grid').locator('.question.required')).toHaveText('Cost');
  expect((await editor.props('why')).conditions).toEqual([['matrix.Cost', '==', 'Fair']]);
});
