import { expect, test } from '../support/fixtures';
import { findViolations } from '../support/runAxe';

test('the accessibility check finds faults in shadow roots and in frames, also when asked again', async ({
  page,
  site,
}) => {
  const frame = '<iframe title="Inner" srcdoc="<input>"></iframe>';
  await page.goto(site.page(`<div><template shadowrootmode="open"><button></button>${frame}</template></div>`));
  const faults = async () => (await findViolations(page)).map(({ id }) => id);
  expect(await faults()).toEqual(['button-name', 'label']);
  await page.getByRole('button').evaluate((button) => (button.textContent = 'Send'));
  expect(await faults()).toEqual(['label']);
});
