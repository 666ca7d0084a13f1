import { defineForm, serveForm } from 'sveltekit-live-form/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { echo, hidden, multipart, plain, post, scripted } from './requests.js';

const image = z.file().max(10).mime('image/png');
const served = serveForm(
  defineForm(
    z.object({
      title: z.string().min(2).default('Album'),
      cover: image.refine(async (file) => (await file.text()) !== 'bad', 'is damaged').optional(),
      extras: z.array(image),
      pages: z.array(z.object({ scan: image }))
    })
  ),
  { submit: echo }
);

const png = (text, name = 'a.png') => new File([text], name, { type: 'image/png' });
const facts = (size, type = 'image/png') => ({ name: 'a.png', size, type });
const submit = (body) => post(served, '?/submit', body);

describe('a live check', () => {
  test('judges a file by its name, size and type, and leaves its bytes to the submit', async () => {
    const values = {
      cover: facts(3),
      extras: { rows: [facts(11)] },
      pages: { rows: [{ scan: facts(1, 'text/html') }] }
    };
    expect((await post(served, '?/validate', scripted(values))).errors).toEqual({
      'extras.0': ['must be at most 10 B'],
      'pages.0.scan': ['must be a file of type image/png']
    });
  });
});

describe('a submit', () => {
  test('gets files at any depth, from a native post and from a script', async () => {
    const files = (extra) => [
      ['cover', png('1', '<b>"é".png')],
      [extra(0), png('2')],
      [extra(1), png('3')],
      ['pages.0.scan', png('4')]
    ];
    const { body } = scripted({
      cover: facts(1),
      extras: { rows: [facts(1), facts(1)] },
      pages: { rows: [{ scan: facts(1) }] }
    });
    for (const entries of [
      files(() => 'extras'),
      [...files((index) => `extras.${index}`), ['$state', body]]
    ]) {
      const { cover, extras, pages } = (await submit(multipart(entries))).saved.result;
      expect(await Promise.all([cover, ...extras, pages[0].scan].map((file) => file.text()))).toEqual([
        '1',
        '2',
        '3',
        '4'
      ]);
      expect(cover.name).toBe('<b>"é".png');
    }
  });

  test('checks the real file, whatever was announced', async () => {
    const $state = scripted({ cover: facts(1) }).body;
    expect((await submit({ body: $state })).errors).toEqual({ cover: ['must be a file'] });
    expect((await submit(multipart({ $state, cover: png('bad') }))).errors).toEqual({
      cover: ['is damaged']
    });
  });

  test('takes no selection as absent, and an empty file as a file', async () => {
    const part = (name) =>
      `--b\r\nContent-Disposition: form-data; name="${name}"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n\r\n`;
    const unchosen = {
      body: `${part('cover')}${part('extras')}--b--\r\n`,
      headers: { 'content-type': 'multipart/form-data; boundary=b' }
    };
    expect((await submit(unchosen)).saved.result).toEqual({ title: 'Album', extras: [], pages: [] });
    expect((await submit(multipart({ cover: png('') }))).saved.result.cover.size).toBe(0);
  });

  test('flags a file where text belongs, and text where a file belongs', async () => {
    expect((await submit(multipart({ title: png('x') }))).errors).toEqual({ title: ['must be text'] });
    expect((await submit(plain({ cover: 'a.png' }))).errors).toEqual({ cover: ['must be a file'] });
  });

  test('that fails without JavaScript asks for the files again', async () => {
    const { event } = await submit(
      multipart({ ...hidden({}), title: 'x', cover: png('1'), extras: png('2') })
    );
    const { values, reply } = (await served.load(event)).posted;
    expect(values).toMatchObject({ title: 'x', cover: null, extras: { rows: [] } });
    expect(reply.rejected).toEqual({ cover: ['must be chosen again'], extras: ['must be chosen again'] });
  });
});

describe('a check of files past limits.fileBytes', () => {
  const form = defineForm(z.object({ one: z.file().max(9000).optional(), many: z.array(z.file()) }));
  const limited = serveForm(form, { limits: { fileBytes: 5000 } });
  const sized = (size) => ({ name: 'scan.png', type: 'image/png', size });
  const errorsFor = async (one, ...many) =>
    (await post(limited, '?/validate', scripted({ one: sized(one), many: { rows: many.map(sized) } })))
      .errors;

  test('passes them up to the limit', async () => {
    expect(await errorsFor(2000, 3000)).toEqual({});
  });

  test('names the file that is too large by itself', async () => {
    expect(await errorsFor(10, 10, 5001)).toEqual({ 'many.1': ['must be at most 5 kB'] });
  });

  test('names all that are too large together', async () => {
    const together = ['must be at most 5 kB together with the other files'];
    expect(await errorsFor(2000, 3001)).toEqual({ one: together, 'many.0': together });
  });

  test('adds nothing to what the schema says of a file', async () => {
    expect(await errorsFor(9001, 10)).toEqual({ one: ['must be at most 9 kB'] });
  });
});
