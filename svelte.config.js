import adapter from '@sveltejs/adapter-node';

/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter({ out: process.env.BUILD_DIR ?? 'build' }),
    // The examples import the library by its package name, as a user would.
    alias: { 'sveltekit-live-form': 'src/lib', $site: 'src/site' }
  }
};
