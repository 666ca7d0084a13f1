import { scryptSync } from 'node:crypto';
import { button, control, expect, expectError, fill, holdPosts, invalid, test, unique } from './fixtures.js';
import { expectAccountCreated, fillSignup, password } from './signing-up.js';

const submit = (page) => button(page, 'Create account').click();

test.beforeEach(({ visit }) => visit('/signup'));

test('an error appears while typing, on the edited field only @js', async ({ page }) => {
  await page.getByLabel('Your email').pressSequentially('ann@');
  await expectError(page, 'owner.email', 'must be a valid email address');
  await expect(invalid(page)).toHaveCount(1);
  await expect(control(page, 'owner.email')).toBeFocused();

  await page.keyboard.type('example.com');
  await expect(invalid(page)).toHaveCount(0);
});

test('the empty form shows every error and focuses the first', async ({ page }) => {
  await submit(page);
  await expect(page.getByText('must be present')).toHaveCount(6);
  await expectError(page, 'terms', 'must be accepted');
  await expect(page.getByLabel('Company name')).toBeFocused();
});

test('the subdomain follows the name, also after a failed submit, until it is edited', async ({
  page,
  javaScriptEnabled
}) => {
  async function rename(company_name) {
    const checked = page.waitForResponse((response) => response.request().method() === 'POST');
    await fill(page, { company_name });
    if (!javaScriptEnabled) await submit(page);
    await checked;
  }

  await rename('ACME Corp.');
  await expect(control(page, 'subdomain')).toHaveValue('acme-corp');

  await submit(page);
  await expectError(page, 'terms', 'must be accepted');
  await rename('ACME Ltd');
  await expect(control(page, 'subdomain')).toHaveValue('acme-ltd');

  await fill(page, { subdomain: 'demo' });
  await rename('Other');
  await expectError(page, 'subdomain', 'is already taken');
  await expect(control(page, 'subdomain')).toHaveValue('demo');
});

test('a full signup lands in the database, with the password hashed', async ({ page, sql }) => {
  await button(page, 'Add coworker').click();
  await button(page, 'Add coworker').click();
  await fill(page, {
    'coworkers.0.name': 'Gone',
    'coworkers.1.name': 'Bo',
    'coworkers.1.email': 'bo@example.com'
  });
  await page.getByLabel('Media').check();
  await page.getByLabel('Software').check();
  await page.getByLabel('Note').fill('\n<b>two</b>\nlines');
  await button(page, 'Remove').first().click();
  await expect(control(page, 'coworkers.0.name')).toHaveValue('Bo');
  const subdomain = await fillSignup(page);
  await submit(page);

  await expectAccountCreated(page);
  await expect(page.getByRole('status')).toContainText(subdomain);
  const [account] = await sql('select * from accounts where subdomain = ?', subdomain);
  expect(account).toMatchObject({
    company_name: 'ACME Corp.',
    plan_id: 2,
    categories: '["media","software"]',
    note: '\n<b>two</b>\nlines'
  });
  const users = await sql('select * from users where account_id = ? order by id', account.id);
  expect(users).toMatchObject([
    { role: 'owner', name: 'Ann', email: 'ann@example.com' },
    { role: 'coworker', name: 'Bo', email: 'bo@example.com', password_hash: null }
  ]);
  const [, N, r, p, salt, hash] = users[0].password_hash.split('$');
  const cost = { N: +N, r: +r, p: +p, maxmem: 2 ** 26 };
  expect(scryptSync(password, Buffer.from(salt, 'base64'), 32, cost).toString('base64')).toBe(hash);
});

test('a downgrade and a repeated email are both flagged', async ({ page, javaScriptEnabled }) => {
  await button(page, 'Add coworker').click();
  await fill(page, { 'coworkers.0.name': 'Bo', 'coworkers.0.email': 'ANN@example.com' });
  await fillSignup(page);
  await page.getByLabel('Starter').check();
  if (!javaScriptEnabled) await submit(page);

  await expect(page.getByText('the plan allows 1 user, including you')).toBeVisible();
  await expectError(page, 'owner.email', 'must be unique');
  await expectError(page, 'coworkers.0.email', 'must be unique');
});

