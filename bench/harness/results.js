import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { isPeer } from './contenders.js';
import { installedVersion } from './install.js';
import { browserVersion } from './page.js';
import { forManual, losses, resultsTable } from './report.js';
import { runPart } from './runs.js';

async function describeSetup(withPeers) {
  const versions = (names, folder) => names.map((name) => `${name} ${installedVersion(name, folder)}`);
  const software = [
    `Node ${process.versions.node}`,
    `Chromium ${await browserVersion()}`,
    ...versions(['svelte', '@sveltejs/kit', 'zod', 'typescript']),
    ...versions(
      withPeers ? ['sveltekit-superforms', '@tanstack/svelte-form', '@conform-to/zod'] : [],
      'bench'
    )
  ];
  return `Measured on ${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${type()}, with ${software.join(', ')}.`;
}

function describePart({ title, rows, runs }, contenders) {
  const lost = losses(rows, contenders.filter(isPeer));
  return [
    `### ${title}`,
    ...(runs > 1 ? [`The median of ${runs} runs.`] : []),
    resultsTable(rows, contenders),
    ...(lost.length > 0 ? ['Where this library loses:', lost.join('\n')] : [])
  ].join('\n\n');
}

function savePart(name, { rows, runs }, contenders) {
  const shown = forManual(rows);
  const note = runs > 1 ? `\n\nThe median of ${runs} runs.` : '';
  if (shown.length > 0) saveSection(name, resultsTable(shown, contenders) + note);
}

/** Replaces what stands between `<!-- name -->` and the next comment in docs/performance.md. */
function saveSection(name, markdown) {
  const file = join(root, 'docs/performance.md');
  const section = new RegExp(`(?<=<!-- ${name} -->).*?(?=<!-- )`, 's');
  const page = readFileSync(file, 'utf8');
  if (!section.test(page)) throw new Error(`docs/performance.md has no <!-- ${name} --> for these results.`);
  writeFileSync(
    file,
    page.replace(section, () => `\n\n${markdown}\n\n`)
  );
}

/** Runs the parts. Each is printed as Markdown, and saved, as soon as it is done. Progress goes to standard error. */
export async function runParts(names, contenders, { runs, save }) {
  const judged = [];
  for (const name of names) {
    const started = performance.now();
    const part = await runPart(name, contenders, runs);
    console.error(`(${name} took ${Math.round((performance.now() - started) / 1000)} s)\n`);
    console.log(`${describePart(part, contenders)}\n`);
    if (save) savePart(name, part, contenders);
    judged.push(...part.rows);
  }

  const setup = await describeSetup(contenders.some(isPeer));
  console.log(`### Missed targets\n\n${losses(judged, []).join('\n') || 'None in this run.'}\n\n${setup}`);
  if (save) saveSection('setup', setup);
}
