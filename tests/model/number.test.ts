import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PROGRAM_LOCALE } from '../../src/lib/model/text/conventions.js';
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
    ...['12abc', '0x10', 'Infinity', 'NaN', '-', '.', '1e', 'e5', '--1', '1-', '1_000', '(5)'],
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
  ['1.234', 'de-DE', 'is ambiguous: write 1234 or 1,234'],
  ['-12.500', 'fr-FR', 'is ambiguous: write -12500 or -12,500'],
  ['1,234', 'de-CH', 'is ambiguous: write 1234 or 1.234']
])('the mark in %j, which may group or not, is settled by the locale %s', (text, locale, result) => {
  expect(number(text, locale)).toBe(result);
});

test('an ambiguous whole number names its cause, over any message in the schema', () => {
  expect(integer('1,000', 'de-DE')).toBe('is ambiguous: write 1000 or 1');
  expect(readBigInt('1,000', 'de-DE')).toMatchObject({ specific: true });
});

test.each([
  ['2.000', undefined, 'is ambiguous: write 2000 or 2'],
  ['2.000', 'en-US', 'is ambiguous: write 2000 or 2'],
  ['-120.000', 'ja-JP', 'is ambiguous: write -120000 or -120'],
  ['2,000', 'de-DE', 'is ambiguous: write 2000 or 2'],
  ['2,000', 'fr-FR', 'is ambiguous: write 2000 or 2'],
  ['2.000', 'fr-FR', 'is ambiguous: write 2000 or 2'],
  ['2.500', 'en-US', 'must be a whole number'],
  ['2,500', 'de-DE', 'must be a whole number'],
  ['2,000', 'en-US', 2000],
  ['2.500', 'de-DE', 2500],
  ['1.000', 'de-DE', 1000],
  ['12.345', 'pt-BR', 12345],
  ['2.00', 'en-US', 2],
  ['1,002.000', 'en-US', 1002],
  ['2.000', PROGRAM_LOCALE, 2]
])('%j in %s, where a whole number is wanted, gives %j', (text, locale, result) => {
  expect(integer(text, locale)).toBe(result);
  expect(bigint(text, locale)).toBe(typeof result === 'number' ? BigInt(result) : result);
});

test('three zeros are a fraction where one is allowed', () => {
  expect([number('2.000', 'en-US'), number('2,000', 'de-DE')]).toEqual([2, 2]);
});

test.each([
  ['1,234', 'is ambiguous: write 1234 or 1,2340'],
  ['1.234', 'is ambiguous: write 1234 or 1.2340'],
  ['2.500', 'is ambiguous: write 2500 or 2.5'],
  ['1,5', 1.5],
  ['1.234,5', 1234.5]
])('%j is not taken for English in a locale that Intl lacks', (text, result) => {
  expect(number(text, 'zz')).toBe(result);
});

test('both spellings that a message offers can be read', () => {
  for (const locale of [...locales, 'zz']) {
    for (const text of ['2.000', '2,000', '2.500', '2,500', '1.234', '1,234']) {
      for (const read of [number, integer]) {
        const offered = /write (.*) or (.*)/.exec(read(text, locale))?.slice(1) ?? [];
        for (const spelling of offered) expect(number(spelling, locale), locale).toBeTypeOf('number');
      }
    }
  }
});

test.each([
  [49, ['49,-', '49,–', '49,--', '49, -', '49.–', '49,=', '49:-', '49/-']],
  [1234, ['1.234,-', '1’234.–', '1 234:-']],
  [-49, ['-49,-']]
])('%d is read with a dash for its cents', (value, texts) => {
  for (const text of texts)
    expect([number(text, 'de-DE'), integer(text, 'sv')], text).toEqual([value, value]);
});

test.each([
  ['the € sign', ['49,90 €', '€49.90', '€ 49,-', '49,- €', '1.234\u00a0€']],
  ['the % sign', ['5%', '15 %', '%15', '１５％', '-1,5%']],
  ['the $ sign', ['$5', '-$5', '$-5', '$1,234.50', '$.50']],
  ['the R$ sign', ['R$ 49,90']],
  ['the ₹ sign', ['₹1,00,000']],
  ['the °C sign', ['21 °C']],
  ['the unit CHF', ['CHF 49.–', '49 CHF']],
  ['the unit Fr.', ['Fr. 49.90']],
  ['the unit zł', ['49,90 zł']],
  ['the unit 円', ['500円']],
  ['the unit kg', ['3kg', '2,5 kg']],
  ['the unit m²', ['80 m²']]
])('a message says to leave out %s', (what, texts) => {
  for (const text of texts) {
    for (const read of [number, integer, bigint]) {
      expect(read(text, 'de-DE'), text).toBe(`must be a number: leave out ${what}`);
    }
    expect(readNumber(text, 'de-DE', false)).toMatchObject({ specific: true });
  }
});

test.each(['5k', '5M', '5万', '2 million', '$5k', '49€90', '5-10%', '€', '1,2,3 €', ',-', '49,5-'])(
  'nothing is to be left out of %j, which would not be the same number without it',
  (text) => {
    expect(number(text)).toBe('must be a number');
  }
);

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
