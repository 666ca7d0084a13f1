import { parseArgs } from 'node:util';
import { installDependencies } from '../scripts/install.js';
import { contenders, isPeer } from './harness/contenders.js';
import { installPeers } from './harness/install.js';

const parts = [
  'bundle',
  'keystroke',
  'latency',
  'server',
  'scaling',
  'cost',
  'hydration',
  'load',
  'memory',
  'definitions',
  'types'
];
const explanations = ['modules', 'profile'];
const ids = contenders.map(({ id }) => id);

const usage = `Usage: npm run bench -- [part ...] [--runs N] [--no-peers] [--save]
       npm run bench -- ${explanations.join('|')} [contender]

Parts: ${parts.join(', ')} (default: all)
Contenders: ${ids.join(', ')} (default: ours)
  --runs N    judge each timed row by the median of N runs (default: 1)
  --no-peers  measure only this library and the floor
  --save      also update the rows that docs/performance.md has of these parts`;

function refuse(reason) {
  console.error(`${reason}\n\n${usage}`);
  process.exit(2);
}

function readArguments() {
  const flag = { type: 'boolean' };
  try {
    const options = { runs: { type: 'string', default: '1' }, 'no-peers': flag, save: flag, help: flag };
    return parseArgs({ allowPositionals: true, options });
  } catch (error) {
    refuse(error.message);
  }
}

// What needs a dependency is imported late, because a fresh clone has none yet.
async function explain(name, id = 'ours') {
  if (!ids.includes(id)) refuse(`There is no contender called "${id}".`);
  await installDependencies();
  await installPeers();
  console.log(await (await import(`./explain/${name}.js`)).explain(id));
}

async function compare(names, { 'no-peers': noPeers, runs, save }) {
  const unknown = names.find((name) => !parts.includes(name));
  if (unknown) refuse(`There is no part called "${unknown}".`);
  if (!/^[1-9]\d*$/.test(runs)) refuse(`--runs needs a whole number from 1, not "${runs}".`);
  if (save && noPeers) refuse('--save needs the peers.');
  await installDependencies();
  if (!noPeers) await installPeers();

  const { runParts } = await import('./harness/results.js');
  const entrants = contenders.filter((contender) => !(noPeers && isPeer(contender)));
  await runParts(names.length > 0 ? names : parts, entrants, { runs: Number(runs), save });
}

const { positionals, values } = readArguments();
process.env.NODE_ENV = 'production';

if (values.help) console.log(usage);
else {
  if (explanations.includes(positionals[0])) await explain(...positionals);
  else await compare(positionals, values);
  await (await import('./harness/page.js')).closeBrowser();
}
