import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/lib/model/limits.js';
import { readMultipart } from '../../src/lib/server/request/multipart.js';
import { eventFor, multipart, streamed } from './requests.js';

describe('multipart reads as the platform reads it', { timeout: 60_000 }, () => {
  const listed = (entries) =>
    Promise.all(
      [...entries].map(async ([name, value]) =>
        typeof value === 'string'
          ? [name, value]
          : [name, value.name, value.type, [...new Uint8Array(await value.arrayBuffer())]]
      )
    );

  async function compare(entries, splitsOf) {
    const { request } = eventFor('', multipart(entries));
    const type = request.headers.get('content-type');
    const bytes = new Uint8Array(await request.clone().arrayBuffer());
    const expected = await listed(await request.formData());
    for (const cuts of splitsOf(bytes.length)) {
      const chunks = [0, ...cuts].map((from, index) => bytes.subarray(from, cuts[index]));
      const ours = await readMultipart(eventFor('', streamed(chunks, type)).request, DEFAULT_LIMITS, true);
      expect(await listed(ours)).toEqual(expected);
    }
  }

  test('wherever a chunk ends', async () => {
    const bytes = Uint8Array.of(0, 0x81, 0xff, 13, 10, 45, 45, 13, 10, 13, 10);
    const entries = [
      ['a"é', 'ü€\r\n--\r\n\r\n'],
      ['b', ''],
      ['c', new File([bytes], 'd; name=é.bin', { type: 'a/b' })],
      ['e; filename=f', '; filename="x"']
    ];
    await compare(entries, (length) => {
      const everywhere = Array.from({ length }, (_, index) => index);
      return [everywhere, ...everywhere.map((cut) => [cut])];
    });
  });

  test('for any names, text and files', async () => {
    const pieces = fc.string({
      unit: fc.constantFrom('a', 'é', '😀', '"', ';', ' ', '-', '\r\n', '; filename=', '; name='),
      minLength: 1,
      maxLength: 5
    });
    const files = fc
      .tuple(fc.uint8Array(), pieces)
      .map(([bytes, name]) => new File([bytes], name, { type: 'image/png' }));
    const entries = fc.array(fc.tuple(pieces, fc.oneof(pieces, files)), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(entries, fc.array(fc.nat()), (given, cuts) =>
        compare(given, (length) => [cuts.map((cut) => cut % length).sort((a, b) => a - b)])
      ),
      { seed: 7, numRuns: 150 }
    );
  });
});
