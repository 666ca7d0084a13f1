import { error, redirect } from '@sveltejs/kit';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { echo, eventFor, hidden2, multipart, plain, post, scripted, scripted2 } from './requests.js';

const rule = vi.fn(() => undefined);
const definition = defineForm(
  z.object({
    title: z.string().min(2),
    owner: z.int().optional(),
    secret: z.string().optional(),
    notes: z.array(z.object({ text: z.string(), more: z.string().optional() })),
    lines: z.array(z.object({ id: z.int().optional(), item: z.string() }))
  }),
  { private: ['owner', 'lines.*.id'], sensitive: ['secret'], keys: { lines: 'id' }, rules: { '': rule } }
);

/** A store that shouts titles, gives new lines their ids and sorts them. */
function app(options = {}) {
  let nextId = 10;
  const store = {
    record: {
      title: 'OLD',
      owner: 7,
      notes: [
        { text: 'a', more: 'of a' },
        { text: 'b', more: 'of b' }
      ],
      lines: [{ id: 1, item: 'm' }]
    }
  };
  function write(data) {
    const lines = data.lines.map((line) => ({ ...line, id: line.id ?? nextId++ }));
    lines.sort((a, b) => a.item.localeCompare(b.item));
    store.record = { ...data, title: data.title?.toUpperCase(), lines };
    return 'written';
  }
  const initial = vi.fn(() => store.record ?? error(404));
  const submit = vi.fn(({ data }) => write(data));
  const saveDraft = vi.fn(({ draft }) => write(draft));
  const served = serveForm(definition, { initial, submit, saveDraft, ...options });
  return { store, initial, submit, saveDraft, served };
}

const newLines = { rows: [{ item: 'z' }, {}, { item: 'a' }], refs: [-1, '1', -2] };
const DRAFT = [['$draft', '']];

describe('extra', () => {
  const served = serveForm(definition, { submit: ({ extra }) => [...extra] });
  const others = [
    ['captcha', 'a+b&c'],
    ['notes.0.trap', ''],
    ['captcha', '2']
  ];
  const own = [
    ['title', 'Hi'],
    ['owner', '1'],
    ['notes.0.text', 'x']
  ];

  test.each([
    ['a script', scripted2({ title: 'Hi' }, {}, others)],
    ['a native post', plain([...own, ...others, ...Object.entries(hidden2({})), ['$box', 'title']])],
    ['a multipart post', multipart([...others, ...own])]
  ])('has what %s posted beside the schema', async (_, body) => {
    expect((await post(served, '?/submit', body)).saved.result).toEqual(others);
  });

  test('is empty for a script of version 1', async () => {
    expect((await post(served, '?/submit', scripted({ title: 'Hi' }))).saved.result).toEqual([]);
  });
});

