import { fireEvent, render, screen } from '@testing-library/svelte';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import Accounts from './forms/Accounts.svelte';

const user = z.object({ name: z.string(), password: z.string().optional() });
const accounts = defineForm(z.object({ more: z.boolean(), users: z.array(user) }), {
  sensitive: ['users.*.password'],
  afterUpdate: (_, { values }, changed) =>
    changed.includes('more') ? { users: [{ name: 'new' }, ...values.users] } : undefined
});

test.each([undefined, 'merge'])(
  'a row that a hook adds erases no password, with conflicts: %s',
  async (conflicts) => {
    const submit = vi.fn();
    const initial = () => ({ users: [{ name: 'Ann' }, { name: 'Bo' }] });
    let live;
    render(Accounts, {
      use: (given) => (live = given),
      form: await loadForm(serveForm(accounts, { conflicts, initial, submit }))
    });
    const passwords = () => screen.getAllByLabelText('Password');
    const typedIn = passwords();
    for (const [index, input] of typedIn.entries())
      await fireEvent.input(input, { target: { value: `pw${index}` } });
    // A hook cannot set a list that the same update has changed.
    await live.validate();
    await fireEvent.click(screen.getByLabelText('More'));

    await vi.waitFor(() => expect(passwords().map(({ value }) => value)).toEqual(['', 'pw0', 'pw1']), 4000);
    expect(passwords()[1]).toBe(typedIn[0]);
    await fireEvent.click(screen.getByText('Save'));
    await vi.waitFor(() => expect(submit).toHaveBeenCalled(), 4000);
    expect(submit.mock.calls[0][0].data.users).toEqual([
      { name: 'new' },
      { name: 'Ann', password: 'pw0' },
      { name: 'Bo', password: 'pw1' }
    ]);
  }
);
