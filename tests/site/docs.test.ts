import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lexer } from 'marked';
import { describe, expect, onTestFinished, test } from 'vitest';
import { collect } from '$site/docs/collect.js';
import { navigationOf } from '$site/docs/navigation.js';
import { outlineOf } from '$site/docs/outline.js';
import { siteLink } from '$site/docs/paths.js';
import { render } from '$site/docs/render.server.js';
import { search } from '$site/docs/search.js';
import { writeFiles } from '../package/shell.js';

test('the build takes the manual and what its links reach, and nothing that is local to a checkout', () => {
  const root = mkdtempSync(join(tmpdir(), 'live-form-collect-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const taken = {
    'README.md': '<img src="docs/shot.png" />',
    'docs/shot.png': '',
    'docs/unlisted.md': '[app](../app) [notes](../tests/README.md) [dead](gone.md) [root](..)',
    'app/[id]/+page.svelte': '',
    'tests/README.md': '[back](../docs/unlisted.md) [run](run.js)\n\n`[code](other.js)`',
    'tests/run.js': ''
  };
  const left = ['app/.env', 'app/site.db', 'app/node_modules/a.js', 'tests/other.js'];
  writeFiles(root, { ...taken, ...Object.fromEntries(left.map((path) => [path, ''])) });
  expect(Object.keys(collect(root)).sort()).toEqual([...Object.keys(taken), 'app', 'app/[id]'].sort());
});

test.each([
  ['rules.md#costly-rules', '/docs/rules#costly-rules'],
  ['#keys', '/docs/rows#keys'],
  ['../README.md#install', '/docs#install'],
  ['api.txt', '/docs/repository/docs/api.txt'],
  ['../src/routes/[id]/', '/docs/repository/src/routes/%5Bid%5D'],
  ['screenshot.png', '/raw/docs/screenshot.png'],
  ['https://example.com/a.md', 'https://example.com/a.md'],
  ['mailto:ada@example.com', 'mailto:ada@example.com']
])('in a chapter, a link to %s leads to %s', (href, url) => {
  expect(siteLink(href, 'docs/rows.md')).toBe(url);
});

describe('rendering', () => {
  test('gives headings the anchors that GitHub does, in the page and in its outline', () => {
    const markdown = '# Rows\n## `live.field(path)`, and _more_\n## A & B\n## Rows';
    const anchors = ['rows', 'livefieldpath-and-more', 'a--b', 'rows-1'];
    expect(render('docs/a.md', markdown).match(/(?<= id=")[^"]+/g)).toEqual(anchors);
    expect(outlineOf(lexer(markdown)).sections.map(({ id }) => id)).toEqual(anchors);
  });

  test('highlights a language that it knows, and escapes one that it does not', () => {
    expect(render('docs/a.md', '```ts before\nconst a = 1;\n```')).toContain('hljs-keyword">const<');
    expect(render('docs/a.md', '```po\n<b>\n```')).toContain('&lt;b&gt;');
  });

  test('shows a source file as text', () => {
    expect(render('src/app.html', '<script>')).not.toContain('<script>');
  });
});

test('the navigation follows the README’s table, and ends with the chapters that it leaves out', () => {
  const readme = [
    '| A | B |\n| - | - |\n| Speed | [Fast](docs/c.md) |',
    '| To | Read |\n| - | - |\n| Start | [`B`](docs/b.md), [Site](https://example.com) |\n| Go on | [A](docs/a.md#x) |'
  ].join('\n\n');
  const chapters = ['a', 'b', 'c'].map((name) => ({
    title: name,
    url: `/docs/${name}`,
    path: `docs/${name}.md`
  }));
  expect(navigationOf(lexer(readme), chapters)).toMatchObject([
    { title: 'Start', links: [{ title: 'B', url: '/docs/b' }] },
    { title: 'Go on', links: [{ title: 'A', url: '/docs/a#x' }] },
    { title: 'More', links: [{ title: 'c', url: '/docs/c' }] }
  ]);
});

describe('the search', () => {
  const markdown = [
    '# Guide\nA draft is a draft is a draft.',
    '## Drafts\nThey are kept in the browser.',
    '## Options\n| Name | Does |\n| - | - |\n| `rows.*.id` | Keys a draft |',
    `## Long\n${'before '.repeat(50)}needle${' after'.repeat(50)}`,
    '## Sample\n```ts\nuseLiveForm(() => form);\n```'
  ].join('\n\n');
  const guide = { title: 'Guide', url: '/docs/guide', sections: outlineOf(lexer(markdown)).sections };
  const anchorsFor = (query) => search([guide], query).hits.map(({ url }) => url.split('#')[1]);

  test('puts a heading before a repeated word, and that before a single one', () => {
    expect(anchorsFor('DRAFT')).toEqual(['drafts', 'guide', 'options']);
  });

  test('wants every word, in any order', () => {
    expect(anchorsFor('browser draft')).toEqual(['drafts']);
    expect(anchorsFor('browser needle')).toEqual([]);
    expect(anchorsFor(' ')).toEqual([]);
  });

  test('looks in tables and code, and takes punctuation literally', () => {
    expect(anchorsFor('.*')).toEqual(['options']);
    expect(anchorsFor('useLiveForm((')).toEqual(['sample']);
  });

  test('shows whole words around the first match', () => {
    expect(search([guide], 'Needle').hits[0].excerpt).toEqual([
      expect.stringMatching(/^… (before ){1,12}$/),
      'needle',
      expect.stringMatching(/^( after){1,30} …$/)
    ]);
  });

  test('counts every match, and lists the best twenty', () => {
    const { total, hits } = search(Array(25).fill(guide), 'needle');
    expect([total, hits.length]).toEqual([25, 20]);
  });
});
