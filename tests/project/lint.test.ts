import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { ESLint } from 'eslint';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { writeFiles } from '../package/shell.js';

/** What the project's settings say about the imports of a library that has these files. */
async function complaintsAbout(files) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'live-form-lint-')));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFiles(join(cwd, 'src/lib'), files);
  const eslint = new ESLint({ cwd, overrideConfigFile: join(root, 'eslint.config.js') });
  return (await eslint.lintFiles('src')).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ fatal, ruleId }) => fatal || /no-import-circle|no-restricted-imports/.test(ruleId))
      .map(({ message }) => `${relative(join(cwd, 'src/lib'), filePath).replaceAll('\\', '/')}: ${message}`)
  );
}

describe('the linter', { timeout: 60_000 }, () => {
  test.each([
    ['an import', `import { a } from './a.js';`],
    ['an import of a type', `import type { A } from './a.js';`],
    ['an import inside a type', `export type C = import('./a.js').A;`],
    ['an import on demand', `export const a = import('./a.js');`],
    ['an export', `export type { A } from './a.js';`],
    ['an export of everything', `export * as a from './a.js';`]
  ])('refuses a circle that %s closes, in each of its files', async (_, line) => {
    const complaints = await complaintsAbout({
      'wire/a.ts': `import './b.js';`,
      'wire/b.ts': `import './c.js';`,
      'wire/c.ts': line,
      'wire/outside.ts': `import './a.js';`
    });
    expect(complaints).toEqual([
      expect.stringContaining(
        'src/lib/wire/a.ts → src/lib/wire/b.ts → src/lib/wire/c.ts → src/lib/wire/a.ts'
      ),
      expect.stringMatching(/^wire\/b.ts: .*circle/),
      expect.stringMatching(/^wire\/c.ts: .*circle/)
    ]);
  });

  test.each([
    ['script', `<script lang="ts">import type { A } from './a.svelte.js';</script>`],
    ['module script', `<script module lang="ts">export type B = import('./a.svelte.js').A;</script>`],
    ['markup', `<p>It's {#await import('./a.svelte.js')}late{/await}</p>`]
  ])('refuses a circle through the %s of a component', async (_, component) => {
    const complaints = await complaintsAbout({
      'components/a.svelte.ts': `import B from './B.svelte';`,
      'components/B.svelte': component
    });
    expect(complaints.sort()).toEqual([
      expect.stringMatching(/^components\/B.svelte: .*circle/),
      expect.stringMatching(/^components\/a.svelte.ts: .*circle/)
    ]);
  });

  test('takes neither two ways to one file nor a comment for a circle', async () => {
    const complaints = await complaintsAbout({
      'wire/a.ts': `import './b.js';\nimport './c.js';`,
      'wire/b.ts': `import './c.js';`,
      'wire/c.ts': `/** @example import './a.js'; */`
    });
    expect(complaints).toEqual([]);
  });

  test.each([
    ['model', ['text', 'definition', 'zod', 'describe', 'nodes', 'cast', 'form', 'check', 'api']],
    ['server', ['request', 'encode', 'input', 'merge', 'update', 'costly', 'response', 'serve', 'query']]
  ])('lets no import in %s go back up', async (layer, parts) => {
    const pairs = parts.flatMap((from) =>
      parts.map((to) => ({ from, to, file: `${layer}/${from}/${to}.ts` }))
    );
    const complaints = await complaintsAbout({
      ...Object.fromEntries(pairs.map(({ to, file }) => [file, `import type { A } from '../${to}/a.js';`])),
      [`${layer}/loose.ts`]: `import './${parts[0]}/a.js';`,
      [`${layer}/index.ts`]: `import './${parts.at(-1)}/a.js';`
    });
    const refused = pairs.filter(({ from, to }) => parts.indexOf(to) > parts.indexOf(from));
    expect(complaints.map((complaint) => complaint.split(':')[0]).sort()).toEqual(
      [...refused.map(({ file }) => file), `${layer}/loose.ts`].sort()
    );
  });

  test('lets only one folder know zod', async () => {
    const line = `import 'zod/v4/core';`;
    expect(await complaintsAbout({ 'model/zod/a.ts': line, 'model/check/a.ts': line })).toEqual([
      expect.stringMatching(/^model\/check\/a.ts/)
    ]);
  });

  test('lets each folder of the client import only those before it', async () => {
    const allowed = {
      state: [],
      controls: ['state'],
      requests: ['state'],
      api: ['state', 'controls', 'requests'],
      extras: ['state', 'controls', 'requests', 'api'],
      query: ['state', 'controls', 'requests', 'api']
    };
    const parts = Object.keys(allowed);
    const pairs = parts.flatMap((from) => parts.map((to) => ({ from, to, file: `client/${from}/${to}.ts` })));
    const complaints = await complaintsAbout({
      ...Object.fromEntries(pairs.map(({ to, file }) => [file, `import type { A } from '../${to}/a.js';`])),
      'client/state/server.ts': `import '../../server/index.js';`,
      'client/requests/app.ts': `import '$app/paths';\nimport '../../wire/form.js';`,
      'components/all.ts': parts.map((part) => `import '../client/${part}/a.js';`).join('\n')
    });
    const refused = pairs.filter(({ from, to }) => from !== to && !allowed[from].includes(to));
    expect(complaints.map((complaint) => complaint.split(':')[0]).sort()).toEqual(
      [...refused.map(({ file }) => file), 'client/state/server.ts'].sort()
    );
  });
});
