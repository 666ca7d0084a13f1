import { sveltekit } from '@sveltejs/kit/vite';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const contender = process.env.CONTENDER ?? 'ours';
const root = fileURLToPath(new URL('../..', import.meta.url));
const outDir = join(root, 'bench/build', contender);

/** Superforms brings copies of two packages that SvelteKit already ships. An app would hold one of each. */
const oneCopy = {
  name: 'one-copy',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^(devalue|esm-env)$/ },
    handler(id) {
      return this.resolve(id, join(root, 'package.json'));
    }
  }
};

/** Lists the modules that still have code in the browser's bundle after tree shaking. */
const listModules = {
  name: 'list-modules',
  writeBundle({ dir }, bundle) {
    const modules = Object.values(bundle).flatMap((file) => Object.entries(file.modules ?? {}));
    const kept = modules.filter(([, module]) => module.renderedLength > 0).map(([id]) => id);
    writeFileSync(join(dir, 'modules.json'), JSON.stringify(kept));
  }
};

export default {
  logLevel: 'error',
  build: { sourcemap: 'hidden', reportCompressedSize: false },
  // Each server gets its own instance of the one installed zod, so none shapes the JIT for another.
  ssr: { noExternal: true },
  plugins: [
    oneCopy,
    listModules,
    sveltekit({
      outDir,
      files: { routes: 'routes', appTemplate: 'app.html' },
      alias: { $contender: `contenders/${contender}`, 'sveltekit-live-form': join(root, 'src/lib') },
      version: { name: 'bench' },
      experimental: { remoteFunctions: contender === 'remote' }
    })
  ]
};
