import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { root } from '../../scripts/run.js';
import { buildFolder } from './build.js';

/** Builds a server module that imports the library, and imports it. */
export async function importBuilt(name, entry) {
  const outDir = buildFolder(name);
  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    resolve: { alias: { 'sveltekit-live-form': join(root, 'src/lib') } },
    build: { ssr: join(root, entry), outDir, emptyOutDir: true }
  });
  return import(pathToFileURL(join(outDir, basename(entry))));
}
