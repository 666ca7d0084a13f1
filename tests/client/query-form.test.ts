import { render, screen, waitFor } from '@testing-library/svelte';
import { userEvent } from '@testing-library/user-event';
import { defineForm, serveQuery } from 'sveltekit-live-form/server';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import Filters from './forms/Filters.svelte';
import Search from './forms/Search.svelte';

const { goto } = vi.hoisted(() => ({ goto: vi.fn() }));
vi.mock('$app/navigation', () => ({
  goto,
  preloadData: async () => ({ type: 'loaded', data: {} }),
  afterNavigate: () => {},
  beforeNavigate: () => {},
  refreshAll: () => {}
}));

const schema = z.object({
  q: z.string().max(5).optional(),
  tags: z.array(z.enum(['a', 'b'])),
  min: z.number().optional(),
  page: z.int().default(1)
});
const search = serveQuery(defineForm(schema), { locale: () => 'de' });
const load = async (url) => (await search.load({ url: new URL(url, location.href) })).form;

// SvelteKit wraps the method on `history` itself, to warn.
const setUrl = (url) => History.prototype.replaceState.call(history, null, '', url);

/** Renders the form under a router whose loads end when `wait` does. */
async function open(url, wait = async () => {}) {
  setUrl(url);
  const { rerender } = render(Search, { form: await load(url) });
  async function navigate(to) {
    const form = await load(to);
    await wait();
    setUrl(to);
    await rerender({ form });
  }
  goto.mockReset().mockImplementation(navigate);
  return navigate;
}

const control = (label) => screen.getByLabelText<HTMLInputElement>(label);
const expectState = (state) =>
  waitFor(() => expect(JSON.parse(screen.getByRole('status').textContent)).toMatchObject(state));
const expectUrl = (end) => waitFor(() => expect(location.search + location.hash).toBe(end));

test('an edit gives a clean URL with the other parameters and the hash, and forgets the page', async () => {
  await open('/?tags=b&page=3&view=grid#top');
  await userEvent.type(control('Search'), 'ap');
  await userEvent.click(control('a'));
  await expectUrl('?q=ap&tags=a&tags=b&view=grid#top');
  await expectState({ q: 'ap', tags: ['a', 'b'], page: 1, changed: false, valid: true });
});

test('a number control’s fraction is not taken for thousands', async () => {
  await open('/');
  await userEvent.type(control('Least'), '1.255');
  await expectUrl('?min=1.2550');
  await expectState({ min: 1.255, changed: false, valid: true });
});

test('data for an earlier edit leaves later keys alone', async () => {
  const releases = [];
  await open('/', () => new Promise((release) => releases.push(release)));
  await userEvent.type(control('Search'), 'a');
  await waitFor(() => expect(releases).toHaveLength(1));
  await userEvent.keyboard('b');
  await waitFor(() => expect(releases).toHaveLength(2));
  releases[0]();
  await expectUrl('?q=a');
  await expectState({ q: 'ab', changed: true });
  releases[1]();
  await expectState({ q: 'ab', changed: false });
});

test('another navigation replaces the text and its error', async () => {
  const navigate = await open('/?q=pineapple');
  await screen.findByText('must be at most 5 characters');
  await userEvent.type(control('Search'), 's');
  await expectUrl('?q=pineapples');
  await screen.findByText('must be at most 5 characters');

  await navigate('/?q=fig&tags=a');
  await expectState({ q: 'fig', valid: true });
  expect([control('Search').value, control('a').checked]).toEqual(['fig', true]);
  expect(screen.queryByText('must be at most 5 characters')).toBeNull();
});

test('an autosave goes to the URL, and moves no focus to an error', async () => {
  await open('/');
  control('Search').value = 'pineapple';
  await userEvent.click(screen.getByText('Autosave'));
  await expectUrl('?q=pineapple');
  await screen.findByText('must be at most 5 characters');
  expect(document.activeElement).toBe(screen.getByText('Autosave'));
});

test('a default row can be removed', async () => {
  const filters = z.array(z.object({ q: z.string() })).default([{ q: 'a' }, { q: 'b' }]);
  const filtered = serveQuery(defineForm(z.object({ filters })));
  const loadAt = (url) => filtered.load({ url: new URL(url, location.href) });
  setUrl('/');
  const { rerender } = render(Filters, { form: (await loadAt('/')).form });
  let found;
  goto.mockReset().mockImplementation(async (to) => {
    const { form, data } = await loadAt(to);
    setUrl(to);
    await rerender({ form });
    found = data.filters;
  });

  for (const left of [[{ q: 'b' }], []]) {
    await userEvent.click(screen.getByText('Remove 0'));
    await waitFor(() => expect(found).toEqual(left));
    expect(screen.queryAllByRole('textbox')).toHaveLength(left.length);
  }
});
