import { render } from '@testing-library/svelte';
import { flushSync } from 'svelte';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import Flags from './forms/Flags.svelte';

const settings = defineForm(
  z.object({
    flags: z.record(z.string(), z.boolean()),
    texts: z.record(z.string(), z.object({ title: z.string() }))
  })
);

describe.each([{}, { conflicts: 'merge' }, { reload: false }])('a record, served with %o', (options) => {
  async function open() {
    const db = { record: { flags: { a: true, b: false }, texts: { en: { title: 'Hi' } } } };
    const submit = ({ data }) => void (db.record = data);
    const served = serveForm(settings, { initial: () => db.record, submit, ...options });
    let live;
    const view = render(Flags, { form: await loadForm(served), use: (given) => (live = given) });
    function shown() {
      flushSync();
      return [...view.container.querySelectorAll('[name*="."]')].map(({ name }) => name);
    }
    return { live, db, served, view, shown };
  }

  test('neither shows nor saves the keys that were taken out', async () => {
    const { live, db, shown } = await open();
    live.field('flags').set({});
    live.field('texts').set({});
    expect(shown()).toEqual([]);
    await live.submit();
    await live.submit();
    expect([shown(), db.record]).toEqual([[], { flags: {}, texts: {} }]);
  });

  test('shows and saves a new key that is false', async () => {
    const { live, db, shown } = await open();
    live.field('flags').set({ ...live.values.flags, c: false });
    expect([shown().includes('flags.c'), live.dirty]).toEqual([true, true]);
    await live.submit();
    expect(db.record.flags).toEqual({ a: true, b: false, c: false });
  });

  test('loses a new key on reset', async () => {
    const { live, db, shown } = await open();
    live.field('flags.c').set(true);
    expect(shown()).toContain('flags.c');
    live.reset();
    expect(shown()).not.toContain('flags.c');
    await live.submit();
    expect(db.record.flags).toEqual({ a: true, b: false });
  });

  test('does not bring back a key that is no longer stored', async () => {
    const { live, db, served, view, shown } = await open();
    db.record = { ...db.record, flags: { b: false } };
    await view.rerender({ form: await loadForm(served) });
    expect(shown()).not.toContain('flags.a');
    await live.submit();
    expect(db.record.flags).toEqual({ b: false });
  });
});
