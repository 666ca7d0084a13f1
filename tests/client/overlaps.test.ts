import { render, screen } from '@testing-library/svelte';
import { flushSync } from 'svelte';
import { costly, defineForm, serveForm } from 'sveltekit-live-form/server';
import { loadForm } from 'sveltekit-live-form/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import Drafted from './forms/Drafted.svelte';
import Notes from './forms/Notes.svelte';

afterEach(() => {
  sessionStorage.clear();
  localStorage.clear();
});

const schema = z.object({
  title: z.string().min(2),
  day: z.date().optional(),
  intent: z.string().optional(),
  links: z.array(z.object({ url: z.string() }))
});

/** A form whose replies can be held back, and whose requests can be lost. */
async function serve(options = {}, rules = {}) {
  const db = { record: { title: 'Old', links: [{ url: 'a' }] }, saves: [], ids: [] };
  const served = serveForm(defineForm(schema, { rules }), {
    initial: () => db.record,
    submit({ data, id }) {
      db.record = { ...data, intent: undefined };
      db.saves.push(data.intent ?? 'save');
      db.ids.push(id);
    },
    saveDraft: () => void db.saves.push('draft'),
    ...options
  });
  const line = { holds: false, isDown: false, held: [] };
  async function network(send) {
    if (line.isDown) throw new TypeError('offline');
    const response = await send();
    if (line.holds) await new Promise((release) => line.held.push(release));
    return response;
  }
  /** Starts a request, and gives a function that lets its reply through. */
  async function hold(start) {
    line.holds = true;
    const done = start();
    await vi.waitFor(() => expect(line.held).toHaveLength(1), { interval: 1 });
    line.holds = false;
    const release = line.held.pop();
    return () => (release(), done);
  }
  return { db, line, hold, served, form: await loadForm(served, { network }) };
}

function show(form, props = {}) {
  const page = {};
  const use = (live, draft) => Object.assign(page, { live, draft });
  page.view = render(Notes, { form, use, ...props });
  return page;
}

const atRest = (live) => vi.waitFor(() => expect(live.submitting || live.validating).toBe(false));
const press = (name) => screen.getByText(name).click();

describe('a button that is pressed during a save', () => {
  test.each([
    ['Keep', 'Save', ['draft', 'save']],
    ['Keep', 'Publish', ['draft', 'publish']],
    ['autosave', 'Publish', ['save', 'publish']],
    ['autosave', 'Save', ['save']],
    ['Keep', 'Keep', ['draft']],
    ['Keep', 'autosave', ['draft', 'save']],
    ['Publish', 'Publish', ['publish']],
    ['Publish', 'Save', ['publish']],
    ['Save', 'Keep', ['save']]
  ])('%s and then %s give %j', async (first, second, saves) => {
    const { form, db, hold } = await serve();
    const { live } = show(form);
    const start = (name) => (name === 'autosave' ? live.submit() : press(name));
    const release = await hold(() => start(first));
    start(second);
    release();
    await atRest(live);
    expect(db.saves).toEqual(saves);
  });

  test('counts also while the autosave has yet to leave', async () => {
    const { form, db } = await serve();
    const { live } = show(form);
    void live.submit();
    press('Publish');
    press('Publish');
    await atRest(live);
    expect(db.saves).toEqual(['save', 'publish']);
  });
});

describe('an edit that is undone', () => {
  test('while its check is under way still gets its error', async () => {
    const { form, hold } = await serve();
    const { live } = show(form, { debounce: 20 });
    const title = live.field('title');
    title.set('Good');
    await live.validate();
    const release = await hold(() => title.set('x'));
    title.set('xy');
    title.set('x');
    release();
    await atRest(live);
    expect(title.error).toBe('must be at least 2 characters');
  });

  test('has its cast value again', async () => {
    const { live } = show((await serve()).form);
    live.field('day').set('2026-01-02');
    await live.validate();
    const { day } = live.values;
    live.field('day').set('2026-01-03');
    live.field('day').set('2026-01-02');
    await atRest(live);
    expect(day).not.toBe(null);
    expect(live.values.day).toEqual(day);
  });

  test('during a submit keeps what a costly rule said', async () => {
    const { form, hold } = await serve({}, { title: costly(() => 'is taken') });
    const { live } = show(form);
    live.field('title').set('Mine');
    const release = await hold(live.submit);
    live.field('title').set('Mines');
    live.field('title').set('Mine');
    await release();
    await atRest(live);
    expect([live.field('title').error, live.valid]).toEqual(['is taken', false]);
  });
});

test('validate ends when it breaks after the row of a running costly rule was removed', async () => {
  let finish;
  const slow = costly(() => new Promise((settle) => (finish = settle)));
  const { form, line } = await serve({}, { 'links.*.url': slow });
  const { live } = show(form);
  live.field('links.0.url').set('b');
  await vi.waitFor(() => expect(finish).toBeDefined());
  line.isDown = true;
  live.fieldArray('links').remove(0);
  await vi.waitFor(() => expect(live.failure).not.toBe(null));
  expect(live.validating).toBe(false);
  expect(await live.validate()).toBe(false);
  finish();
});

