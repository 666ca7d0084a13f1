// A seeded random user in Chromium, held to the five laws of docs/architecture.md. README.md says how to use it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/browser.js';
import { run } from '../../scripts/run.js';
import { FIRST_WITH_BUTTONS } from './draw.js';
import { playSeed, playTrace } from './play.js';
import { shrink } from './shrink.js';
import { serveSite } from './site.js';
import { Tab } from './tab.js';
import { readTrace, tell, writeTrace } from './trace.js';

const { env } = process;
const runs = Number(env.RUNS ?? (env.SEED ? 1 : 30));
const mostShrunk = Number(env.SHRINK ?? 3);

function report(played) {
  console.log(`${tell(played)}\n  TRACE='${writeTrace(played.trace)}' npm run test:random-user\n`);
}

/** Plays every seed, and gives the failures under the rule that each broke first. */
async function playSeeds(stage, firstSeed) {
  const failures = new Map();
  for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
    const played = await playSeed(stage, seed).catch((cause) => {
      throw new Error(`Seed ${seed} could not be played.`, { cause });
    });
    if (!played.faults.length) continue;
    const { law, rule } = played.faults[0];
    const name = `${law}: ${rule}`;
    failures.set(name, [...(failures.get(name) ?? []), { seed, ...played }]);
  }
  return [...failures].sort(([a], [b]) => a.localeCompare(b));
}

/** The first of each group, then the second of each, and so on. */
function inTurns(groups) {
  const ranked = groups.flatMap((group) => [...group.entries()]);
  return ranked.sort(([a], [b]) => a - b).map(([, each]) => each);
}

async function testSeeds(stage, firstSeed = Number(env.SEED ?? 1)) {
  const start = performance.now();
  const failures = await playSeeds(stage, firstSeed);
  const seconds = ((performance.now() - start) / 1000 / (runs || 1)).toFixed(2);
  const count = failures.flatMap(([, failed]) => failed).length;
  console.log(`${count} of ${runs} runs failed, from seed ${firstSeed}, at ${seconds} s a run.`);
  for (const [name, failed] of failures) {
    const seeds = failed.slice(0, 12).map(({ seed }) => seed);
    console.log(`${`${failed.length}`.padStart(5)}  ${name} (seeds ${seeds.join(' ')})`);
  }
  for (const played of inTurns(failures.map(([, failed]) => failed)).slice(0, mostShrunk)) {
    console.log(`\nSeed ${played.seed}, shrunk:`);
    report(await shrink(stage, played));
  }
  return !count;
}

async function testTrace(stage) {
  const played = await playTrace(stage, readTrace(env.TRACE));
  report(played);
  return !played.faults.length;
}

async function testKnownTraces(stage) {
  const lines = readFileSync(join(import.meta.dirname, 'known-traces.txt'), 'utf8').match(/^[^#\n].*/gm);
  let count = 0;
  for (const line of lines) {
    const [fault] = (await playTrace(stage, readTrace(line))).faults;
    if (!fault) continue;
    count++;
    console.log(`TRACE='${line}'\n  ${fault.rule}: ${fault.text}`);
  }
  console.log(`${count} of ${lines.length} known traces failed.`);
  return !count;
}

if (!env.BUILT_APP && !env.TEST_REUSE_BUILD) await run('npm run build --prefix tests/random-user/app');
const site = await serveSite(env.BUILT_APP ?? join(import.meta.dirname, 'app'), Number(env.TEST_PORT ?? 0));
const browser = await chromium.launch(await launchOptions());
try {
  const context = await browser.newContext();
  const stage = { site, tabs: [await Tab.open(context), await Tab.open(context)] };
  const testWithButtons = () => testSeeds(stage, FIRST_WITH_BUTTONS);
  const tests = env.TRACE
    ? [testTrace]
    : env.SEED
      ? [testSeeds]
      : [testKnownTraces, testSeeds, testWithButtons];
  for (const test of tests) if (!(await test(stage))) process.exitCode = 1;
} finally {
  await browser.close();
  site.stop();
}
