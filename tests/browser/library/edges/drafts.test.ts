import { expect, records, test } from '../harness/index.js';

const [one, , three] = records['team-1'].members;
const draft = { draft: '' };
const stored = (page) => page.evaluate(() => JSON.stringify({ ...localStorage }));

test.describe('a draft @js', () => {
  test('restores values and rows after a reload, holds no secret, and goes away on success', async ({
    form,
    page,
    server
  }) => {
    await form.open('/team/1', draft);
    await form.type('name', 'x');
    await form.type('password', 'open sesame');
    await form
      .control('logo')
      .setInputFiles({ name: 'logo.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
    await form.press('Remove 1');
    await form.press('Down 0');
    await form.press('Append');
    await page.keyboard.type('new@example.com');
    await form.control('members.2.role', 'guest').check();
    await server.change('team-1', { motto: 'Changed meanwhile' });
    await form.reload();

    await form.expectErrors({ name: 'must be at least 2 characters' });
    await form.expectShown({ name: 'x', slug: 'x', motto: 'Changed meanwhile', password: '', logo: [] });
    await form.expectColumn('members.*.email', [three.email, one.email, 'new@example.com']);
    await form.expectColumn('members.*.role', ['guest', 'lead', 'guest']);
    await form.expectState({ restored: true, changed: true, values: { hours: 4 } });
    expect(await stored(page)).toContain('new@example.com');
    expect(await stored(page)).not.toMatch(/sesame|logo\.txt|gold|bronze/);

    await form.type('name', 'Xy');
    await form.save();
    expect(await server.lastSaved()).toMatchObject({ slug: 'xy', members: [three, one, { role: 'guest' }] });
    await form.reload();
    await form.expectState({ restored: false, changed: false });
    expect(await stored(page)).toBe('{}');
  });

  test('is written without the page being closed, belongs to one record, and can be discarded', async ({
    form,
    page
  }) => {
    await form.open('/team/1', draft);
    await form.type('motto', 'Unsaved');
    await expect.poll(() => stored(page)).toContain('Unsaved');
    await page.keyboard.type('!');
    await page.getByRole('link', { name: 'Team 2' }).click();
    await form.expectShown({ name: 'Docs', motto: '' });
    await form.expectState({ restored: false });
    await page.getByRole('link', { name: 'Team 1' }).click();
    await form.expectShown({ name: 'Core', motto: 'Unsaved!' });

    await form.press('Discard');
    await form.expectShown({ motto: 'Onwards' });
    await expect.poll(() => stored(page)).toBe('{}');
  });

  test('goes away when the save redirects, but not when it fails', async ({ form, page, server }) => {
    await server.change('settings', { rejection: 'Closed today' });
    await form.open('/team/1', draft);
    await form.type('name', 'Away');
    await form.save();
    await form.reload();
    await form.expectShown({ name: 'Away' });
    await server.change('settings', { rejection: undefined });
    await form.press('Save');
    await expect(page.getByRole('heading')).toHaveText('Elsewhere');
    expect(await stored(page)).toBe('{}');
  });

  test('gives way to what was typed before the scripts arrived', async ({ form, network }) => {
    await form.open('/team/1', draft);
    await form.type('name', 'Drafted');
    await form.type('motto', 'Drafted');
    const release = await network.openUnhydrated();
    await form.type('motto', 'Early');
    release();
    await form.expectShown({ name: 'Drafted', motto: 'Early' });
  });

  test('that is damaged or of another version is ignored', async ({ form, page }) => {
    await form.open('/team/1', draft);
    await form.type('name', 'Drafted');
    await form.open('/elsewhere');
    const [[key, text]] = Object.entries(JSON.parse(await stored(page)));
    const fields = { name: { value: { rows: 1 } }, members: { rows: 'text' } };
    for (const damaged of [
      text.slice(0, -9),
      JSON.stringify({ ...JSON.parse(text), v: 999 }),
      JSON.stringify({ v: 1, edits: { fields } })
    ]) {
      await page.evaluate((entry) => localStorage.setItem(...entry), [key, damaged]);
      await form.open('/team/1', draft);
      await form.expectShown({ name: 'Core', 'members.0.email': one.email });
      await form.expectState({ restored: false, changed: false });
    }
  });

  const troubles = {
    full: () => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
        } catch {
          // A smaller piece may still fit.
        }
      }
    },
    blocked: () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        }
      })
  };
  for (const [trouble, cause] of Object.entries(troubles)) {
    test(`does not get in the way when storage is ${trouble}`, async ({ form, page }) => {
      await page.addInitScript(cause);
      await form.open('/team/1', draft);
      await form.type('name', 'Typed');
      await form.reload();
      await form.expectState({ restored: false });
      await form.type('name', 'Saved');
      await form.save();
      await form.expectState({ result: 'saved 1', changed: false });
    });
  }
});

test.describe('the leave guard @js', () => {
  let asked;
  let leave;

  test.beforeEach(async ({ form, page }) => {
    asked = [];
    leave = false;
    page.on('dialog', (dialog) => {
      asked.push(dialog.message() || dialog.type());
      return leave ? dialog.accept() : dialog.dismiss();
    });
    await form.open('/team/1', { guard: '' });
  });

  test('asks before a changed form is left, by link or by reload', async ({ form, page }) => {
    await form.type('motto', 'Unsaved');
    await page.getByRole('link', { name: 'Elsewhere' }).click();
    await expect.poll(() => asked).toEqual(['Leave the team?']);
    await page.evaluate(() => location.reload());
    await expect.poll(() => asked).toEqual(['Leave the team?', 'beforeunload']);
    await form.expectShown({ motto: 'Unsaved' });

    leave = true;
    await page.getByRole('link', { name: 'Team 2' }).click();
    await form.expectShown({ name: 'Docs' });
    expect(asked).toHaveLength(3);
  });

  test('does not ask once the form is changed back or saved, nor on its own redirect', async ({
    form,
    page
  }) => {
    await form.type('motto', 'Onwards');
    await page.getByRole('link', { name: 'Team 2' }).click();
    await form.expectShown({ name: 'Docs' });
    await form.type('motto', 'Saved');
    await form.save();
    await page.getByRole('link', { name: 'Team 1' }).click();
    await form.expectShown({ name: 'Core' });
    await form.type('name', 'Away');
    await form.press('Save');
    await expect(page).toHaveURL('/elsewhere');
    expect(asked).toEqual([]);
  });
});

test('a draft that is stored under the query as the URL spells it is restored, and ends with a save @js', async ({
  form,
  page
}) => {
  await form.open('/elsewhere');
  await page.evaluate(() =>
    localStorage.setItem(
      'live-form::[null,"/team/1","draft&q=a%20b"]',
      '{"v":1,"edits":{"fields":{"name":{"dirty":true,"exact":false,"value":"Drafted"}}}}'
    )
  );
  await form.open('/team/1?draft&q=a%20b');
  await form.expectShown({ name: 'Drafted' });
  await form.save();
  await expect.poll(() => stored(page)).toBe('{}');
});
