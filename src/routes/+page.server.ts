import { highlight } from '$site/source/highlight.server.js';
import type { PageServerLoad } from './$types.js';

const server = `import { z } from 'zod';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { isSubscribed, subscribe } from './readers.server.js';

const newsletter = defineForm(z.object({ email: z.email() }), {
  rules: {
    email: async (email) =>
      (await isSubscribed(email)) ? 'is already on the list' : undefined
  }
});

const served = serveForm(newsletter, {
  submit: async ({ data }) => {
    await subscribe(data.email);
  }
});

export const load = async (event) => ({ form: await served.load(event) });
export const actions = served.actions;`;

const page = `<script lang="ts">
  import { LiveForm, useLiveForm } from 'sveltekit-live-form';

  let { data } = $props();
  const live = useLiveForm(() => data.form);
  const { field } = live;
</script>

<LiveForm {live}>
  <label>Email <input type="email" {...field('email')} /></label>
  {field('email').error}
  <button>Subscribe</button>
</LiveForm>`;

const files = [highlight('+page.server.ts', server), highlight('+page.svelte', page)];

export const load: PageServerLoad = () => ({ files });
