import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { filesOf } from '../project/docs-samples.js';
import { choosePort, startServer } from './server.js';
import { run, writeFiles } from './shell.js';

const tools = {
  '@sveltejs/vite-plugin-svelte': '7',
  '@testing-library/svelte': '5',
  '@testing-library/user-event': '14',
  '@types/node': '22',
  '@vitest/browser-playwright': '4',
  jsdom: '26',
  playwright: '1',
  svelte: '5',
  'svelte-check': '4',
  typescript: '6',
  vite: '8',
  vitest: '4',
  'vitest-browser-svelte': '3',
  zod: '4'
};

/** Each app runs at the root in `vite dev`, and is built under this `paths.base`. */
const BASE = '/shop/v1';

const kitOptions = `{ adapter: adapter(), experimental: { remoteFunctions: true }, paths: { base: process.env.UNDER_BASE ? '${BASE}' : '' } }`;

const viteConfig = (options) => `
import adapter from '@sveltejs/adapter-node';
import { sveltekit } from '@sveltejs/kit/vite';
export default { plugins: [sveltekit(${options})] };`;

const compilerOptions = { strict: true, skipLibCheck: true };

/** What differs between the two majors of SvelteKit. */
const majors = {
  2: {
    packages: { '@sveltejs/kit': '2', '@sveltejs/adapter-node': '5' },
    files: {
      'svelte.config.js': `import adapter from '@sveltejs/adapter-node';\nexport default { kit: ${kitOptions} };`,
      'src/shallow.ts': `export { pushState } from '$app/navigation';`,
      'vite.config.ts': viteConfig(''),
      'tsconfig.json': { extends: './.svelte-kit/tsconfig.json', compilerOptions }
    }
  },
  3: {
    packages: { '@sveltejs/kit': '3', '@sveltejs/adapter-node': '6' },
    files: {
      'vite.config.ts': viteConfig(kitOptions),
      'src/shallow.ts': `import { goto } from '$app/navigation';
export const pushState = (url: string, state: App.PageState) => goto(url, { state, shallow: true });`,
      'tsconfig.json': { extends: '$app/tsconfig', compilerOptions, include: ['src'] }
    }
  }
};

export const packagesFor = (kit) => ({ ...tools, ...majors[kit].packages });

/** Makes a new app of the manual's own routes and tests and of the src folder here, and runs `install` in it. */
export async function createApp(app, { kit, install, versions }) {
  const devDependencies = { ...packagesFor(kit), ...versions };
  writeFiles(app.folder, {
    'package.json': { private: true, type: 'module', devDependencies },
    'src/app.html': `<!doctype html>
<html lang="en">
  <head><meta charset="utf-8" /><link rel="icon" href="data:," />%sveltekit.head%</head>
  <body><div>%sveltekit.body%</div></body>
</html>`,
    ...majors[kit].files,
    ...filesOf('README.md'),
    ...filesOf('docs/tutorial.md'),
    ...filesOf('docs/defining.md'),
    ...filesOf('docs/recipes.md'),
    ...filesOf('docs/screens.md'),
    ...filesOf('docs/testing.md')
  });
  cpSync(join(root, 'tests/package/src'), join(app.folder, 'src'), { recursive: true });
  await run(install, app);
  await run('npx svelte-kit sync', app);
}

export const build = (app) => run('npx vite build', app, { UNDER_BASE: '1' });

/** Serves the app with `vite dev`, or its production build. */
export async function serve(app, mode, env) {
  const port = await choosePort();
  const script =
    mode === 'dev'
      ? `node_modules/vite/bin/vite.js dev --host 127.0.0.1 --strictPort --port ${port}`
      : 'build';
  // adapter-node assumes https, and 6.0.0 has no ORIGIN to say otherwise.
  const server = await startServer(`node ${script}`, app, {
    PORT: port,
    PROTOCOL_HEADER: 'x-protocol',
    ...env
  });
  return {
    ...server,
    baseURL: `${server.origin}${mode === 'dev' ? '' : BASE}/`,
    headers: { 'x-protocol': 'http' }
  };
}
