import { fireEvent, render } from '@testing-library/svelte';
import { flushSync } from 'svelte';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { afterEach, expect, vi } from 'vitest';
import { z } from 'zod';
import Note from './Note.svelte';

const text = z.string().trim().optional();
const schema = z.object({
  title: z.string().trim().min(2),
  body: text,
  tags: z.array(z.enum(['a', 'b', 'c'])),
  pay: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('card'), number: text }),
    z.object({ kind: z.literal('bank'), iban: text })
  ]),
  rows: z.array(z.object({ id: z.int().optional(), name: z.string().trim() }))
});

/** Every way in which a form can be served, as far as saves are concerned. */
export const ways = [true, false].flatMap((keys) =>
  [undefined, 'merge'].flatMap((conflicts) =>
    ['page', 'form', false].map((reload) => ({ keys, conflicts, reload }))
  )
);

export function forgetStorage() {
  afterEach(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
}

/** A record in a store that may sort its rows, and a tab whose submits can be held back or lost. */
export async function serveNote({ keys = true, sorts = false, replays = false, ...options } = {}) {
  let nextId = 3;
  const withId = (row) => (keys ? { ...row, id: row.id ?? nextId++ } : { name: row.name });
  const rows = [
    { id: 1, name: 'one' },
    { id: 2, name: 'two' }
  ].map(withId);
  const db = {
    record: { title: 'Old', tags: ['a', 'b', 'c'], pay: { kind: 'card', number: '1' }, rows },
    ids: [],
    previews: [],
    names: () => db.record.rows.map(({ name }) => name),
    change: (changes) => void (db.record = { ...db.record, ...changes })
  };
  const served = serveForm(defineForm(schema, keys ? { private: ['rows.*.id'], keys: { rows: 'id' } } : {}), {
    initial: () => db.record,
    replay: replays ? ({ id }) => db.ids.includes(id) : undefined,
    submit({ data, id }) {
      db.record = { ...data, rows: data.rows.map(withId) };
      if (sorts) db.record.rows.sort((a, b) => a.name.localeCompare(b.name));
      db.ids.push(id);
    },
    buttons: { preview: ({ data }) => (db.previews.push(data.title), data.title) },
    ...options
  });

  const line = { isDown: false, holdsNext: false, held: [] };
  async function network(send, url) {
    if (line.isDown) throw new TypeError('offline');
    const isHeld = line.holdsNext && url.includes('submit');
    line.holdsNext &&= !isHeld;
    if (url.includes('submit')) line.beforeSubmit?.();
    const response = await send();
    if (isHeld) await new Promise((deliver, lose) => line.held.push({ deliver, lose }));
    return response;
  }

  const form = await loadForm(served, { network });
  return {
    db,
    line,
    form,
    /** The page's data as it is now, in this tab. */
    load: () => form.host.reload(),
    /** The same in another tab, or after the page has been loaded again. */
    loadAfresh: () => loadForm(served, { network }),
    /** Starts a save and lets it be stored. Its reply waits for `deliver` or `lose`. */
    async hold(start) {
      line.holdsNext = true;
      start();
      await until(() => expect(line.held).toHaveLength(1));
      return line.held.pop();
    }
  };
}

export const until = (holds) => vi.waitFor(holds, { interval: 2, timeout: 4000 });

export function show(form, props = {}) {
  const page = {};
  const view = render(Note, { form, use: (live, draft) => Object.assign(page, { live, draft }), ...props });
  const control = (name) => (flushSync(), view.container.querySelector(`[name="${name}"]`));
  return Object.assign(page, {
    control,
    rows: page.live.fieldArray('rows'),
    close: () => view.unmount(),
    receive: (form) => view.rerender({ form }),
    names: () => page.live.values.rows.map(({ name }) => name),
    tick: (value) => view.container.querySelector(`[value="${value}"]`).click(),
    /** Types without leaving the control. */
    type(name, value) {
      control(name).focus();
      void fireEvent.input(control(name), { target: { value } });
    },
    enter(name, value) {
      page.type(name, value);
      void fireEvent.change(control(name));
    },
    async atRest() {
      await until(() => expect(page.live.submitting || page.live.validating).toBe(false));
      // Questions about what is stored show in neither.
      await new Promise((resume) => setTimeout(resume, 10));
    }
  });
}
