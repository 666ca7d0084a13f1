import { render, screen } from '@testing-library/svelte';
import { userEvent } from '@testing-library/user-event';
import { costly, defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import Late from './forms/Late.svelte';
import { until } from './saves/note.js';

const schema = z.object({
  email: z.email(),
  name: z.string().min(3),
  city: z.string().min(3),
  agrees: z.literal(true)
});
const rules = { email: costly(async (email) => (email === 'a@b.co' ? 'is taken' : undefined)) };
const served = serveForm(defineForm(schema, { rules }), {
  initial: () => ({ name: 'Ann', city: 'Oslo', agrees: true })
});
const INVALID = { email: ['must be a valid email address'] };

async function open(props = {}) {
  const line = { requests: 0, wait: async () => {} };
  const network = async (send) => (line.requests++, await line.wait(), send());
  let live;
  render(Late, { form: await loadForm(served, { network }), use: (given) => (live = given), ...props });
  const user = userEvent.setup();
  async function errors() {
    await new Promise((resume) => setTimeout(resume, 5));
    await until(() => expect(live.submitting || live.validating).toBe(false));
    return live.errors;
  }
  return { live, line, user, errors, type: (label, text) => user.type(screen.getByLabelText(label), text) };
}

describe("showErrors: 'blur'", () => {
  const late = { showErrors: 'blur' };

  test('checks while the user types, and shows a new error when the field is left', async () => {
    const { live, line, user, type, errors } = await open(late);
    await type('Email', 'nope');
    expect([await errors(), live.valid, line.requests > 0]).toEqual([{}, false, true]);
    await user.tab();
    await until(() => expect(live.errors).toEqual(INVALID));
  });

  test('keeps an error until it is mended, and has the next one wait again', async () => {
    const { live, user, type, errors } = await open(late);
    await type('Email', 'nope{Tab}');
    await until(() => expect(live.errors).toEqual(INVALID));
    await type('Email', '@b');
    expect(await errors()).toEqual(INVALID);
    await user.keyboard('.no');
    expect(await errors()).toEqual({});
    await user.keyboard('@');
    expect(await errors()).toEqual({});
  });

  test('never shows an error that is about earlier text', async () => {
    const { live, line, user, type, errors } = await open(late);
    await type('Email', 'a@b.co');
    expect([await errors(), live.valid]).toEqual([{}, false]);
    let resolve;
    const promise = new Promise((settle) => (resolve = settle));
    line.wait = () => promise;
    await user.keyboard('m{Tab}');
    await new Promise((resume) => setTimeout(resume, 20));
    expect(live.errors).toEqual({});
    resolve();
    expect([await errors(), live.valid]).toEqual([{}, true]);
  });

  test('shows the error at Enter, and at validate()', async () => {
    const { live, type, errors } = await open(late);
    await type('Email', 'nope{Enter}');
    expect(await errors()).toEqual(INVALID);
    await type('Name', '{Backspace}');
    expect(await live.validate('name')).toBe(false);
    expect(Object.keys(live.errors)).toEqual(['email', 'name']);
  });

  test('waits for a bound component too, but not for a choice', async () => {
    const { user, type, errors } = await open(late);
    await type('City', '{Backspace}{Backspace}');
    expect(await errors()).toEqual({});
    await user.click(screen.getByLabelText('Agrees'));
    expect(Object.keys(await errors())).toEqual(['city', 'agrees']);
  });
});

test("debounce: 'blur' sends nothing for a new error, and forgives one on show while the user types", async () => {
  const { live, line, user, type } = await open({ debounce: 'blur' });
  await type('Email', 'nope');
  expect(line.requests).toBe(0);
  await user.tab();
  await until(() => expect(live.errors).toEqual(INVALID));
  await type('Email', '@b.no');
  await until(() => expect(live.errors).toEqual({}));
  expect(document.activeElement).toBe(screen.getByLabelText('Email'));
});

test('the summary holds still while the user types, and catches up in silence', async () => {
  const { user, type, errors } = await open();
  await type('Name', '{Backspace}{Enter}');
  await errors();
  const summary = screen.getByRole('alert');
  const changes = [];
  const all = { subtree: true, childList: true, characterData: true, attributes: true };
  new MutationObserver((records) => changes.push(...records)).observe(summary, all);

  await type('Email', 'nope');
  expect((await errors()).email).toEqual(INVALID.email);
  await user.keyboard('@b.no');
  expect([Object.keys(await errors()), changes]).toEqual([['name'], []]);

  await user.tab();
  await until(() => expect(screen.getAllByRole('link')).toHaveLength(1));
  expect(summary.getAttribute('aria-live')).toBe('off');
  await user.keyboard('{Enter}');
  await until(() => expect(summary.getAttribute('aria-live')).toBe(null));
});

test('a superseded check is left to end, and no more than four are under way', async () => {
  const { line, user, type, errors } = await open();
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  line.wait = () => promise;
  await type('Name', 'a');
  for (const key of 'bcdefg') {
    await new Promise((resume) => setTimeout(resume, 10));
    await user.keyboard(key);
  }
  await user.clear(screen.getByLabelText('Name'));
  await until(() => expect(line.requests).toBe(4));
  resolve();
  expect([await errors(), line.requests]).toEqual([{ name: ['must be present'] }, 5]);
});
