// Runs every component test of each release, with that release's client and today's server.
import { join } from 'node:path';
import { sveltekit } from '@sveltejs/kit/vite';
import { svelteTesting } from '@testing-library/svelte/vite';
import { defineConfig } from 'vitest/config';
import { root } from '../../scripts/run.js';
import { releases, unpackWithOwnClient } from './unpack.js';

const folder = 'tests/released/build/whole';

// Not in a `globalSetup`, which runs only after Vitest has looked for the tests.
for (const version of releases) unpackWithOwnClient(version, join(root, folder, version));

export default defineConfig({
  plugins: [sveltekit(), svelteTesting()],
  test: {
    environment: 'jsdom',
    expect: { requireAssertions: true },
    maxWorkers: '100%',
    include: [`${folder}/*/tests/client/*.test.ts`]
  }
});
