import type { Page } from '@playwright/test';

/** Publishes from the editor in spite of any warnings, and waits for the dialog with the snippet. */
export async function pressPublish(page: Page) {
  const published = page.getByRole('dialog', { name: 'Published' });
  const anyway = page.getByRole('button', { name: 'Publish anyway' });
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await published.or(anyway).waitFor();
  if (await anyway.isVisible()) await anyway.click();
  await published.waitFor();
}
