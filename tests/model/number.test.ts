import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBigInt, readNumber } from '../../src/lib/model/text/number.js';
import { locales } from './locales.js';
import { shown } from './reading.js';

const number = (text, locale?) => shown(readNumber(text, locale, false));
const integer = (text, locale?) => shown(readNumber(text, locale, true));
const bigint = (text, locale?) => shown(readBigInt(text, locale));
const seed = 1;

describe.each([undefined, 'de-DE', 'ar-EG'])('in the locale %s', (locale) => {
  test.each([' 42 ', '+42', '042', '４２', '42.0', '42,00', '42.', '٤٢', '४२', '𝟜𝟚', '\u200e42', '4.2e1'])(
    '%j is the whole number 42',
    (text) => {
      expect([number(text, locale), integer(text, locale), bigint(text, locale)]).toEqual([42, 42, 42n]);
    }
  );

  test.each([
    [0, ['0', '-0', '-0.0', '0e999']],
    [-3, ['−3', '–3', '－３', '- 3', '\u061c-٣']],
    [0.5, ['.5', '0,5', ',5', '０．５', '٠٫٥']],
    [
      1234.5,
      ['1,234.5', '1.234,5', '1 234,5', '1\u00a0234,5', '1\u202f234.5', "1'234.5", '1’234.5', '١٬٢٣٤٫٥']
    ],
    [1234567, ['1,234,567', '1.234.567', '12,34,567', '1 234 567']],
    [0.123, ['0.123', '0,123']],
    [1.23, ['1,23', '1.23']],
    [1234.567, ['1234.567', '1234,567', '1 234,567', '1,234.567']],
    [1.234e-7, ['1.234e-7', '1.234E−7']],
    [1e21, ['1e+21', '1e21']]
  ])('%d is read in each of its spellings', (value, texts) => {
    for (const text of texts) expect(number(text, locale), text).toBe(value);
  });

  test.each([
    ...['12abc', '0x10', 'Infinity', 'NaN', '-', '.', '1e', 'e5', '--1', '1-', '1_000', '5%', '$5', '(5)'],
    ...['10²', '½', '①', '十', '〜5', '\u200b'],
    ...['1,2,3', '1 2', "1'5", '1..2', '1,234,56', '1.23,4', '1,234 567', '0,123,456', '1.234.5', '1.5 000']
  ])('%j is not a number', (text) => {
    expect(number(text, locale)).toBe('must be a number');
    expect(integer(text, locale)).toBe('must be a whole number');
    expect(bigint(text, locale)).toBe('must be a whole number');
  });
});

test.each([
  ['1,234', undefined, 1234],
  ['1,234', 'en-US', 1234],
  ['1,234', 'de-DE', 1.234],
  ['1.234', 'en-US', 1.234],
  ['1.234', 'ar-EG', 1.234],
  ['1,234', 'zz', 1234],
  ['1.234', 'de-DE', 'is ambiguous: write 1234 or 1,234'],
  ['-12.500', 'fr-FR', 'is ambiguous: write -12500 or -12,500'],
  ['1,234', 'de-CH', 'is ambiguous: write 1234 or 1.234']
])('the mark in %j, which may group or not, is settled by the locale %s', (text, locale, result) => {
  expect(number(text, locale)).toBe(result);
});

test('an ambiguous whole number names its cause, over any message in the schema', () => {
  expect(integer('1.000', 'de-DE')).toBe('is ambiguous: write 1000 or 1,000');
  expect(readBigInt('1.000', 'de-DE')).toMatchObject({ specific: true });
});

test.each(['1.5', '1.0000000000000000001', '1e-1', '1e-999'])('%j is not a whole number', (text) => {
  expect([integer(text), bigint(text)]).toEqual(['must be a whole number', 'must be a whole number']);
});

test('digits that a number would lose are refused, and kept by a bigint', () => {
  expect(number('9007199254740993')).toBe('has too many digits');
  expect(integer('-9007199254740993')).toBe('has too many digits');
  expect(bigint('9,007,199,254,740,993')).toBe(9007199254740993n);
  expect(number('9007199254740992')).toBe(2 ** 53);
  expect(number('18446744073709551616')).toBe(2 ** 64);
});

test('overflow and underflow are refused', () => {
  for (const text of ['1e999', '-1e999', '1e-999', `1e${'9'.repeat(400)}`]) {
    expect(number(text)).toBe('has too many digits');
  }
  expect(bigint('1e999999999')).toBe('has too many digits');
});

test('a megabyte of digits is refused, and a megabyte of padding is trimmed', () => {
  expect(number('1'.repeat(1e6))).toBe('must be a number');
  expect(bigint('1'.repeat(1e6))).toBe('must be a whole number');
  expect(number(`${' '.repeat(1e6)}7`)).toBe(7);
});

test('every numbering system is read', () => {
  for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
    const text = new Intl.NumberFormat('en', { numberingSystem }).format(-1234567890.5);
    expect(number(text), numberingSystem).toBe(-1234567890.5);
  }
});

describe.each([...locales, 'fa-IR'])('round trips in %s', (locale) => {
  const { format } = new Intl.NumberFormat(locale, { maximumSignificantDigits: 21 });
  const values = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.tuple(fc.integer({ min: -2e6, max: 2e6 }), fc.nat(4)).map(([digits, places]) => digits / 10 ** places)
  );

  test('what Intl or String writes reads back, unless its only mark could be grouping', () => {
    const readsBack = (value) => {
      for (const text of [format(value), String(value)]) {
        const result = number(text, locale);
        if (/ambiguous/.test(result)) expect(text).toMatch(/^\D*[1-9]\d{0,2}\.\d{3}$/);
        else expect(result, text).toBe(value + 0);
      }
    };
    fc.assert(fc.property(values, readsBack), { seed });
  });

  test('a bigint reads back exactly', () => {
    const readsBack = (value) => void expect(bigint(format(-value), locale)).toBe(-value);
    fc.assert(fc.property(fc.bigInt(10n ** 6n, 10n ** 21n), readsBack), { seed, numRuns: 20 });
  });
});
