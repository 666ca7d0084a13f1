import { JSDOM } from 'jsdom';
import { render } from 'svelte/server';
import { defineForm, serveQuery } from 'sveltekit-live-form/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import Filters from '../client/forms/Filters.svelte';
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

test('without JavaScript, a default row that was removed stays away', async () => {
  const filters = z.array(z.object({ q: z.string() })).default([{ q: 'a' }, { q: 'b' }]);
  const search = serveQuery(defineForm(z.object({ filters })));
  const load = (query) => search.load({ url: new URL(`http://localhost/?${query}`) });
  async function submit({ form }, button = undefined) {
    const { window } = new JSDOM(render(Filters, { props: { form } }).body);
    const element = window.document.querySelector('form');
    const pressed =
      button && [...element.querySelectorAll('button')].find((each) => each.textContent === button);
    return load(new URLSearchParams([...new window.FormData(element, pressed)]));
  }

  let page = await load('');
  for (const left of [[{ q: 'b' }], []]) {
    page = await submit(await submit(page, 'Remove 0'));
    expect(page.data.filters).toEqual(left);
  }
});
