import { stringify } from 'devalue';
import fc from 'fast-check';
import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { calls, parts, prepare, ways } from '../../bench/cost/requests.js';
import { eventFor, multipart, plain, post } from './requests.js';

vi.setConfig({ testTimeout: 60_000 });

const SECRET = 'hunter2';
const node = z.object({
  name: z.string().optional(),
  get next() {
    return node.optional();
  }
});
const definition = defineForm(
  z.object({
    name: z.string().optional(),
    secret: z.string().optional(),
    role: z.string(),
    count: z.int(),
    size: z.number().optional(),
    when: z.date().optional(),
    open: z.boolean(),
    file: z.file().optional(),
    files: z.array(z.file()),
    tags: z.array(z.enum(['a', 'b'])),
    node: node.optional(),
    pay: z
      .discriminatedUnion('kind', [
        z.object({ kind: z.literal('a'), secret: z.string().optional(), size: z.int().optional() }),
        z.object({ kind: z.literal('b'), tags: z.array(z.string()), size: z.string().optional() })
      ])
      .optional(),
    list: z.array(
      z.object({
        id: z.int().optional(),
        role: z.string().optional(),
        name: z.string().optional(),
        tags: z.array(z.string())
      })
    )
  }),
  {
    private: ['role', 'list.*.id', 'list.*.role'],
    sensitive: ['secret', 'pay.secret'],
    keys: { list: 'id' },
    computed: { count: ({ root }) => root.list.length },
    rules: { name: (name) => (name === 'b' ? 'is taken' : undefined) },
    afterUpdate: (before, after) => (before.values.name !== after.values.name ? { size: 1 } : undefined)
  }
);
const stored = {
  role: 'user',
  secret: SECRET,
  pay: { kind: 'a', secret: SECRET },
  list: [
    { id: 1, role: 'role 1' },
    { id: 2, role: 'role 2' }
  ]
};

const often = (arbitrary, weight) => ({ arbitrary, weight });
const dangerous = ['__proto__', 'constructor', 'prototype', 'toString', 'length', 'polluted'];
const step = fc.constantFrom(
  ...Object.keys(definition.schema.shape),
  ...dangerous,
  'kind',
  'next',
  'id',
  'rows',
  'refs',
  'exact',
  '0',
  '1',
  '-1',
  '4294967296',
  ''
);
const realPath = fc.constantFrom(
  'name',
  'role',
  'when',
  'open',
  'tags',
  'tags.0',
  'files',
  'files.0',
  'file',
  'list',
  'list.0',
  'list.0.id',
  'list.1.role',
  'list.2.name',
  'list.0.tags',
  'pay',
  'pay.kind',
  'pay.size',
  'pay.tags',
  'pay.secret',
  'secret',
  'node.next.next.name'
);
const path = fc.oneof(
  realPath,
  fc.tuple(realPath, step).map((steps) => steps.join('.')),
  fc.array(step, { maxLength: 4 }).map((steps) => steps.join('.'))
);
const text = fc.oneof(
  often(fc.constantFrom('', 'a', 'b', '1', '2', 'on', '2026-03-04', '<script>', ...dangerous), 4),
  fc.string({ unit: 'binary', maxLength: 4 })
);
const ref = fc.oneof(
  fc.constantFrom('1', '2', 0, -1, -(2 ** 31), ...dangerous),
  fc.constantFrom('1', '2', -2, 0.5, null)
);

// `Object.fromEntries` makes `__proto__` an own key, which JSON then carries.
const recordOf = (key, value, maxLength) =>
  fc.array(fc.tuple(key, value), { maxLength }).map(Object.fromEntries);
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.constantFrom(null, true, 1, 1e308, { name: 'a', size: 1, type: '' }, { exact: '1' })),
    recordOf(step, tie('tree'), 4),
    fc.array(tie('tree'), { maxLength: 2 }),
    fc
      .array(fc.tuple(ref, tie('tree')), { maxLength: 3 })
      .map((rows) => ({ refs: rows.map(([id]) => id), rows: rows.map(([, row]) => row) }))
  )
}));
const forgedRow = fc.record({ id: text, role: text, name: text }, { requiredKeys: [] });
const forged = fc.record(
  {
    role: text,
    count: text,
    secret: fc.constant(SECRET),
    pay: fc.record({ kind: fc.constantFrom('a', 'b'), secret: fc.constant(SECRET) }),
    list: fc.oneof(
      fc.array(forgedRow, { maxLength: 3 }),
      fc.record({ refs: fc.tuple(ref, ref), rows: fc.tuple(forgedRow, forgedRow) })
    )
  },
  { requiredKeys: [] }
);
const orJunk = (arbitrary) => fc.oneof(often(arbitrary, 30), tree);
const some = (fields) => orJunk(fc.record(fields, { requiredKeys: [] }));
const values = orJunk(
  fc.tuple(recordOf(step, tree, 3), forged).map(([junk, known]) => ({ ...known, ...junk }))
);
const paths = orJunk(fc.array(path, { maxLength: 3 }));
const page = some({
  boxes: paths,
  exact: paths,
  slots: paths,
  flagged: paths,
  rejected: recordOf(path, orJunk(fc.constant(['no'])), 2)
});
const state = some({ values, dirty: paths, ask: paths, before: some({ values, dirty: paths }), page }).map(
  (given) => JSON.stringify({ v: 1, ...given })
);
const button = fc
  .tuple(
    fc.constantFrom('append', 'insert', 'remove', 'move'),
    fc.constantFrom(0, 1, -1, 99),
    fc.nat(2),
    path
  )
  .map((parts) => ['$row', parts.join(':')]);
