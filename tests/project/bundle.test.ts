import { existsSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { build } from '../../bench/harness/build.js';
import { ceiling, readBundle, weighPages } from '../../bench/harness/bundle.js';

const entry = readFileSync('src/lib/index.ts', 'utf8');

/** The source file that the library's entry takes an export from. */
function moduleOf(name) {
  const found = entry.match(new RegExp(`export \\{[^}]*\\b${name}\\b[^}]*\\} from '\\./(.+)'`));
  if (!found) throw new Error(`src/lib/index.ts does not export ${name}.`);
  return `src/lib/${found[1].replace(/\.js$/, '.ts')}`;
}

describe('the production bundle of a page with rows', () => {
  let ours;

  beforeAll(async () => {
    await build('ours');
    ours = readBundle('ours');
  }, 120_000);

  test(`loads at most ${ceiling} bytes of gzipped JavaScript more than the floor page`, () => {
    const { page, floor } = weighPages('ours');
    expect(page - floor, '`npm run bench -- modules` shows what the bytes are made of').toBeLessThanOrEqual(
      ceiling
    );
  });

  test('holds the component that the page imports', () => {
    expect(ours.modules).toContain(moduleOf('LiveForm'));
  });

  test.each([
    'Field',
    'Fields',
    'ErrorSummary',
    'FormDebug',
    'useDraft',
    'useLeaveGuard',
    'useUploadProgress',
    'useQueryForm'
  ])('holds nothing of %s, which the page does not import', (name) =>
    expect(ours.modules).not.toContain(moduleOf(name))
  );

  test('holds nothing that only a described form needs', () => {
    expect(ours.modules.filter((module) => /\/(described|fields)\.ts$/.test(module))).toEqual([]);
  });

  test('holds nothing of the folder of search forms', () => {
    expect(ours.modules.filter((module) => module.startsWith('src/lib/client/query/'))).toEqual([]);
  });

  test('holds no zod, no schema and no server code', () => {
    const serverOnly = /node_modules\/zod\/|src\/lib\/(model|server|testing)\/|bench\/app\/schema\.js/;
    expect(ours.modules.filter((module) => serverOnly.test(module))).toEqual([]);
  });

  test.each(['hidden-state', 'marker'])('holds nothing of %s, which only the server renders', (name) => {
    const module = `src/lib/client/api/${name}.ts`;
    expect([existsSync(module), ours.modules.includes(module)]).toEqual([true, false]);
  });

  test('brings no stylesheet', () => {
    expect(ours.stylesheets).toEqual([]);
  });
});
