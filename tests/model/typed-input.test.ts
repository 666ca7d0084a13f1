import { defineForm } from 'sveltekit-live-form/server';
import { expect, test } from 'vitest';
import { z } from 'zod';

/** What one field makes of an input: its data, or its messages. */
async function read(schema, input, { sensitive = false, ...options } = {}) {
  const definition = defineForm(z.object({ x: schema }), { sensitive: sensitive ? ['x'] : [] });
  const { valid, data, messages } = await definition.new({ x: input }, options).validate();
  return valid ? data.x : { errors: Object.values(messages).flat() };
}

const says = (...errors) => ({ errors });

test.each(['\u200b', ' \u200e\u2060 ', '\u3164'])('%j is a blank field of any kind', async (text) => {
  for (const schema of [z.string(), z.email(), z.number(), z.iso.date(), z.enum(['a'])]) {
    expect(await read(schema, text)).toEqual(says('must be present'));
    expect(await read(schema.nullable(), text)).toBeNull();
  }
  expect(await read(z.boolean(), text)).toBe(false);
  expect(await read(z.array(z.string()), text)).toEqual([]);
});

test.each([
  ['https://example.com/a', z.url()],
  ['ann@example.com', z.email()],
  ['+4930123456', z.e164()],
  ['192.0.2.1', z.ipv4()],
  ['example.com', z.hostname()],
  ['01ARZ3NDEKTSV4RRFFQ69G5FAV', z.ulid()],
  ['0123456789abcdef0123456789abcdef', z.hash('md5')]
])('%s loses the spaces and invisible characters that were pasted with it', async (value, schema) => {
  const pasted = [
    `${value} `,
    `${value}\u200e`,
    `\u202a${value}\u202c`,
    `${value[0]}\u200b${value.slice(1)}`
  ];
  for (const text of pasted) expect(await read(schema, text)).toBe(value);
});

test('a choice and a boolean are read between direction marks', async () => {
  expect(await read(z.enum(['red', 'blue']), '\u200ered\u200e')).toBe('red');
  expect(await read(z.boolean(), '\u200eyes')).toBe(true);
});

test('other text, and a sensitive field, keep their invisible characters', async () => {
  expect(await read(z.string(), '\u200fשלום\u200e')).toBe('\u200fשלום\u200e');
  expect(await read(z.string(), 'secret\u200b', { sensitive: true })).toBe('secret\u200b');
});

test('2.000 is ambiguous for a whole number when typed, but not from a number control', async () => {
  expect(await read(z.int(), '2.000')).toEqual(says('is ambiguous: write 2000 or 2'));
  expect(await read(z.int(), { exact: '2.000' }, { locale: 'de-DE' })).toBe(2);
  expect(await read(z.int(), '2.000', { locale: 'de-DE' })).toBe(2000);
});

test('2.000 picks neither 2 nor 2000 of a numeric choice', async () => {
  expect(await read(z.literal([2, 2000]), '2.000')).toEqual(says('must be one of the options'));
});

test("a sign is named over the schema's own message, but not for a sensitive field", async () => {
  expect(await read(z.number('is no price'), '49,90 €')).toEqual(
    says('must be a number: leave out the € sign')
  );
  expect(await read(z.number(), '49,90 €', { sensitive: true })).toEqual(says('must be a number'));
});
