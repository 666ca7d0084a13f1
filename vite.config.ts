import { sveltekit } from '@sveltejs/kit/vite';
import { svelteTesting } from '@testing-library/svelte/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [sveltekit()],
  test: {
    expect: { requireAssertions: true },
    projects: [
      {
        extends: true,
        test: { name: 'server', include: ['tests/{model,server,site,project}/**/*.test.ts'] }
      },
      {
        extends: true,
        plugins: [svelteTesting()],
        test: { name: 'client', environment: 'jsdom', include: ['tests/client/**/*.test.ts'] }
      }
    ]
  }
});
