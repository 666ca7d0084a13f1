// What a visitor does with the README's form and the tutorial's. Both remember who signed up while they run.
import { expect, open, press } from './page.js';

export async function readmeForm(page, js) {
  const [name, email] = [page.getByLabel('Name'), page.getByLabel('Email')];
  const join = () => page.getByRole('button', { name: 'Join' }).click();
  await open(page, 'join', js);

  await email.pressSequentially('ada@example.com');
  if (js) {
    await expect(page.getByText('is taken')).toBeVisible();
    await expect(page.getByText('must be present')).toHaveCount(0);
  }

  await join();
  await expect(page.getByText('must be present')).toBeVisible();
  await expect(page.getByText('is taken')).toBeVisible();
  await expect(email).toHaveValue('ada@example.com');
  await expect(name).toBeFocused();

  await name.fill('Grace');
  await email.fill(`grace-${js}@example.com`);
  if (js) {
    await page.route('**/join?/submit', (route) => route.abort(), { times: 1 });
    await join();
    await expect(page.getByRole('alert')).toContainText('could not be reached');
  }
  await join();
  await expect(page.getByText('Welcome, Grace.')).toBeVisible();
  await expect(name).toHaveValue('');
}

export async function tutorialForm(page, js) {
  const control = (label) => page.getByLabel(label, { exact: true });
  const subdomain = `acme-${js}`;
  await open(page, 'signup', js);

  await control('Company name').fill(`ACME ${js}.`);
  if (js) await expect(control('Subdomain')).toHaveValue(subdomain);
  await control('Starter').check();
  await control('retail').check();
  await control('Your name').fill('Ada');
  await control('Your email').fill('ada@example.com');
  await control('I accept the terms').check();
  await press(page, 'Add coworker');
  await control('Name').fill('Grace');
  await control('Email').fill('ADA@example.com');
  await press(page, 'Create account');
  await expect(page.locator('.live-field-error', { hasText: 'must be unique' })).toHaveCount(2);
  await expect(page.locator('p', { hasText: 'has too many people for this plan' })).toBeVisible();

  await control('Growth').check();
  await control('Email').fill('grace@example.com');
  await control('Password').fill('correct horse');
  await press(page, 'Create account');
  await expect(page.getByText(`Your subdomain is ${subdomain}.`)).toBeVisible();
}

export async function testButton(page, js) {
  await open(page, 'mail', js);
  await page.getByLabel('Host').fill('mail.example');
  await press(page, 'Test connection');
  await expect(page.getByText('mail.example answers.')).toBeVisible();

  const section = page.getByText('Advanced');
  await section.click();
  await page.getByLabel('Port').fill('70000');
  await section.click();
  await press(page, 'Save');
  await expect(page.getByText('must be at most 65')).toBeVisible();
  await expect(section).toHaveText('Advanced (1 to mend)');
  if (!js) return;

  await page.getByLabel('Port').fill('5');
  await expect(section).toHaveText('Advanced (0 to mend)');
  await page.keyboard.type('87');
  await expect(page.getByLabel('Port')).toHaveValue('587');
  await expect(page.getByLabel('Port')).toBeVisible();
}