describe('reload', () => {
  test('of the page leaves it to the page', async () => {
    const { served, initial } = app();
    const { saved, fresh } = await post(served, '?/submit', scripted2({ title: 'new' }));
    expect([saved, fresh, initial.mock.calls.length]).toEqual([{ result: 'written' }, undefined, 1]);
  });

  test('of the form gives what initial gives now', async () => {
    const { saved, fresh } = await post(
      app({ reload: 'form' }).served,
      '?/submit',
      scripted2({ title: 'new' })
    );
    expect([saved, fresh.values.title, fresh.invalid]).toEqual([
      { result: 'written', quiet: true },
      'NEW',
      {}
    ]);
  });

  test.each(['form', false])('%s is not mentioned to a script of version 1', async (reload) => {
    const { v, saved, fresh } = await post(app({ reload }).served, '?/submit', scripted({ title: 'new' }));
    expect([v, saved, fresh]).toEqual([1, { result: 'written' }, undefined]);
  });

  test('does not fail a save that has deleted the record', async () => {
    const { served, store } = app({ reload: 'form', submit: () => void (store.record = undefined) });
    const { status, saved, fresh } = await post(served, '?/submit', scripted2({}));
    expect([status, saved, fresh]).toEqual([200, { quiet: true }, undefined]);
  });

  test('of nothing keeps what was posted but secrets, and asks initial no second time', async () => {
    const { served, initial } = app({ reload: false });
    const { saved, fresh } = await post(served, '?/submit', scripted2({ title: 'new', secret: 'hush' }));
    expect(saved).toEqual({ result: 'written', quiet: true, stays: true });
    expect(fresh.values).toMatchObject({ title: 'new', owner: 7, secret: null });
    expect(initial).toHaveBeenCalledOnce();
  });

  test('of nothing ties new rows to their keys, so that the next save adds none', async () => {
    const { served, store } = app({ reload: false });
    const { fresh } = await post(served, '?/submit', scripted2({ lines: newLines }));
    expect(fresh.values.lines).toEqual({
      rows: [
        { id: 10, item: 'z' },
        { id: 1, item: 'm' },
        { id: 11, item: 'a' }
      ],
      refs: ['10', '1', '11']
    });
    await post(served, '?/submit', scripted2(fresh.values));
    expect(store.record.lines.map(({ id }) => id)).toEqual([11, 1, 10]);
  });

  test('of nothing finds a new row whose values the store has changed', async () => {
    const { served, store } = app({
      reload: false,
      submit: () => void store.record.lines.push({ id: 2, item: 'tidied' })
    });
    const lines = { rows: [{}, { item: 'raw' }], refs: ['1', -1] };
    const { fresh } = await post(served, '?/submit', scripted2({ lines }));
    expect([fresh.values.lines.refs, fresh.values.lines.rows[1]]).toEqual([
      ['1', '2'],
      { id: 2, item: 'raw' }
    ]);
  });

  test('of nothing renumbers rows without keys, so that none gets its neighbour’s fields', async () => {
    const { served, store } = app({ reload: false });
    const notes = { rows: [{}, { text: 'c' }], refs: [1, -1] };
    const { fresh } = await post(served, '?/submit', scripted2({ notes }));
    await post(served, '?/submit', scripted2({ notes: { ...fresh.values.notes, rows: [{}, {}] } }));
    expect(store.record.notes).toEqual([{ text: 'b', more: 'of b' }, { text: 'c' }]);
  });

  test('of nothing keeps the refs when the save went where initial does not look', async () => {
    const { served } = app({ reload: false, submit: echo });
    const { fresh } = await post(served, '?/submit', scripted2({ notes: { rows: [{}], refs: [1] } }));
    expect(fresh.values.notes.refs).toEqual([1]);
  });

  test('of nothing keeps the values without JavaScript', async () => {
    const { served } = app({ reload: false });
    const { event } = await post(
      served,
      '?/submit',
      plain({ ...hidden2({ lines: newLines }), title: 'new' })
    );
    const { values, reply } = (await served.load(event)).posted;
    expect([values.title, values.lines.refs]).toEqual(['new', ['10', '1', '11']]);
    expect(reply.saved).toEqual({ result: 'written', stays: true });
  });

  test('always gives a merging form what is stored', async () => {
    const { served } = app({ conflicts: 'merge' });
    const body = scripted2({ title: 'new' }, { base: { title: 'OLD' } });
    const { saved, fresh } = await post(served, '?/submit', body);
    expect([saved, fresh.values.title]).toEqual([{ result: 'written' }, 'NEW']);
  });

  test.each([{ reload: true }, { conflicts: 'refuse' }, { route: 'news' }, { route: '/news?/submit' }])(
    '%j is refused at once',
    (options) => expect(() => app(options)).toThrow(Object.keys(options)[0])
  );
});

describe('refresh', () => {
  test.each(['?/validate', '?/submit'])('at %s gives what is stored, and never submits', async (action) => {
    const { served, submit } = app();
    const { status, fresh } = await post(served, action, scripted2({ title: 'new' }, { refresh: true }));
    expect([status, fresh.values.title, submit.mock.calls]).toEqual([200, 'OLD', []]);
  });

  test('is answered by the endpoint', async () => {
    const response = await app().served.endpoint(eventFor('', scripted2({}, { refresh: true })));
    expect(await response.text()).toContain('OLD');
  });
});