test('the password is in no response', async ({ page, javaScriptEnabled }) => {
  const bodies = [];
  await page.route(/\/signup/, async (route) => {
    const response = await route.fetch();
    bodies.push(JSON.stringify(response.headers()) + (await response.text()));
    await route.fulfill({ response });
  });

  await fillSignup(page, 'demo');
  if (javaScriptEnabled) await expectError(page, 'subdomain', 'is already taken');
  await page.getByLabel('I accept the terms').uncheck();
  await submit(page);
  await expectError(page, 'terms', 'must be accepted');
  await expect(control(page, 'owner.password')).toHaveValue(javaScriptEnabled ? password : '');
  await fillSignup(page);
  await submit(page);
  await expectAccountCreated(page);
  await page.unrouteAll({ behavior: 'wait' });

  expect(bodies.length).toBeGreaterThanOrEqual(2);
  expect(bodies.filter((body) => body.includes('horse'))).toEqual([]);
});

test('a posted plan list changes nothing', async ({ page }) => {
  await button(page, 'Add coworker').click();
  await fill(page, { 'coworkers.0.name': 'Bo', 'coworkers.0.email': 'bo@example.com' });
  await fillSignup(page);
  await page.getByLabel('Starter').check();
  await control(page, 'company_name').evaluate((input) => {
    for (const [name, value] of Object.entries({ id: 1, name: 'Forged', price_usd: 0, max_users: 99 })) {
      input.form.append(Object.assign(document.createElement('input'), { name: `plans.0.${name}`, value }));
    }
  });
  const answered = page.waitForResponse(/\/submit/);
  await submit(page);
  await answered;

  await expect(page.getByText('the plan allows 1 user, including you')).toBeVisible();
  await expect(page.getByLabel('Starter (free, 1 user)')).toBeChecked();
});

test.describe('a post with no hidden state', () => {
  const post = async (request, baseURL, values) => {
    const form = {
      company_name: 'ACME',
      plan_id: '1',
      'owner.name': 'Ann',
      'owner.email': 'ann@example.com',
      'owner.password': password,
      terms: 'on',
      ...values
    };
    const response = await request.post('/signup?/submit', {
      form,
      headers: { origin: baseURL, accept: 'text/html' }
    });
    return response.text();
  };

  test('cannot bring its own plan @no-js', async ({ request, baseURL }) => {
    const plan = { 'plans.0.id': '9', 'plans.0.name': 'Forged', 'plans.0.price_usd': '0' };
    const html = await post(request, baseURL, { subdomain: unique(), plan_id: '9', ...plan });
    expect(html).toContain('is not an available plan');
    expect(html).not.toContain('Forged');
  });

  test('that races another for a subdomain leaves one account @no-js', async ({ request, baseURL, sql }) => {
    const subdomain = unique();
    const pages = await Promise.all([1, 2].map(() => post(request, baseURL, { subdomain })));
    expect(pages.map((html) => html.match(/Account created|is already taken/)?.[0]).sort()).toEqual([
      'Account created',
      'is already taken'
    ]);
    const owners = 'select role from users join accounts on accounts.id = account_id where subdomain = ?';
    expect(await sql(owners, subdomain)).toEqual([{ role: 'owner' }]);
  });
});

test('a broken request is reported, keeps the input, and can be retried @js', async ({ page }) => {
  await page.route(/\/submit/, (route) => route.abort(), { times: 1 });
  await fillSignup(page);
  await control(page, 'owner.password').press('Enter');
  await expect(page.getByRole('alert')).toBeVisible();
  await submit(page);
  await expectAccountCreated(page);
});

test('a suggestion that lands in the focused field gives way to the next key @js', async ({ page }) => {
  const subdomain = page.locator('[name=subdomain]');
  await page.locator('[name=company_name]').fill('ACME Corp.');
  await subdomain.focus();
  await expect(subdomain).toHaveValue('acme-corp');
  await page.keyboard.type('own');
  await expect(subdomain).toHaveValue('own');
});

test('the subdomain has a spinner while its answer is awaited @js', async ({ page }) => {
  const spinner = page.getByRole('img', { name: 'Checking' });
  const release = await holdPosts(page);
  await fill(page, { subdomain: 'demo' });
  await expect(spinner).toBeVisible();
  release();
  await expectError(page, 'subdomain', 'is already taken');
  await expect(spinner).toBeHidden();
});
