import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { filesOf } from '../project/docs-samples.js';
import { run, start, writeFiles } from './shell.js';

const tools = {
  '@sveltejs/vite-plugin-svelte': '7',
  '@testing-library/svelte': '5',
  '@testing-library/user-event': '14',
  '@types/node': '22',
  jsdom: '26',
  svelte: '5',
  'svelte-check': '4',
  typescript: '6',
  vite: '8',
  vitest: '4',
  zod: '4'
};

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
      'svelte.config.js': `import adapter from '@sveltejs/adapter-node';\nexport default { kit: { adapter: adapter() } };`,
      'vite.config.ts': viteConfig(''),
      'tsconfig.json': { extends: './.svelte-kit/tsconfig.json', compilerOptions }
    }
  },
  3: {
    packages: { '@sveltejs/kit': '3', '@sveltejs/adapter-node': '6' },
    files: {
      'vite.config.ts': viteConfig('{ adapter: adapter() }'),
      'tsconfig.json': { extends: '$app/tsconfig', compilerOptions, include: ['src'] }
    }
  }
};

/** Makes a new app whose routes and tests are the manual's own, and installs the package from `source`. */
export async function createApp(app, { kit, source, versions }) {
  const devDependencies = { ...tools, ...majors[kit].packages, ...versions };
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
    ...filesOf('docs/testing.md')
  });
  await run(`npm install --no-audit --no-fund "${source}"`, app);
  await run('npx svelte-kit sync', app);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Serves the app with `vite dev`, or its production build. TEST_PACKAGE_PORT chooses the port. */
export async function serve(app, mode) {
  const port = process.env.TEST_PACKAGE_PORT ?? (await freePort());
  const origin = `http://127.0.0.1:${port}`;
  const script =
    mode === 'dev'
      ? `node_modules/vite/bin/vite.js dev --host 127.0.0.1 --strictPort --port ${port}`
      : 'build';
  // With `exec`, the process that is stopped is the server and not a shell above it.
  const { child, ended, output } = start(`exec node ${script}`, app, {
    HOST: '127.0.0.1',
    PORT: port,
    // adapter-node assumes https, and 6.0.0 has no ORIGIN to say otherwise.
    PROTOCOL_HEADER: 'x-protocol'
  });
  const stop = () => (child.kill('SIGKILL'), ended);

  for (const deadline = Date.now() + 90_000; !output().includes(origin); await sleep(100)) {
    if (child.exitCode === null && Date.now() < deadline) continue;
    await stop();
    throw new Error(`The server did not start.\n${output()}`);
  }
  return { origin, headers: { 'x-protocol': 'http' }, output, stop };
}
