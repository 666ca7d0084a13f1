import { decode } from '@jridgewell/sourcemap-codec';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build } from '../harness/build.js';
import { gzippedSize, moduleName, readBundle, weighPages } from '../harness/bundle.js';
import { markdownTable, units } from '../harness/report.js';

/** Cuts the minified bundle into pieces, each with the module that its source map names. */
function readPieces({ path, code }) {
  const map = JSON.parse(readFileSync(`${path}.map`, 'utf8'));
  // Each build has its own page and generated files, which stand in for the floor's.
  const names = map.sources.map((source) =>
    moduleName(resolve(dirname(path), source)).replace(/^(bench\/(build|app\/contenders))\/[^/]+/, '$1/*')
  );
  const lines = code.split('\n');
  return decode(map.mappings).flatMap((segments, line) =>
    segments.map(([column, source], at) => ({
      module: names[source] ?? 'unmapped',
      code: lines[line].slice(column, segments[at + 1]?.[0])
    }))
  );
}

async function weigh(id) {
  await build(id);
  const bundle = readBundle(id);
  const pieces = bundle.scripts.filter(({ path }) => existsSync(`${path}.map`)).flatMap(readPieces);
  const sizes = new Map();
  for (const { module, code } of pieces) sizes.set(module, (sizes.get(module) ?? 0) + code.length);
  const gzippedWithout = (name) =>
    gzippedSize(pieces.map(({ module, code }) => (module === name ? '' : code)).join(''));
  return { sizes, gzipped: weighPages(id).page, gzippedWithout };
}

/** What a contender's bytes over the floor page are made of, module by module. */
export async function explain(id) {
  const floor = await weigh('floor');
  const page = await weigh(id);
  const whole = new Map([floor, page].map((bundle) => [bundle, bundle.gzippedWithout(null)]));
  const cost = (bundle, name) =>
    bundle.sizes.has(name) ? whole.get(bundle) - bundle.gzippedWithout(name) : 0;

  const rows = [...new Set([...page.sizes.keys(), ...floor.sizes.keys()])]
    .map((name) => ({ name, minified: (page.sizes.get(name) ?? 0) - (floor.sizes.get(name) ?? 0) }))
    // Smaller differences come from the lengths of minified names.
    .filter(({ minified }) => Math.abs(minified) >= 40)
    .map((row) => ({ ...row, gzipped: cost(page, row.name) - cost(floor, row.name) }))
    .sort((a, b) => b.gzipped - a.gzipped);

  return markdownTable([
    ['Bytes over the floor page', 'Minified', 'Gzipped'],
    ...rows.map(({ name, minified, gzipped }) => [name, units.count(minified), units.count(gzipped)]),
    ['The whole page', '', units.count(page.gzipped - floor.gzipped)]
  ]);
}
