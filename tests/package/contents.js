import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { run } from './shell.js';

/** The packed file passes publint, and holds the library, its manual and nothing else. */
export async function checkContents(packed) {
  assert.match(await run(`npx publint run "${packed}" --strict`, { folder: root }), /All good/);

  const listing = await run(`tar -tzf "${packed}"`, { folder: root });
  const files = listing
    .trim()
    .replaceAll(/^package\//gm, '')
    .split('\n');
  const built = files.filter((file) => file.startsWith('dist/'));
  const manual = readdirSync(join(root, 'docs'), { recursive: true })
    .map((name) => `docs/${name}`)
    .filter((file) => statSync(join(root, file)).isFile());
  assert.deepEqual(
    files.filter((file) => !built.includes(file)).sort(),
    ['LICENSE', 'README.md', ...manual, 'locales/messages.pot', 'package.json'].sort()
  );

  for (const file of built) {
    const source = join(root, file.replace('dist', 'src/lib').replace(/(\.d\.ts|\.js)$/, ''));
    assert.ok(existsSync(source) || existsSync(`${source}.ts`), `${file} does not come from src/lib.`);
    if (file.endsWith('.d.ts')) assert.doesNotMatch(readFileSync(join(root, file), 'utf8'), /@internal/);
    else assert.ok(built.includes(`${file.replace(/\.js$/, '')}.d.ts`), `${file} has no types.`);
  }
}
