import { render } from 'svelte/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { expect, test } from 'vitest';
import { serveTeam } from '../client/forms/team.js';
import Forwarded from './Forwarded.svelte';

test('a field renders the same on the server through a component, and shows what was set after it was made', async () => {
  const { body } = render(Forwarded, { props: { form: await loadForm(serveTeam().served) } });
  const inputs = body.match(/<input name="name"[^>]*>/g);
  expect(inputs).toEqual(Array(2).fill('<input name="name" id="form-name" value="Set early"/>'));
});
