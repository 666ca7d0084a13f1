// Proves the package from outside the checkout, with the newest release of each major of SvelteKit.
import { join } from 'node:path';
import { ensureBrowser } from '../../scripts/browser.js';
import { installDependencies } from '../../scripts/install.js';
import { checkContents } from './contents.js';
import { installBare, readmeCommands } from './install.js';
import { pack, repositoryUrl, tool } from './sources.js';
import { inScratchFolder, sideBySide, step } from './step.js';

await installDependencies();
await ensureBrowser();
// Imported late, because it needs the dependencies.
const { testOutside } = await import('./outside.js');

await inScratchFolder(async (scratch) => {
  const [packed, repository, node24, npm11, npm12, pnpm] = await step('packs, and gets the tools', () =>
    Promise.all([
      pack(scratch),
      repositoryUrl(scratch),
      ...['node@24', 'npm@11', 'npm@12', 'pnpm@12'].map((name) => tool(scratch, name))
    ])
  );
  const readme = (label) => readmeCommands(label, { repository, clone: scratch });
  const place = (name, ...bin) => ({ folder: join(scratch, name), bin });

  await sideBySide({
    'SvelteKit 2, pnpm': () => testOutside(place('kit-2', pnpm), { kit: 2, install: readme('pnpm') }),
    'SvelteKit 3, npm 12': () =>
      testOutside(place('kit-3', node24, npm12), { kit: 3, install: readme('npm') }),
    package: async () => {
      await step('passes publint and holds only the library', () => checkContents(packed));
      await step('installs from git with npm 11', () => installBare(place('git-11', npm11), readme('npm')));
      await step('installs from the packed file with npm 11, npm 12 and pnpm', async () => {
        await installBare(place('packed-11', npm11), readme('Packed'));
        await installBare(place('packed-12', node24, npm12), readme('Packed'));
        await installBare(place('packed-pnpm', pnpm), readme('Packed').replace('npm install', 'pnpm add'));
      });
    }
  });
});
