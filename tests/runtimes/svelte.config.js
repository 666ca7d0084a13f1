import cloudflare from '@sveltejs/adapter-cloudflare';
import node from '@sveltejs/adapter-node';

const adapters = [node({ out: 'build/node', precompress: false }), cloudflare()];

export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: {
      name: 'node and cloudflare',
      async adapt(builder) {
        for (const adapter of adapters) await adapter.adapt(builder);
      }
    },
    alias: { 'sveltekit-live-form': '../../src/lib' }
  }
};
