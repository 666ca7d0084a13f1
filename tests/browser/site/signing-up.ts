import { expect, fill, unique } from './fixtures.js';

export const password = 'correct horse battery';

/** Fills in all that /signup requires, and gives the subdomain. */
export async function fillSignup(page, subdomain = unique()) {
  await fill(page, {
    company_name: 'ACME Corp.',
    subdomain,
    'owner.name': 'Ann',
    'owner.email': 'ann@example.com',
    'owner.password': password
  });
  await page.getByLabel('Growth').check();
  await page.getByLabel('I accept the terms').check();
  return subdomain;
}

export const expectAccountCreated = (page) =>
  expect(page.getByRole('heading', { name: 'Account created' })).toBeVisible();