describe('saveDraft', () => {
  test('gets an unfinished form with its private values and without its secrets', async () => {
    const { served, submit, saveDraft } = app();
    rule.mockClear();
    const body = scripted2({ title: 'x', owner: 1, secret: 'hush' }, {}, DRAFT);
    const { errors, saved, fresh } = await post(served, '?/submit=5', body);

    const [[{ draft, key }]] = saveDraft.mock.calls;
    expect([draft.title, draft.owner, 'secret' in draft, key]).toEqual(['x', 7, false, '5']);
    expect([errors, saved]).toEqual([{}, { result: 'written', stays: true }]);
    expect([fresh.values.title, fresh.invalid]).toEqual(['x', { title: [] }]);
    expect([submit.mock.calls, rule.mock.calls]).toEqual([[], []]);
  });

  test('runs no load if a submit would run none', async () => {
    const { saved } = await post(app({ reload: 'form' }).served, '?/submit', scripted2({}, {}, DRAFT));
    expect(saved).toMatchObject({ stays: true, quiet: true });
  });

  test('keeps the text and the id, and shows no error, without JavaScript', async () => {
    const { served } = app({ saveDraft: () => {} });
    const body = plain({ ...hidden2({}, {}, { id: 'first' }), title: 'x', $draft: '' });
    const { posted } = await served.load((await post(served, '?/submit', body)).event);
    expect(posted).toMatchObject({ values: { title: 'x' }, failed: false, id: 'first' });
    expect(posted.reply.errors).toEqual({ title: [] });
  });

  test('may redirect', async () => {
    const { served } = app({ saveDraft: () => redirect(303, '/later') });
    expect((await post(served, '?/submit', scripted2({}, {}, DRAFT))).saved.location).toBe('/later');
  });

  test('is not reached through a check', async () => {
    const { served, saveDraft } = app();
    await post(served, '?/validate', scripted2({}, {}, DRAFT));
    expect(saveDraft).not.toHaveBeenCalled();
  });

  test('is named when it is missing, and nothing is submitted', async () => {
    const { served, submit } = app({ saveDraft: undefined });
    const { status, message } = await post(served, '?/submit', scripted2({}, {}, DRAFT));
    expect([status, message, submit.mock.calls]).toEqual([400, expect.stringContaining('saveDraft'), []]);
  });

  test('gets the merged form, and nothing that clashes', async () => {
    const { served, store, saveDraft } = app({ conflicts: 'merge' });
    const draft = (values, base) => post(served, '?/submit', scripted2(values, { base }, DRAFT));
    const refused = await draft({ title: 'mine' }, { title: 'older' });
    expect([refused.status, Object.keys(refused.clashes), saveDraft.mock.calls]).toEqual([
      400,
      ['title'],
      []
    ]);

    await draft({ title: 'older' }, { title: 'older' });
    expect(store.record.title).toBe('OLD');
  });

  test('leaves a merging form its base when the draft is kept elsewhere', async () => {
    const { served } = app({ conflicts: 'merge', saveDraft: () => {} });
    const body = scripted2({ title: 'mine' }, { base: { title: 'OLD' } }, DRAFT);
    const { saved, fresh } = await post(served, '?/submit', body);
    expect([saved.stays, fresh]).toEqual([true, undefined]);
  });
});

test('values that stay keep their tuples, records, JSON and nested rows', async () => {
  const part = z.object({ id: z.int().optional(), name: z.string() });
  const schema = z.object({
    pair: z.tuple([z.int(), z.string()]),
    titles: z.record(z.string(), z.string()),
    data: z.json(),
    groups: z.array(z.object({ id: z.int().optional(), parts: z.array(part) }))
  });
  const form = defineForm(schema, {
    private: ['groups.*.id', 'groups.*.parts.*.id'],
    keys: { groups: 'id', 'groups.*.parts': 'id' }
  });
  let stored = { pair: [1, 'a'], titles: { de: 'Hallo' }, data: { a: [1] }, groups: [] };
  const served = serveForm(form, {
    reload: false,
    initial: () => stored,
    submit: ({ data }) => void (stored = { ...data, groups: [{ id: 2, parts: [{ id: 5, name: 'bolt' }] }] })
  });
  const groups = { rows: [{ parts: { rows: [{ name: 'bolt' }], refs: [-1] } }], refs: [-1] };
  const { fresh } = await post(served, '?/submit', scripted2({ titles: { fr: 'Salut' }, groups }));
  expect(fresh.values).toEqual((await served.load(eventFor())).values);
});
