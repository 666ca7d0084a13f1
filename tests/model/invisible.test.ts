import { expect, test } from 'vitest';
import { isBlank, trimInvisible, withoutLayoutMarks } from '../../src/lib/model/text/invisible.js';

const INVISIBLE = [
  ...' \t\n\0\u0085\u00a0\u00ad\u061c\u200b\u200d\u200e\u202c\u2060\u2069\u2800\u3164\ufeff'
];

test.each(['', ...INVISIBLE, INVISIBLE.join(''), '\ufe0f', '\u{e0020}'])('%j is blank', (text) => {
  expect([isBlank(text), trimInvisible(text)]).toEqual([true, '']);
});

test.each(['0', '.', ' a', '\u200bé', '👍', '\u0600'])('%j is not blank', (text) => {
  expect(isBlank(text)).toBe(false);
});

test.each(INVISIBLE)('%j is trimmed from both ends, and kept inside', (character) => {
  expect(trimInvisible(`${character} a${character}b ${character}`)).toBe(`a${character}b`);
});

test.each([
  '❤\ufe0f',
  '👩\u200d💻',
  '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}',
  'می\u200cروم'
])('an address that ends in %s keeps its spelling', (end) => {
  const url = `https://example.com/${end}`;
  expect(withoutLayoutMarks(trimInvisible(`\u202a${url}\u200e`))).toBe(url);
});

test('marks of layout are taken out of an address', () => {
  expect(withoutLayoutMarks('ann@\u200bexam\u00adple\u200e.com')).toBe('ann@example.com');
});

test('a megabyte of padding is trimmed', () => {
  const padding = '\u200b '.repeat(25e4);
  expect(trimInvisible(`${padding}a${padding}`)).toBe('a');
});
