import node from '@sveltejs/adapter-node';

/** One build serves both adapters. */
async function adapt(builder) {
  // Imported late, because svelte-check loads this file, in a checkout that may not have the runtimes.
  const { default: cloudflare } = await import('@sveltejs/adapter-cloudflare');
  await node({ out: 'build/node', precompress: false }).adapt(builder);
  await cloudflare().adapt(builder);
}

export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: { name: 'adapter-node and adapter-cloudflare', adapt },
    alias: { 'sveltekit-live-form': '../../src/lib' }
  }
};
