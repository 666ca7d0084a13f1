// Requests that are written out here, so that each runtime gets the same bytes whatever today's page sends.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'devalue';
import { poster, posterFacts } from './poster.js';

const bodies = {
  1: (values) => JSON.stringify({ v: 1, values }),
  2: (values) => new URLSearchParams({ $state: JSON.stringify({ v: 2, values }) })
};

const casts = [
  { locale: 'en-US', field: 'price', text: '1,234', value: 1234 },
  { locale: 'de-DE', field: 'price', text: '1,234', value: 1.234 },
  { locale: 'ar-EG', field: 'price', text: '١٢٫٥', value: 12.5 },
  { locale: 'en-US', field: 'day', text: '03/04/2026', value: '2026-03-04' },
  { locale: 'en-GB', field: 'day', text: '03/04/2026', value: '2026-04-03' },
  { locale: 'de-DE', field: 'day', text: '4. März 2026', value: '2026-03-04' },
  { locale: 'th-TH', field: 'day', text: '4/3/2569', value: '2026-03-04' },
  { locale: 'ja-JP', field: 'time', text: '午後9:00', value: '21:00' },
  { locale: 'en-US', field: 'starts', text: '2026-07-01T12:00', value: new Date('2026-07-01T10:00Z') },
  { locale: 'is-IS', field: 'price', text: '1.234,5', value: 1234.5 },
  { locale: 'is-IS', field: 'day', text: '13.4.2026', value: '2026-04-13' }
];

/** A runtime whose Intl lacks Icelandic falls back on English, which reads these as other values. */
const icelandic = [
  { field: 'price', text: '1,234', value: 1.234 },
  { field: 'price', text: '1.234', value: 1234 },
  { field: 'day', text: '3.4.2026', value: '2026-04-03' }
];

export function testPosts(getOrigin) {
  async function post(query, body, headers = {}) {
    const origin = getOrigin();
    const response = await fetch(`${origin}/?/${query}`, {
      method: 'POST',
      headers: { origin, accept: 'application/json', 'x-sveltekit-action': 'true', ...headers },
      body,
      duplex: 'half'
    });
    const { data, error } = await response.json();
    return error ? { status: response.status, ...error } : parse(data);
  }

  const submitIn = (locale, values) => post(`submit&locale=${locale}`, bodies[2]({ host: 'Ada', ...values }));

  for (const [version, bodyOf] of Object.entries(bodies)) {
    test(`answers a check and a submit of version ${version}`, async () => {
      const checked = await post('validate', bodyOf({ host: 'Nobody' }));
      assert.deepEqual([checked.v, checked.errors], [Number(version), { host: ['is unknown'] }]);

      const { saved } = await post('submit', bodyOf({ host: 'Ada', guests: { rows: [{}], refs: ['2'] } }));
      assert.deepEqual(saved.result.guests, [{ id: 2, email: 'bob@example.com' }]);
    });

    test(`takes a file with a submit of version ${version}`, async () => {
      const facts = { name: poster.name, size: poster.buffer.length, type: poster.mimeType };
      const body = new FormData();
      body.append('$state', JSON.stringify({ v: Number(version), values: { host: 'Ada', poster: facts } }));
      body.append('poster', new File([poster.buffer], poster.name, { type: poster.mimeType }));
      assert.deepEqual((await post('submit', body)).saved.result.poster, posterFacts);
    });
  }

  test('refuses too much text, with a Content-Length and without, and goes on serving', async () => {
    const text = `host=${'a'.repeat(2_000_000)}`;
    for (const body of [text, new Blob([text]).stream()]) {
      const refusal = await post('submit', body, { 'content-type': 'application/x-www-form-urlencoded' });
      assert.equal(refusal.status, 413);
      assert.match(refusal.message, /textBytes/);
    }
    assert.equal((await post('submit', new URLSearchParams({ host: 'Ada' }))).saved.result.host, 'Ada');
  });

  test('casts numbers, days and times by locale and zone', async () => {
    const found = [];
    for (const cast of casts) {
      const { saved, errors } = await submitIn(cast.locale, { [cast.field]: cast.text });
      found.push({ ...cast, value: saved?.result[cast.field] ?? errors });
    }
    assert.deepEqual(found, casts);
  });

  for (const { field, text, value } of icelandic) {
    test(`reads ${text} in Icelandic as ${value}, or asks what it means`, async () => {
      const { saved, errors } = await submitIn('is-IS', { [field]: text });
      if (saved) assert.equal(saved.result[field], value);
      else assert.match(errors[field][0], /ambiguous/);
    });
  }

  test('translates with the shipped messages, and with the plural forms of a .po file', async () => {
    assert.deepEqual((await submitIn('de-DE', { host: '' })).errors, { host: ['muss ausgefüllt werden'] });

    const guests = { rows: Array(4).fill({ email: 'cy@example.com' }), refs: [-1, -2, -3, -4] };
    assert.deepEqual((await submitIn('pl-PL', { guests })).errors, { guests: ['mieści 3 osoby'] });
  });
}
