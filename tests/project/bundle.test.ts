import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { build } from '../../bench/harness/build.js';
import { budget, readBundle } from '../../bench/harness/bundle.js';

const entry = readFileSync('src/lib/index.ts', 'utf8');

/** The source file that the library's entry takes an export from. */
function moduleOf(name) {
  const found = entry.match(new RegExp(`export \\{[^}]*\\b${name}\\b[^}]*\\} from '\\./(.+)'`));
  if (!found) throw new Error(`src/lib/index.ts does not export ${name}.`);
  return `src/lib/${found[1].replace(/\.js$/, '.ts')}`;
}

describe('the production bundle of a page with rows', () => {
  let floor, ours;

  beforeAll(async () => {
    // Vite allows one build of a project at a time.
    await build('floor');
    await build('ours');
    floor = readBundle('floor');
    ours = readBundle('ours');
  }, 120_000);

  test('adds at most 8 KB of gzipped JavaScript to a page with plain bindings', () => {
    const advice = '`npm run bench -- modules` shows what the bytes are made of';
    expect(ours.gzipped - floor.gzipped, advice).toBeLessThanOrEqual(budget);
  });

  test('holds the component that the page imports', () => {
    expect(ours.modules).toContain(moduleOf('LiveForm'));
  });

  test.each(['Field', 'ErrorSummary', 'FormDebug', 'useDraft', 'useLeaveGuard', 'useUploadProgress'])(
    'holds nothing of %s, which the page does not import',
    (name) => expect(ours.modules).not.toContain(moduleOf(name))
  );

  test('holds no zod, no schema and no server code', () => {
    const serverOnly = /node_modules\/zod\/|src\/lib\/(model|server|testing)\/|bench\/app\/schema\.js/;
    expect(ours.modules.filter((module) => serverOnly.test(module))).toEqual([]);
  });

  test('brings no stylesheet', () => {
    expect(ours.stylesheets).toEqual([]);
  });
});
