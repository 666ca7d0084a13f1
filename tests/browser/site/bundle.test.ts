import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { siteEnv } from './settings.js';

function scriptsIn(folder) {
  const root = join(siteEnv.BUILD_DIR, folder);
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith('.js'));
  return files.map((file) => readFileSync(join(root, file), 'utf8')).join('\n');
}

/** Minifying leaves the signs alone, and finding each on the server shows that it is worth looking for. */
function expectOnlyOnServer(signs) {
  const [browser, server] = [scriptsIn('client'), scriptsIn('server')];
  expect(browser.includes('Create account')).toBe(true);

  for (const sign of signs) {
    expect({ sign, server: server.includes(sign), browser: browser.includes(sign) }).toEqual({
      sign,
      server: true,
      browser: false
    });
  }
}

test('no zod code and no rule is in the browser bundle @js', () => {
  expectOnlyOnServer(['$ZodType', '_zod', 'invalid_type', 'is not an available plan', 'must be present']);
});

test('no Markdown library, no highlighter and no chapter is in the browser bundle @js', () => {
  expectOnlyOnServer(['markedjs', 'hljs-', readFileSync('README.md').toString('base64')]);
});
