import { button, control, expect, expectError, fill, holdPosts, test } from './fixtures.js';

const pixel = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64'
);
/** Larger than adapter-node's default limit for a body. */
const photo = {
  name: 'me.png',
  mimeType: 'image/png',
  buffer: Buffer.concat([pixel, Buffer.alloc(700_000)])
};

const save = (page) => button(page, 'Save profile').click();
const expectSaved = (page) => expect(page.getByText('Profile saved.')).toBeVisible();
const choose = (page, file) => control(page, 'picture').setInputFiles(file);

test.describe('the stored profile', { lock: 'profile' }, () => {
  test.beforeEach(async ({ sql, visit }) => {
    await sql("update profiles set name = 'Sam', city = 'Bristol'");
    await sql('delete from pictures');
    await sql('delete from skills');
    await sql("insert into skills values (1, 1, 0, 'Svelte'), (2, 1, 1, 'TypeScript')");
    await visit('/profile');
  });

  test('is edited in place, and a skill keeps its id when its row moves', async ({ page, sql }) => {
    await expect(page.getByLabel('City')).toHaveValue('Bristol');
    await fill(page, { 'address.city': 'Bath' });
    await button(page, 'Remove skill 1').click();
    await button(page, 'Add skill').click();
    await fill(page, { 'skills.1.name': 'Last' });
    await button(page, 'Add at top').click();
    await save(page);
    await expectError(page, 'skills.0.name', 'must be present');

    await fill(page, { 'skills.0.name': 'First' });
    await save(page);
    await expectSaved(page);
    await expect(page.getByLabel('City')).toHaveValue('Bath');
    expect(await sql('select name, city from profiles')).toEqual([{ name: 'Sam', city: 'Bath' }]);
    expect(await sql('select name, iif(id > 2, null, id) as id from skills order by position')).toEqual([
      { name: 'First', id: null },
      { name: 'TypeScript', id: 2 },
      { name: 'Last', id: null }
    ]);
  });

  test('can lose every skill', async ({ page, sql }) => {
    await button(page, 'Remove skill 2').click();
    await button(page, 'Remove skill 1').click();
    await save(page);
    await expectSaved(page);
    expect(await sql('select * from skills')).toEqual([]);
  });

  test('takes a picture, which has to be chosen again only without JavaScript', async ({
    page,
    request,
    javaScriptEnabled
  }) => {
    await choose(page, photo);
    await fill(page, { name: '' });
    await save(page);
    await expectError(page, 'name', 'must be present');
    if (!javaScriptEnabled) {
      await expectError(page, 'picture', 'must be chosen again');
      await choose(page, photo);
    }
    await fill(page, { name: 'Sam' });
    await save(page);
    await expectSaved(page);

    const served = await request.get(await page.getByAltText('Your portrait').getAttribute('src'));
    expect(served.headers()).toMatchObject({
      'content-type': 'image/png',
      'x-content-type-options': 'nosniff'
    });
    expect((await served.body()).equals(photo.buffer)).toBe(true);
  });

  test('previews a picture and shows its upload @js', async ({ page }) => {
    await choose(page, photo);
    await expect(page.getByAltText('Preview')).toHaveJSProperty('naturalWidth', 1);

    const release = await holdPosts(page);
    await save(page);
    await expect(page.getByRole('progressbar')).toBeVisible();
    release();
    await expectSaved(page);
    await expect(page.getByRole('progressbar')).toBeHidden();
  });

  test('refuses an SVG, also one that claims to be a PNG', async ({ page, sql, javaScriptEnabled }) => {
    const buffer = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>');
    await choose(page, { name: 'me.svg', mimeType: 'image/svg+xml', buffer });
    if (!javaScriptEnabled) await save(page);
    await expectError(page, 'picture', 'must be a PNG, JPEG or WebP picture');

    await choose(page, { name: 'me.png', mimeType: 'image/png', buffer });
    const answered = page.waitForResponse(/\/submit/);
    await save(page);
    await answered;
    await expectError(page, 'picture', 'must be a PNG, JPEG or WebP picture');
    expect(await sql('select id from pictures')).toEqual([]);
  });
});
