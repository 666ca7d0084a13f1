import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { isPeer } from './contenders.js';
import { installedVersion } from './install.js';
import { browserVersion } from './page.js';
import { losses, resultsTable } from './report.js';

function describeSetup(withPeers) {
  const versions = (names, folder) => names.map((name) => `${name} ${installedVersion(name, folder)}`);
  const software = [
    `Node ${process.versions.node}`,
    ...(browserVersion() ? [`Chromium ${browserVersion()}`] : []),
    ...versions(['svelte', '@sveltejs/kit', 'zod', 'typescript']),
    ...versions(
      withPeers ? ['sveltekit-superforms', '@tanstack/svelte-form', '@conform-to/zod'] : [],
      'bench'
    )
  ];
  return `Measured on ${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${type()}, with ${software.join(', ')}.`;
}

/** Runs the parts, and prints their results as Markdown as they come. Progress goes to standard error. */
export async function runParts(names, contenders) {
  const blocks = [];
  const print = (...texts) => {
    blocks.push(...texts);
    console.log(`${texts.join('\n\n')}\n`);
  };

  const rows = [];
  for (const name of names) {
    const started = performance.now();
    const { title, measure } = await import(`../parts/${name}.js`);
    const measured = await measure(contenders);
    console.error(`(${name} took ${Math.round((performance.now() - started) / 1000)} s)\n`);
    print(`### ${title}`, resultsTable(measured, contenders));
    rows.push(...measured);
  }

  const peers = contenders.filter(isPeer);
  print('### Where this library loses', losses(rows, peers).join('\n') || 'In no row of this run.');
  print('### Hardware and versions', describeSetup(peers.length > 0));
  return blocks.join('\n\n');
}

/** Replaces what stands between the two markers in docs/performance.md. */
export function saveResults(markdown) {
  const file = join(root, 'docs/performance.md');
  const section = /(?<=<!-- results -->).*(?=<!-- end of results -->)/s;
  const page = readFileSync(file, 'utf8');
  if (!section.test(page)) throw new Error('docs/performance.md has lost the markers around its results.');
  writeFileSync(
    file,
    page.replace(section, () => `\n\n${markdown}\n\n`)
  );
}
