import { fireEvent, render, screen } from '@testing-library/svelte';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import Autosaved from './forms/Autosaved.svelte';

const person = defineForm(z.object({ name: z.string().min(2), city: z.string(), note: z.string() }));

async function open({ autosaves = true, ...options } = {}) {
  const db = { record: { name: 'Ann', city: 'Oslo', note: 'none' }, saves: 0 };
  const submit = ({ data }) => void ((db.record = data), db.saves++);
  const served = serveForm(person, { initial: () => db.record, submit, ...options });
  const line = { onSubmit: () => {} };
  const network = (send, url) => (url.includes('submit') && line.onSubmit(), send());
  let live;
  render(Autosaved, { form: await loadForm(served, { network }), autosaves, use: (given) => (live = given) });
  const atRest = () => vi.waitFor(() => expect(live.submitting).toBe(false), { interval: 5 });
  return { live, db, line, atRest };
}

const control = (label) => screen.getByLabelText(label);
const change = (label, value) => void fireEvent.change(control(label), { target: { value } });
const save = (detail = 1) => void fireEvent.click(screen.getByText('Save'), { detail });

describe('a refused submit', () => {
  test('leaves the focus alone if it was an autosave', async () => {
    const { live, atRest } = await open();
    change('name', 'x');
    control('note').focus();
    await atRest();
    await screen.findByRole('alert');
    expect([live.outcome, document.activeElement]).toEqual(['refused', control('note')]);
  });

  test('leaves the focus alone if the user has typed on', async () => {
    const { line, atRest } = await open({ autosaves: false });
    change('name', 'x');
    control('note').focus();
    line.onSubmit = () => change('note', 'more');
    save();
    await atRest();
    await screen.findByRole('alert');
    expect(document.activeElement).toBe(control('note'));
  });

  test('moves the focus if the user submitted during the autosave', async () => {
    const { line } = await open();
    line.onSubmit = () => save();
    change('name', 'x');
    await vi.waitFor(() => expect(document.activeElement).toBe(screen.getByRole('alert')));
  });
});

describe('clashes', () => {
  async function clashing() {
    const page = await open({ conflicts: 'merge' });
    page.db.record = { ...page.db.record, name: 'Theirs', city: 'Rome' };
    page.live.field('city').set('Bern');
    change('name', 'Mine');
    await page.atRest();
    return page;
  }

  test('are decided by an autosave only when each of their fields has been edited again', async () => {
    const { db, atRest } = await clashing();
    for (const [label, value] of Object.entries({ note: 'other', name: 'Mine!', city: 'Bern!' })) {
      expect(db.saves).toBe(0);
      change(label, value);
      await atRest();
    }
    expect(db.record).toEqual({ name: 'Mine!', city: 'Bern!', note: 'other' });
  });

  test('stay open through any number of autosaves from a timer, until the user submits', async () => {
    const { live, db } = await clashing();
    control('note').focus();
    await new Promise((resume) => setTimeout(resume));
    await live.autosave();
    live.field('note').set('other');
    await live.autosave();
    expect([db.saves, live.outcome, document.activeElement]).toEqual([0, 'refused', control('note')]);

    await live.submit();
    expect(db.record).toEqual({ name: 'Mine', city: 'Bern', note: 'other' });
  });

  test('are decided by a button that is pressed during an autosave', async () => {
    const { db, line, atRest } = await clashing();
    line.onSubmit = () => save();
    change('note', 'other');
    await atRest();
    expect([db.saves, db.record.name]).toEqual([1, 'Mine']);
  });
});

test('a double click saves once even if the server answers between its clicks', async () => {
  const { db, atRest } = await open({ autosaves: false, reload: false });
  for (const detail of [1, 2]) {
    save(detail);
    await atRest();
  }
  expect(db.saves).toBe(1);
  save();
  await atRest();
  expect(db.saves).toBe(2);
});
