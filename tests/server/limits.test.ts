import { configure, defineForm, serveForm } from 'sveltekit-live-form/server';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { eventFor, hidden, multipart, plain, post, scripted, streamed, URL_ENCODED } from './requests.js';

// These tests are about what happens, not how fast, and a busy machine must not fail them.
vi.setConfig({ testTimeout: 60_000 });

const node = z.object({
  name: z.string().optional(),
  get next() {
    return node.optional();
  }
});
const row = z.object({ a: z.string().optional() });
const schema = z.object({
  text: z.string().optional(),
  rows: z.array(row),
  more: z.array(row),
  node: node.optional()
});
const definition = defineForm(schema);
const withFile = defineForm(schema.extend({ file: z.file().optional() }));

const send = (body, limits = undefined, form = definition) =>
  post(serveForm(form, { limits }), '?/submit', body);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const blankRows = (count) => ({ rows: times(count, () => ({})) });
const namedRows = (count, list = 'rows') => times(count, (index) => [`${list}.${index}.a`, 'x']);
const nested = (steps) => (steps === 1 ? { name: 'x' } : { next: nested(steps - 1) });
const deepName = (steps) => `node.${'next.'.repeat(steps - 2)}name`;
const refusal = (name) => ({ status: 413, message: expect.stringContaining(`limits.${name}`) });

describe('a body passes at a limit and is refused, by its name, just past it:', () => {
  test.each([
    ['rows', 'a script', 10_000, (count) => scripted({ rows: blankRows(count - 1), more: blankRows(1) })],
    ['rows', 'a plain post', 10_000, (count) => plain(namedRows(count))],
    [
      'fields',
      'a plain post',
      100_000,
      (count) => ({
        body: times(count, (index) => `f${index}=`).join('&'),
        headers: { 'content-type': URL_ENCODED }
      })
    ],
    ['depth', 'a script', 32, (steps) => scripted({ node: nested(steps - 1) })],
    ['depth', 'a plain post', 32, (steps) => plain({ [deepName(steps)]: 'x' })],
    ['textBytes', 'a script', 4 << 20, (bytes) => ({ body: scripted({}).body.padEnd(bytes) })],
    ['textBytes', 'a plain post', 4 << 20, (bytes) => streamed(['text='.padEnd(bytes, 'x')], URL_ENCODED)]
  ])('default %s in %s', async (name, _, limit, body) => {
    expect((await send(body(limit))).status).toBe(200);
    expect(await send(body(limit + 1))).toMatchObject(refusal(name));
  });

  test.each([
    ['rows', 'multipart', (count) => multipart(namedRows(count))],
    [
      'rows',
      'hidden state and controls together',
      (count) => plain([...Object.entries(hidden({ rows: blankRows(10) })), ...namedRows(count - 10, 'more')])
    ],
    ['fields', 'multipart', (count) => multipart(times(count, (index) => [`f${index}`, '']))],
    ['fields', 'a script', (count) => scripted({ rows: blankRows(count - 5) })],
    [
      'fileBytes',
      'two files',
      (bytes) =>
        multipart([
          ['file', new File(['x'.repeat(bytes - 1)], 'a')],
          ['other', new File(['x'], 'b')]
        ])
    ]
  ])('configured %s in %s', async (name, _, body) => {
    expect((await send(body(20), { [name]: 20 }, withFile)).status).toBe(200);
    expect(await send(body(21), { [name]: 20 }, withFile)).toMatchObject(refusal(name));
  });
});

describe('limits', () => {
  afterEach(() => configure({ limits: undefined }));

  test('of a form are laid over those of the app', async () => {
    configure({ limits: { rows: 1, depth: 3 } });
    expect(await send(plain(namedRows(2)))).toMatchObject(refusal('rows'));
    expect((await send(plain(namedRows(2)), { rows: 2 })).status).toBe(200);
    expect(await send(plain({ [deepName(4)]: 'x' }), { rows: 2 })).toMatchObject(refusal('depth'));
  });

  test('count a file as text only in a form that takes no files', async () => {
    const body = () => multipart({ file: new File(['x'.repeat(2000)], 'a') });
    expect((await send(body(), { textBytes: 1000 }, withFile)).status).toBe(200);
    expect(await send(body(), { textBytes: 1000 })).toMatchObject(refusal('textBytes'));
  });

  test('keep a row button from making a form that could not be posted again', async () => {
    const served = serveForm(definition, { limits: { rows: 2 } });
    const { event } = await post(
      served,
      '?/submit',
      plain({ ...hidden({ rows: blankRows(2) }), $row: 'append:0:0:rows' })
    );
    expect((await served.load(event)).posted.values.rows.rows).toHaveLength(2);
  });

  const part = (more) => `--b\r\nContent-Disposition: form-data; name="file"${more}`;
  test.each([
    ['textBytes', 'text/plain', '{"v":1,"x":"', 'x'],
    ['textBytes', URL_ENCODED, 'text=', 'x'],
    ['fields', URL_ENCODED, '', 'a=1&'],
    ['textBytes', 'multipart/form-data; boundary=b', '', 'x'],
    ['textBytes', 'multipart/form-data; boundary=b', part(''), 'x'],
    ['textBytes', 'multipart/form-data; boundary=b', part('\r\n\r\n'), 'x'],
    ['textBytes', 'multipart/form-data; boundary=b', `${part('\r\n\r\n')}\r\n--b--`, 'x'],
    ['fileBytes', 'multipart/form-data; boundary=b', part('; filename="a"\r\n\r\n'), 'x'],
    ['fields', 'multipart/form-data; boundary=b', '', `${part('\r\n\r\n')}\r\n`]
  ])('stop reading an endless body at %s: %s %j', async (name, type, start, piece) => {
    let chunks = 0;
    // What is left of a refused body is thrown away, which would keep the later tests waiting.
    let isWanted = true;
    onTestFinished(() => void (isWanted = false));
    function* endless() {
      yield start;
      while (isWanted && ++chunks) yield piece.repeat(1000);
    }
    const limits = { textBytes: name === 'fields' ? 1e6 : 10_000, fileBytes: 10_000, fields: 100 };
    expect(await send(streamed(endless(), type), limits, withFile)).toMatchObject(refusal(name));
    expect(chunks).toBeLessThanOrEqual(11);
  });

  test('refuse a declared length before reading', async () => {
    const { body } = streamed(['text=x'], URL_ENCODED);
    const reply = await send({ body, headers: { 'content-type': URL_ENCODED, 'content-length': '5000000' } });
    expect([reply.status, reply.event.request.bodyUsed]).toEqual([413, false]);
  });

  test('name the adapter’s own limit when that ends the body', async () => {
    const body = new ReadableStream({ pull: (controller) => controller.error({ status: 413 }) });
    expect((await send({ body, headers: { 'content-type': 'text/plain' } })).message).toContain(
      'BODY_SIZE_LIMIT'
    );
  });
});

