import { sveltekit } from '@sveltejs/kit/vite';

export default {
  plugins: [sveltekit()],
  build: { reportCompressedSize: false, rolldownOptions: { checks: { bundlerTimings: false } } }
};
