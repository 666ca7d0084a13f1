import { costly, defineForm, serveForm } from 'sveltekit-live-form/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { eventFor, hidden2, plain, post, scripted, scripted2 } from './requests.js';

const calls = [];
const spy =
  (name, message = undefined) =>
  (value) => {
    calls.push(name);
    return value === 'taken' ? message : undefined;
  };
const hook = vi.fn((_before, after, changed) =>
  changed.includes('title') ? { name: after.values.title } : undefined
);
const definition = defineForm(
  z.object({
    title: z.string().optional(),
    region: z.string().optional(),
    name: z.string().min(3),
    count: z.int(),
    lines: z.array(z.object({ sku: z.string(), size: z.string().optional(), note: z.string().optional() }))
  }),
  {
    computed: { count: ({ root }) => root.lines.length },
    afterUpdate: hook,
    rules: {
      title: spy('cheap', 'is dull'),
      name: costly(spy('name', 'is taken'), { dependsOn: ['region'] }),
      count: costly(spy('count')),
      'lines.*.sku': costly(spy('sku', 'is sold out'), { dependsOn: ['lines.*.size'] })
    }
  }
);
const submit = vi.fn();
const served = serveForm(definition, {
  initial: () => ({ name: 'stored', lines: [{ sku: 'a' }, { sku: 'b' }] }),
  submit
});

beforeEach(() => {
  calls.length = 0;
  vi.clearAllMocks();
});

const check = (values, more) => post(served, '?/validate', scripted2({ count: 2, ...values }, more));

test('a load runs no costly rule, and tells the page that there are some', async () => {
  expect([(await served.load(eventFor())).costly, calls]).toEqual([true, ['cheap']]);
});

describe('a check runs no costly rule, and names those that are due after a change to', () => {
  test.each([
    ['nothing', [], {}],
    ['another field', ['title', 'lines.0.note', 'nowhere'], {}],
    ['its value', ['name'], { name: true }],
    ['a dependency', ['region'], { name: true }],
    ['a dependency in one row', ['lines.1.size'], { 'lines.1.sku': true }],
    ['a whole row', ['lines.0'], { 'lines.0.sku': true }],
    ['the order of rows', ['lines'], {}]
  ])('%s', async (_, edited, due) => {
    expect([(await check({}, { edited })).due, calls]).toEqual([due, ['cheap']]);
  });

  test('a value that does not pass', async () => {
    expect((await check({ name: 'x' }, { edited: ['name'] })).due).toEqual({ name: false });
  });

  test('a computed value', async () => {
    expect((await check({ lines: { rows: [{}] } }, { edited: ['lines'] })).due).toEqual({ count: true });
  });

  test('what a hook sets', async () => {
    const { due } = await check({ title: 'Hello' }, { edited: ['title'], before: { values: {} } });
    expect(due).toEqual({ name: true });
  });

  const dueIn = async (form, values, edited) =>
    (await post(serveForm(form, {}), '?/validate', scripted2(values, { edited }))).due;

  test('any row, for a rule that is in none', async () => {
    const form = defineForm(
      z.object({ code: z.string(), rows: z.array(z.object({ a: z.int(), b: z.int() })) }),
      {
        rules: { code: costly(spy('code'), { dependsOn: ['rows.*.a'] }) }
      }
    );
    const values = { code: 'x', rows: { rows: [{}, {}] } };
    const dues = await Promise.all(
      ['rows.1.a', 'rows', 'rows.1.b'].map((path) => dueIn(form, values, [path]))
    );
    expect(dues).toEqual([{ code: true }, { code: true }, {}]);
  });

  test('a dependency within an embedded definition', async () => {
    const place = defineForm(z.object({ zip: z.string(), land: z.string() }), {
      rules: { zip: costly(spy('zip'), { dependsOn: ['land'] }) }
    });
    const form = defineForm(z.object({ from: place.schema, to: place.schema }));
    expect(await dueIn(form, { from: { zip: '1' }, to: { zip: '2' } }, ['to.land'])).toEqual({
      'to.zip': true
    });
  });

  test('the tag that chooses its branch', async () => {
    const pay = z.discriminatedUnion('by', [
      z.object({ by: z.literal('cash') }),
      z.object({ by: z.literal('bank'), iban: z.string() })
    ]);
    const form = defineForm(z.object({ pay }), { rules: { 'pay.iban': costly(spy('iban')) } });
    expect(await dueIn(form, { pay: { by: 'bank', iban: 'x' } }, ['pay.by'])).toEqual({ 'pay.iban': true });
    expect(await dueIn(form, { pay: { by: 'cash', iban: 'x' } }, ['pay.by'])).toEqual({ 'pay.iban': false });
  });
});

test.each(['?/validate', '?/submit'])(
  'a request to %s for some costly rules runs nothing else',
  async (action) => {
    const values = { title: 'taken', name: 'taken' };
    const more = { run: ['name', 'lines.1.sku', 'title'], before: { values: {} } };
    const { errors, answers } = await post(served, action, scripted2(values, more));
    expect([errors, answers]).toEqual([{}, { name: { name: ['is taken'] } }]);
    expect([calls, hook.mock.calls, submit.mock.calls]).toEqual([['name', 'sku'], [], []]);
  }
);

test('a submit runs them all, whatever it claims', async () => {
  const body = scripted2({ title: 'taken', name: 'taken' }, { edited: [] });
  const { status, errors, answers } = await post(served, '?/submit', body);
  expect([status, errors, answers]).toEqual([400, { title: ['is dull'] }, { name: { name: ['is taken'] } }]);
  expect(calls).toEqual(['cheap', 'name', 'count', 'sku', 'sku']);
});

test.each(['?/validate', '?/submit'])(
  'version 1 finds their messages in the errors at %s',
  async (action) => {
    const { errors, answers, due } = await post(served, action, scripted({ name: 'taken' }));
    expect([errors, answers, due]).toEqual([{ name: ['is taken'] }, undefined, undefined]);
  }
);

test('a native submit runs each once, and shows its message', async () => {
  const { event, errors } = await post(served, '?/submit', plain({ ...hidden2({}), name: 'taken' }));
  const { reply } = (await served.load(event)).posted;
  expect([errors, reply.answers]).toEqual([{ name: ['is taken'] }, { name: { name: ['is taken'] } }]);
  expect(calls).toEqual(['cheap', 'name', 'count', 'sku', 'sku']);
});

test('a row button runs none, and their messages follow their rows', async () => {
  const state = hidden2({}, { rejected: { 'lines.0.sku': ['is sold out'] } });
  const { event } = await post(served, '?/submit', plain({ ...state, $row: 'move:0:1:lines' }));
  const { reply } = (await served.load(event)).posted;
  expect([reply.rejected, calls]).toEqual([{ 'lines.1.sku': ['is sold out'] }, ['cheap']]);
});

test('a form’s validate runs them', async () => {
  expect((await definition.new({ name: 'taken' }).validate()).messages).toEqual({ name: ['is taken'] });
});

test('mistakes are named', () => {
  expect(() => costly('rule')).toThrow('needs a rule');
  expect(() => costly(spy('a'), { depends: [] })).toThrow('`depends`');
  expect(() => costly(spy('a'), { dependsOn: 'name' })).toThrow('list of paths');
});

test('a dependency that is no field is refused at definition', () => {
  const rules = { name: costly(spy('a'), { dependsOn: ['nmae'] }) };
  expect(() => defineForm(z.object({ name: z.string() }), { rules })).toThrow('nmae');
});
