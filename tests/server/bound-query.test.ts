import { JSDOM } from 'jsdom';
import { render } from 'svelte/server';
import { defineForm, serveQuery } from 'sveltekit-live-form/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import BoundSearch from './BoundSearch.svelte';

test('without JavaScript, a query form keeps the fields that only a component holds', async () => {
  const schema = z.object({
    q: z.string().optional(),
    tags: z.array(z.string()),
    sort: z.enum(['name', 'price']).default('name'),
    page: z.int().default(1)
  });
  const url = new URL('http://localhost/?q=ap&tags=a&tags=b&sort=price&page=3');
  const { form } = await serveQuery(defineForm(schema)).load({ url });
  const { window } = new JSDOM(render(BoundSearch, { props: { form } }).body);
  const posted = new window.FormData(window.document.querySelector('form'));
  expect(`${new URLSearchParams([...posted])}`).toBe('q=ap&tags=a&tags=b&sort=price');
});
