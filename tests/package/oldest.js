// Tests the lower bounds of `peerDependencies`. Run it when they change, or when the library uses a newer API.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies } from '../../scripts/install.js';
import { root } from '../../scripts/run.js';
import { run } from './shell.js';
import { copyCheckout, pack, tool } from './sources.js';
import { inScratchFolder, step } from './step.js';

await installDependencies();
const { testOutside } = await import('./outside.js');

const { peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const bounds = (name) => peerDependencies[name].match(/\d+\.\d+\.\d+/g);
const [[kit2, kit3], [svelte], [zod]] = ['@sveltejs/kit', 'svelte', 'zod'].map(bounds);

/** With the build tools of their day, since the newest ones ask for newer peers. */
const oldest = {
  '@sveltejs/kit': kit2,
  svelte,
  zod,
  '@sveltejs/adapter-node': '5.2',
  '@sveltejs/vite-plugin-svelte': '6',
  typescript: '5',
  vite: '7'
};

await inScratchFolder(async (scratch) => {
  const install = `npm install --no-audit --no-fund "${await step('packs', () => pack(scratch))}"`;
  console.log('\nThe oldest SvelteKit 2');
  await testOutside({ folder: join(scratch, 'kit-2') }, { kit: 2, install, versions: oldest });

  console.log('\nThe oldest SvelteKit 3');
  const app = { folder: join(scratch, 'kit-3'), bin: await tool(scratch, 'node@24') };
  const versions = { '@sveltejs/kit': kit3, '@sveltejs/adapter-node': '6.0.0', svelte, zod };
  await testOutside(app, { kit: 3, install, versions });

  console.log("\nThe library's own tests");
  const copy = { folder: join(scratch, 'checkout') };
  const packages = Object.entries(oldest).map((entry) => entry.join('@'));
  copyCheckout(copy.folder);
  await step('installs', () =>
    run(`npm install --no-save --no-audit --no-fund --legacy-peer-deps ${packages.join(' ')}`, copy)
  );
  await step('unit and component tests', () =>
    run('npx svelte-kit sync && npx vitest run tests/model tests/server tests/client', copy)
  );
  await step('browser tests', () => run('npx playwright test', copy, { TEST_APP: 'library' }));
});
