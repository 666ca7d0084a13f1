import { render } from 'svelte/server';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { serveTeam } from '../client/forms/team.js';
import Autosaved from '../client/forms/Autosaved.svelte';
import Forwarded from './Forwarded.svelte';

test('a field renders the same on the server through a component, and shows what was set after it was made', async () => {
  const { body } = render(Forwarded, { props: { form: await loadForm(serveTeam().served) } });
  const inputs = body.match(/<input name="name"[^>]*>/g);
  expect(inputs).toEqual(Array(2).fill('<input name="name" id="form-name" value="Set early"/>'));
});

test.each([
  ['as it was loaded', () => {}, 'Oslo'],
  ['with what the page set', (live) => live.field('city').set('Bern'), 'Bern']
])('a form can still be read after the server has rendered it, %s', async (_, change, city) => {
  const person = defineForm(z.object({ name: z.string(), city: z.string(), note: z.string() }));
  const stored = { name: 'Ann', city: 'Oslo', note: 'none' };
  const form = await loadForm(serveForm(person, { initial: () => stored, submit() {} }));
  let live;
  const { body } = render(Autosaved, { props: { form, use: (given) => change((live = given)) } });
  expect(body).toContain(`value="${city}"`);
  expect({ ...live.values }).toEqual({ ...stored, city });
});
