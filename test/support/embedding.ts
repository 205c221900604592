// What the tests of published widgets share.
import type { Page } from '@playwright/test';
import { expect } from '@playwright/test';
import { field, formOf, options, text } from './widgets';

/** A heading, a required email field and "Send". */
export const emailForm = (layout: string, display?: object, heading = 'Join us') =>
  formOf([text(heading), field('email', { required: true, validator: 'EMAIL' })], { layout, display });

/** The form that the byte budgets are set for. */
export const signUpForm = (rest = {}) =>
  formOf(
    [
      text('Join our newsletter'),
      field('first_name', { required: true }),
      field('email', { required: true, validator: 'EMAIL' }),
      field(
        'country',
        {},
        {
          component: 'SysDropdownInputComponent',
          control: { options: options('Canada', 'France', 'Germany', 'Japan', 'Spain') },
        },
      ),
      field('consent', { required: true }, { component: 'SysConsentComponent' }),
    ],
    rest,
  );

export const emailBox = (page: Page) => page.getByRole('textbox', { name: 'email' });

export async function sendEmail(page: Page, address = 'ada@example.com') {
  await emailBox(page).fill(address);
  await page.getByRole('button', { name: 'Send' }).click();
}

export const callApi = (page: Page, method: string, ...args: unknown[]) =>
  page.evaluate(([method, args]) => window.Popsmith[method](...args), [method, args] as const);

export const reasonOf = (page: Page, id: string) => page.evaluate((id) => window.Popsmith?.explain?.(id).reason, id);

export const expectReason = (page: Page, id: string, reason: string) =>
  expect.poll(() => reasonOf(page, id)).toBe(reason);

/** Time in the page passes only through `page.clock.runFor`. */
export async function stopClock(page: Page) {
  await page.clock.install({ time: new Date('2031-03-01T11:00') });
  await page.clock.pauseAt(new Date('2031-03-01T12:00'));
}

/** Collects what the page would report as uncaught. */
export function pageErrors(page: Page) {
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  return errors;
}
