// The manual changes often, so these tests take their words from the pages.
import { readFileSync } from 'node:fs';
import { chapters } from './chapters.js';
import { button, control, expect, expectError, test } from './fixtures.js';

const hrefsOf = (links) => links.evaluateAll((all) => all.map((link) => link.getAttribute('href')));
const menu = (page, name) => page.getByRole('navigation', { name, exact: true });
const results = (page) => page.getByRole('list', { name: 'Search results' });

/** The longest chapter, whose last section is far down. */
const [longest] = chapters.toSorted((a, b) => readFileSync(b.file).length - readFileSync(a.file).length);
const lastHeading = (page) => page.locator('article h2').last();

async function searchFor(page, words) {
  await control(page, 'q').fill(words);
  await button(page, 'Search').click();
}

test('the header leads to the README, and the navigation on to a chapter', async ({ page, visit }) => {
  await visit('/');
  await page.getByRole('banner').getByRole('link', { name: 'Docs' }).click();
  const [, title] = /^# (.*)/.exec(readFileSync('README.md', 'utf8'));
  await expect(page.locator('h1')).toHaveText(title);

  const link = menu(page, 'Manual').getByRole('link').nth(1);
  await link.click();
  await expect(link).toHaveAttribute('aria-current', 'page');
  await expect(page.locator('h1')).not.toHaveText(title);
  expect(await page.title()).toContain(await page.locator('h1').textContent());
});

test('every chapter is in the navigation @no-js', async ({ page, visit }) => {
  await visit('/docs');
  const listed = (await hrefsOf(menu(page, 'Manual').getByRole('link'))).map((href) => href.split('#')[0]);
  expect(new Set(listed)).toEqual(new Set(chapters.map(({ url }) => url)));
});

test('every link, anchor and image that can be reached from /docs resolves @js', async ({ page, visit }) => {
  test.slow();
  await visit('/docs');
  const { opened, faults } = await page.evaluate(async () => {
    const documents = new Map();
    const links = [{ from: '', url: new URL(location.href) }];
    const faults = [];

    async function open(path) {
      const response = await fetch(path);
      if (!response.ok) return undefined;
      const html = response.headers.get('content-type').startsWith('text/html') ? await response.text() : '';
      const parsed = new DOMParser().parseFromString(html, 'text/html');
      for (const link of path.startsWith('/docs') ? parsed.querySelectorAll('main :is(a, img)') : []) {
        const url = new URL(link.getAttribute('href') ?? link.getAttribute('src'), response.url);
        if (url.origin === location.origin) links.push({ from: path, url });
      }
      return parsed;
    }

    for (const { from, url } of links) {
      if (!documents.has(url.pathname)) documents.set(url.pathname, await open(url.pathname));
      const target = documents.get(url.pathname);
      const id = decodeURIComponent(url.hash.slice(1));
      const isThere = target && (!id || target.querySelectorAll(`#${CSS.escape(id)}`).length === 1);
      if (!isThere) faults.push(`${from} links to ${url.pathname}${url.hash}`);
    }
    return { opened: [...documents.keys()], faults };
  });
  expect(faults).toEqual([]);
  expect(opened).toEqual(expect.arrayContaining(chapters.map(({ url }) => url)));
});

test('a link into the repository shows that file, highlighted', async ({ page, visit }) => {
  await visit(chapters.find(({ file }) => /\]\(\.\.\/src\/\S+\.ts\)/.test(readFileSync(file, 'utf8'))).url);
  const link = page.locator('article a[href^="/docs/repository/src/"][href$=".ts"]').first();
  const file = decodeURI(await link.getAttribute('href')).replace('/docs/repository/', '');
  await link.click();
  await expect(page.locator('h1')).toHaveText(file);
  expect(await page.locator('pre').textContent()).toBe(readFileSync(file, 'utf8').trimEnd());
  await expect(page.locator('pre .hljs-keyword').first()).toBeVisible();
});

test('what the manual does not link to is not served @no-js', async ({ request }) => {
  const paths = [
    '/docs/missing',
    '/docs/repository/package-lock.json',
    '/raw/package-lock.json',
    '/raw/constructor'
  ];
  for (const path of paths) expect((await request.get(path)).status(), path).toBe(404);
});

test('a search leads to the matching section, and Back to its results', async ({ page, visit }) => {
  await visit(longest.url);
  const words = `${await page.locator('h1').textContent()} ${await lastHeading(page).textContent()}`;
  const section = `${longest.url}#${await lastHeading(page).getAttribute('id')}`;

  for (const start of ['/docs', longest.url]) {
    await visit(start);
    await searchFor(page, words);
    await results(page).locator(`a[href="${section}"]`).click();
    await expect(page).toHaveURL(section);
    await expect(lastHeading(page)).toBeInViewport();
    await expect(control(page, 'q')).toHaveValue('');

    await page.goBack();
    await expect(results(page)).toBeVisible();
    await expect(control(page, 'q')).toHaveValue(words);
  }
});

test('results come while typing, the box keeps the focus, and emptying it brings the page back @js', async ({
  page,
  visit
}) => {
  await visit(longest.url);
  await control(page, 'q').pressSequentially('for');
  await expect(results(page).locator('mark').first()).toHaveText(/^for$/i);
  await page.keyboard.type('m');
  await expect(results(page).locator('mark').first()).toHaveText(/^form$/i);

  await control(page, 'q').clear();
  await expect(page).toHaveURL(longest.url);
  await expect(lastHeading(page)).toBeAttached();
});

test('a query stays text, and one that is too long is refused', async ({ page, visit }) => {
  const markup = '<img src=nowhere> (.*';
  await visit('/docs');
  await searchFor(page, markup);
  await expect(page.getByRole('main').getByRole('status')).toHaveText(`No sections have “${markup}”.`);
  await expect(page.locator('main img')).toHaveCount(0);

  await visit(`/docs?q=${'a'.repeat(101)}`);
  await expectError(page, 'q', '100 characters');
});

test('/llms.txt has a title, a summary, and a link to each chapter as Markdown @no-js', async ({
  request
}) => {
  const text = await (await request.get('/llms.txt')).text();
  expect(text).toMatch(/^# .+\n\n> .+\n(\n## .+\n\n(- \[.+\]\(http.+\).*\n)+)+$/);

  const served = new Set();
  for (const [, url] of text.matchAll(/^- \[.+?\]\((.+?)\)/gm)) {
    const response = await request.get(url);
    expect(response.headers()['content-type']).toBe('text/markdown; charset=utf-8');
    served.add(await response.text());
  }
  expect(served).toEqual(new Set(chapters.map(({ file }) => readFileSync(file, 'utf8'))));
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 } });

  test('no page scrolls sideways @no-js', async ({ page, visit }) => {
    test.slow();
    for (const url of [...chapters.map(({ url }) => url), '/docs?q=form']) {
      await visit(url);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), url).toBe(360);
    }
  });

  test('the menus unfold, and lead to a chapter and a section', async ({ page, visit }) => {
    await visit(chapters.find((chapter) => chapter !== longest).url);
    await page.locator('summary', { hasText: 'Manual' }).click();
    await menu(page, 'Manual').locator(`a[href="${longest.url}"]`).click();
    await expect(page).toHaveURL(longest.url);
    await expect(menu(page, 'Manual')).toBeHidden();

    await page.locator('summary', { hasText: 'On this page' }).click();
    await menu(page, 'On this page').getByRole('link').last().click();
    await expect(lastHeading(page)).toBeInViewport();
  });
});
