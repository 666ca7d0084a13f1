import { error } from '@sveltejs/kit';
import { render, screen } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { loadForm } from 'sveltekit-live-form/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import Careless from './forms/Careless.svelte';
import Disabled from './forms/Disabled.svelte';
import { serveTeam } from './forms/team.js';

afterEach(() => vi.restoreAllMocks());

async function open(changes = {}) {
  const warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
  let live;
  const form = await loadForm({ ...serveTeam().served, ...changes });
  render(Careless, { form, use: (given) => (live = given) });
  return { live, warnings };
}

describe('a mistake is named with its cure', () => {
  test('an unknown path', async () => {
    const { live } = await open();
    expect(() => live.field('members.0.emial').value).toThrow(/no field "members.0.emial".*id, email/);
    expect(() => live.field('members.email').value).toThrow(/index must follow/);
    expect(() => live.fieldArray('name').fields).toThrow(/"name" is not a list. Use field\(\)/);
  });

  test('rows without hidden state, and a file without multipart encoding', async () => {
    const { warnings } = await open();
    expect(warnings).toEqual([
      expect.stringMatching(/rows of "members".*<LiveForm/),
      expect.stringMatching(/file in "logo".*multipart\/form-data/)
    ]);
  });

  test('a box that is disabled without its field being told', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    render(Disabled, { form: await loadForm(serveTeam().served) });
    expect(warn.mock.calls).toEqual([[expect.stringContaining("field('open', { disabled: true })")]]);
  });

  test('none for the app’s own 404', async () => {
    const { live, warnings } = await open({ actions: { validate: () => error(404, 'No such team') } });
    await live.validate();
    expect([live.failure.status, warnings.join()]).toEqual([404, expect.not.stringContaining('got 404')]);
  });

  test('a missing action', async () => {
    const { live, warnings } = await open({ actions: {} });
    expect(await live.validate()).toBe(false);
    expect(live.failure.status).toBe(404);
    expect(warnings.at(-1)).toMatch(/"\?\/validate".*served\.actions/);
  });
});

test('the debug view shows values, errors, dirty fields and requests, and masks what is sensitive', async () => {
  const { live } = await open();
  live.field('password').set('hunter2');
  await live.validate();
  const shown = (title) => screen.getByText(title).nextElementSibling.textContent;
  await vi.waitFor(() => expect(shown('Requests')).toMatch(/POST \?\/validate: 200/));
  expect(JSON.parse(shown('Values'))).toMatchObject({ name: 'Core', password: '••••••' });
  expect(JSON.parse(shown('Errors'))).toEqual({ password: ['must be at least 8 characters'] });
  expect(JSON.parse(shown('Dirty'))).toEqual(['password']);
  expect(document.body.innerHTML).not.toContain('hunter2');
});

test('a select takes plain numbers as its options', async () => {
  const { live } = await open();
  await userEvent.selectOptions(screen.getByLabelText('Budget'), '30');
  expect(live.field('budget').value).toBe(30);
});
