import { sveltekit } from '@sveltejs/kit/vite';
import { svelteTesting } from '@testing-library/svelte/vite';
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from 'vitest/config';
import type { ProjectConfig } from 'vitest/node';
import { collectDocs } from './src/site/docs/collect.js';

// adapter-node bundles whatever is not in `dependencies`, and its bundler breaks libsql's loading of a native
// binary. Vite's does not, so it bundles the site's packages first.
const bundleSitePackages: Plugin = {
  name: 'bundle-site-packages',
  apply: 'build',
  config: () => ({
    ssr: { noExternal: ['@libsql/client', 'libsql', 'drizzle-orm', 'zod'] },
    // Both only add warnings: the time that the adapter takes, and a comment of zod's that it misreads.
    build: { rolldownOptions: { checks: { bundlerTimings: false }, output: { comments: { jsdoc: false } } } }
  })
};

/** It replaces modules of SvelteKit's, so it cannot share them with the other tests. */
const mocking = 'tests/client/query-form.test.ts';

/** A tool for finding faults, which runs only when it is given a file to write to. */
const survey = process.env.SURVEY ? ['tests/trust/survey.ts'] : [];

function inSimulatedDom(name: string, test: ProjectConfig): TestProjectInlineConfiguration {
  return { extends: true, plugins: [svelteTesting()], test: { name, environment: 'jsdom', ...test } };
}

export default defineConfig({
  plugins: [sveltekit(), collectDocs(), bundleSitePackages],
  test: {
    expect: { requireAssertions: true },
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'server',
          isolate: false,
          include: ['tests/{model,server,site,project,trust}/**/*.test.ts', ...survey]
        }
      },
      inSimulatedDom('client', {
        isolate: false,
        include: ['tests/client/**/*.test.ts', 'tests/released/*.test.ts'],
        exclude: [mocking]
      }),
      inSimulatedDom('mocking', { include: [mocking] })
    ]
  }
});
