import { render, screen } from '@testing-library/svelte';
import { userEvent } from '@testing-library/user-event';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import Tickets from './forms/Tickets.svelte';

const order = defineForm(
  z.object({
    to: z.string().or(z.array(z.string())),
    tickets: z.array(z.object({ code: z.uuid().default(() => crypto.randomUUID()) }))
  })
);

describe.each([{}, { conflicts: 'merge' }, { reload: false }])('served with %o', (options) => {
  async function open() {
    const db = { record: { to: 'a', tickets: [] } };
    const submit = ({ data }) => void (db.record = data);
    let live;
    const form = await loadForm(serveForm(order, { initial: () => db.record, submit, ...options }));
    render(Tickets, { form, use: (given) => (live = given) });
    return { live, db };
  }

  test('every ticked box of a field that takes one value or a list is saved', async () => {
    const { live, db } = await open();
    for (const [box, saved] of [
      ['b', ['a', 'b']],
      ['12', ['a', 'b', '12']],
      ['a', ['b', '12']],
      ['b', '12']
    ]) {
      await userEvent.click(screen.getByLabelText(box as string));
      await live.submit();
      expect(db.record.to).toEqual(saved);
    }
  });

  test('each new row has its own random default, and what it shows is saved', async () => {
    const { live, db } = await open();
    const tickets = live.fieldArray('tickets');
    tickets.append();
    tickets.append();
    await live.validate();
    const shown = live.values.tickets.map(({ code }) => code);
    tickets.append();
    await live.submit();
    const saved = db.record.tickets.map(({ code }) => code);
    expect([new Set(saved).size, saved.slice(0, 2)]).toEqual([3, shown]);
    await live.submit();
    expect(db.record.tickets.map(({ code }) => code)).toEqual(saved);
  });
});