const base = fc
  .tuple(values, fc.option(text, { nil: undefined }))
  .map(([tree, stamp]) => (tree?.list?.rows ? { ...tree, list: { ...tree.list, stamp } } : tree));
const pathsOfRows = orJunk(
  fc.array(fc.oneof(path, fc.constantFrom('list.@"1".name', 'list.@-1', 'list.@"', 'list.@[]')), {
    maxLength: 3
  })
);
const mergingState = fc
  .tuple(
    fc.record({ values, base }),
    some({
      dirty: pathsOfRows,
      ask: pathsOfRows,
      edited: pathsOfRows,
      overrule: paths,
      before: some({ values, dirty: paths }),
      page: fc.tuple(page, paths).map(([known, controls]) => ({ ...known, controls }))
    })
  )
  .map(([trees, rest]) => JSON.stringify({ ...rest, ...trees, v: 2 }));
const entriesOf = (value, states = state) =>
  fc
    .tuple(
      fc.array(
        states.map((json) => ['$state', json]),
        { maxLength: 1 }
      ),
      fc.array(fc.oneof(often(fc.tuple(path, value), 8), button, fc.constant(['secret', SECRET])), {
        maxLength: 6
      })
    )
    .map((groups) => groups.flat());
const file = text.map((name) => new File(['x'], name));

/** Posts a body, and fails unless every promise made about hostile posts is kept. Gives the status. */
async function probe(body, action) {
  const submitted = [];
  const served = serveForm(definition, {
    conflicts: 'merge',
    initial: () => stored,
    submit: ({ data }) => void submitted.push(data)
  });
  const { event, ...reply } = await post(served, `?/${action}`, body);
  expect([200, 400, 413]).toContain(reply.status);
  expect(stringify([reply, await served.load(event)])).not.toContain(SECRET);
  for (const { role, count, list, name } of submitted) {
    expect([action, role, count, name === 'b']).toEqual(['submit', 'user', list.length, false]);
    const tied = list.filter((row) => row.id !== undefined || row.role !== undefined);
    for (const row of tied) expect(stored.list).toContainEqual({ id: row.id, role: row.role });
    expect(new Set(tied.map((row) => row.id)).size).toBe(tied.length);
  }
  return submitted.length ? 'saved' : reply.message ? 'refused' : 'answered';
}

const prototypes = () =>
  [Object, Object.prototype, Array.prototype, Function.prototype, Object.prototype.toString].map(
    Object.getOwnPropertyNames
  );

/** The body with some of its bytes overwritten, and perhaps cut short. */
async function damage(body, edits, keep) {
  const { request } = eventFor('', body);
  const bytes = new Uint8Array(await request.arrayBuffer());
  for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
  return { body: bytes.subarray(0, keep ?? undefined), headers: request.headers };
}

describe('a hostile post is never a 500, sets nothing private and gets no secret back:', () => {
  const scripts = state.map((body) => () => ({ body }));
  const plains = entriesOf(text).map((entries) => () => plain(entries));
  const merging = entriesOf(text, mergingState).map((entries) => () => plain(entries));
  const multiparts = entriesOf(fc.oneof(text, file)).map((entries) => () => multipart(entries));
  // Damage could move a secret into a field that may come back, so those bodies start without one.
  const damaged = fc
    .tuple(
      fc.oneof(state, entriesOf(text)),
      fc.constantFrom(plain, multipart),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 }),
      fc.option(fc.nat(400), { freq: 2 })
    )
    .map(([content, encode, edits, keep]) => {
      const clean = JSON.parse(JSON.stringify(content).replaceAll(SECRET, 'x'));
      return () => damage(typeof clean === 'string' ? { body: clean } : encode(clean), edits, keep);
    });

  test.each([
    ['JSON', scripts, 600],
    ['urlencoded', plains, 600],
    ['version 2, with a base', merging, 700],
    ['multipart', multiparts, 250],
    ['damaged bytes', damaged, 400]
  ])('%s', async (_, bodies, numRuns) => {
    const before = prototypes();
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(bodies, fc.constantFrom('submit', 'validate'), async (body, action) => {
        outcomes.add(await probe(await body(), action));
      }),
      { seed: 7, numRuns }
    );
    expect(prototypes()).toEqual(before);
    expect(outcomes).toEqual(new Set(['saved', 'refused', 'answered']));
  });
});

// Time and memory are measured on the same requests by `npm run bench -- cost`. These costs can be counted.
describe('ten times the request', () => {
  async function costOf(names, way, size) {
    const send = prepare(names, way, size);
    calls.count = 0;
    const { length } = await send();
    return { length, calls: calls.count };
  }

  test('gives about ten times the answer, for about ten times the calls of the app', async () => {
    const mixes = fc.shuffledSubarray(Object.keys(parts), { minLength: 1, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(mixes, fc.constantFrom(...Object.keys(ways)), async (names, way) => {
        const [small, large] = [await costOf(names, way, 10), await costOf(names, way, 100)];
        expect(large.length).toBeLessThan(14 * small.length);
        expect(large.calls).toBeLessThanOrEqual(11 * small.calls);
      }),
      { seed: 13, numRuns: 40 }
    );
  });

  test('makes no format for each of its dates', async () => {
    const send = prepare(['untouched dates'], 'native post, version 1', 100);
    await send();
    const makers = [vi.spyOn(Intl, 'DateTimeFormat'), vi.spyOn(Date.prototype, 'toLocaleString')];
    onTestFinished(() => makers.forEach((maker) => maker.mockRestore()));
    await send();
    expect(makers.map((maker) => maker.mock.calls.length)).toEqual([0, 0]);
  });
});
