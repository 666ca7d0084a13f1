// Proves the package from outside the checkout, with the newest release of each major of SvelteKit.
import { join } from 'node:path';
import { installDependencies } from '../../scripts/install.js';
import { checkContents } from './contents.js';
import { gitUrl, node24, pack } from './sources.js';
import { inScratchFolder, step } from './step.js';

await installDependencies();
// Imported late, because it needs the dependencies.
const { testOutside } = await import('./outside.js');

await inScratchFolder(async (scratch) => {
  const packed = await step('packs', () => pack(scratch));
  await step('passes publint and holds only the library', () => checkContents(packed));

  console.log('\nSvelteKit 2, from the packed file');
  await testOutside({ folder: join(scratch, 'kit-2') }, { kit: 2, source: packed });

  console.log('\nSvelteKit 3, from a git URL');
  const bin = await step('gets Node 24', () => node24(scratch));
  await testOutside({ folder: join(scratch, 'kit-3'), bin }, { kit: 3, source: await gitUrl(scratch) });
});
