// Runs tests/random-user on SvelteKit 3, in an app outside the checkout that has the packed library.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { packagesFor } from './app.js';
import { run, writeFiles } from './shell.js';
import { pack, tool } from './sources.js';
import { inScratchFolder, step } from './step.js';

const viteConfig = `
import adapter from '@sveltejs/adapter-node';
import { sveltekit } from '@sveltejs/kit/vite';
export default { plugins: [sveltekit({ adapter: adapter(), output: { bundleStrategy: 'single' } })] };`;

await inScratchFolder(async (scratch) => {
  const [packed, node24] = await step('packs, and gets Node 24', () =>
    Promise.all([pack(scratch), tool(scratch, 'node@24')])
  );
  const app = { folder: join(scratch, 'kit-3'), bin: node24 };

  await step('installs and builds on SvelteKit 3', async () => {
    writeFiles(app.folder, {
      'package.json': { private: true, type: 'module', devDependencies: packagesFor(3) },
      'vite.config.js': viteConfig
    });
    cpSync(join(root, 'tests/random-user/app/src'), join(app.folder, 'src'), { recursive: true });
    await run(`npm install --no-audit --no-fund "${packed}" && npx vite build`, app);
  });

  await step('a random user breaks no law', async () => {
    const checkout = { folder: root, bin: node24 };
    console.log(await run('node tests/random-user/run.js', checkout, { BUILT_APP: app.folder }));
  });
});
