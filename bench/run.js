import { parseArgs } from 'node:util';
import { installDependencies } from '../scripts/install.js';
import { contenders, isPeer } from './harness/contenders.js';
import { installPeers } from './harness/install.js';

const parts = ['bundle', 'keystroke', 'server', 'scaling', 'hydration', 'memory', 'types'];
const explanations = ['modules', 'profile'];
const ids = contenders.map(({ id }) => id);

const usage = `Usage: npm run bench -- [part ...] [--no-peers] [--save]
       npm run bench -- ${explanations.join('|')} [contender]

Parts: ${parts.join(', ')} (default: all)
Contenders: ${ids.join(', ')} (default: ours)
  --no-peers  measure only this library and the floor
  --save      also put the results of a whole run into docs/performance.md`;

function refuse(reason) {
  console.error(`${reason}\n\n${usage}`);
  process.exit(2);
}

function readArguments() {
  const flag = { type: 'boolean' };
  try {
    return parseArgs({ allowPositionals: true, options: { 'no-peers': flag, save: flag, help: flag } });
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

async function compare(names, { 'no-peers': noPeers, save }) {
  const unknown = names.find((name) => !parts.includes(name));
  if (unknown) refuse(`There is no part called "${unknown}".`);
  if (save && (names.length > 0 || noPeers)) refuse('--save needs a whole run.');
  await installDependencies();
  if (!noPeers) await installPeers();

  const { runParts, saveResults } = await import('./harness/results.js');
  const entrants = contenders.filter((contender) => !(noPeers && isPeer(contender)));
  const results = await runParts(names.length > 0 ? names : parts, entrants);
  if (save) saveResults(results);
}

const { positionals, values } = readArguments();
process.env.NODE_ENV = 'production';

if (values.help) console.log(usage);
else {
  if (explanations.includes(positionals[0])) await explain(...positionals);
  else await compare(positionals, values);
  await (await import('./harness/page.js')).closeBrowser();
}
