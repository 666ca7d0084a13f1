import adapter from '@sveltejs/adapter-node';

/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter({ precompress: false }),
    // A script that is fetched on the way to a page would arrive when it likes, whatever the seed.
    output: { bundleStrategy: 'single' },
    alias: { 'sveltekit-live-form': '../../../src/lib' }
  }
};
