// A page that is left open across an upgrade runs the released client against today's server and load data.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';
import { root } from '../../scripts/run.js';
import { unpackRelease } from './unpack.js';

const release = join(root, 'tests/released/build');
const importReleased = (file) => import(/* @vite-ignore */ join(release, 'tests/client', file));

/** Points the release's pages at its own client. Their `/server` and `/testing` stay today's. */
function useReleasedClient() {
  const client = JSON.stringify(join(release, 'src/lib/index.ts'));
  const files = readdirSync(join(release, 'tests'), { recursive: true });
  for (const file of files.filter((name) => name.endsWith('.svelte'))) {
    const path = join(release, 'tests', file);
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(`'sveltekit-live-form'`, client));
  }
}

unpackRelease(release);
useReleasedClient();

describe('the released client passes its own tests against today’s server', async () => {
  await importReleased('live-form.test.ts');
  await importReleased('same-outcome.test.ts');
});