describe('a costly rule that has said something is asked again when a reload', () => {
  async function refused(rule, options) {
    const server = await serve(options, { title: costly(rule) });
    const page = show(server.form);
    await page.live.submit();
    const reload = async () => page.view.rerender({ form: await loadForm(server.served) });
    return { ...server, ...page, reload };
  }

  test('changes the language', async () => {
    let language = 'en';
    const { live, reload } = await refused(() => 'taken', { translate: (text) => `${language} ${text}` });
    expect(live.field('title').error).toMatch(/^en /);
    language = 'de';
    await reload();
    await vi.waitFor(() => expect(live.field('title').error).toMatch(/^de /));
  });

  test('changes its value', async () => {
    const { live, db, reload } = await refused((title) => (title === 'Old' ? 'is taken' : undefined));
    db.record = { ...db.record, title: 'Free' };
    await reload();
    await vi.waitFor(() => expect([live.field('title').error, live.valid]).toEqual([null, true]));
  });
});

describe('a saved draft', () => {
  test('leaves what a costly rule said', async () => {
    const { form } = await serve({}, { title: costly(() => 'is taken') });
    const { live } = show(form);
    live.field('title').set('Mine');
    await live.validate();
    press('Keep');
    await atRest(live);
    expect([live.outcome, live.valid, await live.validate()]).toEqual(['saved', false, false]);
  });

  test('does not make a form that merges valid', async () => {
    const { live } = show((await serve({ conflicts: 'merge', reload: false })).form);
    live.field('title').set('x');
    await live.validate();
    press('Keep');
    await atRest(live);
    expect([live.outcome, live.valid]).toEqual(['saved', false]);
  });
});

describe('a form that is closed during its save', () => {
  async function closeDuringSave(meanwhile = () => {}) {
    const server = await serve({ replay: () => undefined });
    const { live, view } = show(server.form, { drafts: true });
    live.field('title').set('Sent');
    flushSync();
    const release = await server.hold(live.submit);
    meanwhile(live);
    view.unmount();
    return { ...server, release };
  }

  test('leaves no draft of what was saved', async () => {
    const { release } = await closeDuringSave();
    expect(localStorage).toHaveLength(1);
    await release();
    expect(localStorage).toHaveLength(0);
  });

  test('keeps later edits, as another entry', async () => {
    const { form, db, release } = await closeDuringSave((live) => live.field('title').set('Later'));
    await release();
    const { live } = show(form, { drafts: true });
    await live.submit();
    expect([db.record.title, new Set(db.ids).size]).toEqual(['Later', 2]);
  });

  test('and opened again at once gives its next entry a new id', async () => {
    const { form, db, release } = await closeDuringSave();
    const { live } = show(form, { drafts: true });
    await release();
    live.field('title').set('Next');
    await live.submit();
    expect(new Set(db.ids).size).toBe(2);
  });
});

test('the late reply to an entry that was reset does not end the next entry', async () => {
  const ids = [];
  const submit = ({ id, data, reject }) => (
    ids.push(id),
    data.title === 'Refused' ? reject('no') : undefined
  );
  const { form, hold } = await serve({ submit });
  const { live } = show(form);
  const release = await hold(live.submit);
  live.reset();
  live.field('title').set('Refused');
  await Promise.all([live.submit(), release()]);
  await live.submit();
  expect([ids.length, new Set(ids).size]).toEqual([3, 2]);
});

test('a form that outlives the component of its draft is not restored from its own edits', async () => {
  const { live } = show((await serve()).form);
  const first = render(Drafted, { live });
  live.field('title').set('Typed');
  flushSync();
  first.unmount();
  expect(localStorage).toHaveLength(1);
  expect(render(Drafted, { live }).container.textContent).toBe('Not restored');
});

test('many rows that are added at once move the focus once, to the last', async () => {
  const { live, view } = show((await serve()).form);
  const focused = [];
  view.container.addEventListener('focusin', ({ target }) => focused.push(target.name));
  for (const url of ['b', 'c', 'd']) live.fieldArray('links').append({ url });
  flushSync();
  expect(focused).toEqual(['links.3.url']);
});

test('a form that is shown again after another shows what was saved, with no request', async () => {
  const { form, served, line } = await serve({ reload: 'form' });
  const { live, view } = show(form);
  live.field('title').set('New');
  await live.submit();
  await view.rerender({ form: await loadForm(served, { key: 2 }) });
  line.isDown = true;
  await view.rerender({ form });
  expect([view.container.querySelector('[name=title]').value, live.changed]).toEqual(['New', false]);
});

describe.each(['form', false])('after a save with reload: %s, the same load data', (reload) => {
  test('shows what was saved when it is mounted again', async () => {
    const { form } = await serve({ reload });
    const first = show(form);
    first.live.field('title').set('New');
    await first.live.submit();
    first.view.unmount();
    const { live } = show(form);
    await vi.waitFor(() => expect([live.values.title, live.changed]).toEqual(['New', false]));
  });
});