// Work in the square of these sizes would take minutes.
describe('a body within the limits is answered:', () => {
  const million = 1_000_000;
  const header = (text) => streamed([`--b\r\n${text}\r\n\r\n\r\n--b--`], 'multipart/form-data; boundary=b');

  test.each([
    ['a huge index', 200, () => plain({ 'rows.999999999999999.a': 'x', 'rows.1e9.a': 'x' })],
    [
      'deeply nested JSON',
      200,
      () => ({ body: `{"v":1,"values":{"x":${'['.repeat(200_000)}${']'.repeat(200_000)}}}` })
    ],
    [
      'a deeply nested form',
      413,
      () => ({ body: `{"v":1,"values":{"node":${'{"next":'.repeat(50_000)}{}${'}'.repeat(50_002)}` })
    ],
    ['a name of dots', 413, () => plain({ ['.'.repeat(million)]: 'x' })],
    ['many deep names', 413, () => plain(times(5000, (index) => [`${index}${'.a'.repeat(31)}`, '']))],
    [
      'one name many times beside a long value',
      400,
      () =>
        plain([
          ...Object.entries(hidden({ text: 'x\r'.repeat(million / 4) })),
          ...times(50_000, (index) => ['text', `${index}`])
        ])
    ],
    ['a long ref', 400, () => scripted({ rows: { rows: [{}], refs: ['x'.repeat(million)] } })],
    ['a header that starts again and again', 400, () => header('\u2028content-disposition:'.repeat(150_000))]
  ])('%s', async (_, status, body) => {
    expect((await send(body())).status).toBe(status);
  });

  test('long text in every kind of field', async () => {
    const kinds = [
      z.number(),
      z.bigint(),
      z.date(),
      z.iso.date(),
      z.iso.time(),
      z.iso.datetime(),
      z.boolean(),
      z.enum(['a'])
    ];
    const form = defineForm(z.object({ ...kinds }));
    for (const piece of ['1', '1 ', 'a', '1,', '0:']) {
      const { errors } = await send(
        scripted({ ...kinds.map(() => `${piece.repeat(200_000)}!`) }),
        undefined,
        form
      );
      expect(Object.keys(errors)).toHaveLength(kinds.length);
    }
  });

  test('10,000 rows, each with a hook, a computed field and an error', async () => {
    const line = defineForm(z.object({ a: z.int(), copy: z.string().optional(), place: z.int() }), {
      computed: { place: ({ index }) => index },
      afterUpdate: () => ({ copy: 'copied' })
    });
    const served = serveForm(defineForm(z.object({ rows: z.array(line.schema) })), {});
    const { event, errors } = await post(served, '?/submit', plain(namedRows(10_000)));
    expect(Object.keys(errors)).toHaveLength(10_000);
    expect((await served.load(event)).posted.values.rows.rows.at(-1)).toEqual({
      a: 'x',
      copy: 'copied',
      place: 9999
    });
  });
});

describe('async work over many rows', () => {
  test.each([
    [undefined, 16],
    [{ concurrency: 3 }, 3]
  ])('is bounded by %j', async (limits, bound) => {
    const seen = { running: 0, most: 0, calls: 0 };
    async function work() {
      seen.calls++;
      seen.most = Math.max(seen.most, ++seen.running);
      await new Promise((resume) => setImmediate(resume));
      seen.running--;
    }
    const rows = z.array(z.object({ a: z.string().refine(() => work().then(() => true)) }));
    const form = defineForm(z.object({ rows }), { rules: { 'rows.*.a': work } });
    expect((await send(plain(namedRows(100)), limits, form)).status).toBe(200);
    expect(seen).toEqual({ running: 0, most: bound, calls: 200 });
  });

  test('stops at a rule that throws, whose error goes to SvelteKit and not to submit', async () => {
    const rule = vi.fn(() => Promise.reject(new Error('database down')));
    const submit = vi.fn();
    const served = serveForm(defineForm(schema, { rules: { 'rows.*.a': rule } }), {
      initial: () => ({ rows: [{}] }),
      submit
    });
    await expect(post(served, '?/submit', plain(namedRows(100)))).rejects.toThrow('database down');
    expect([rule.mock.calls.length, submit.mock.calls.length]).toEqual([16, 0]);

    const form = await served.load(eventFor());
    expect(form.invalid).toEqual({ '': [] });
    expect(JSON.stringify(form)).not.toContain('database down');
  });
});
