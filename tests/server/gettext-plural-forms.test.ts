import { expect, test } from 'vitest';
import { compilePluralRule } from '../../src/lib/server/gettext/plural-forms.js';

test.each([
  ['ja', '0', ['other']],
  ['de', '(n != 1)', ['one', 'other']],
  ['fr', 'n>1', ['one', 'other']],
  ['cs', '(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2', ['one', 'few', 'other']],
  [
    'ru',
    'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2',
    ['one', 'few', 'many']
  ],
  [
    'ar',
    'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5',
    ['zero', 'one', 'two', 'few', 'many', 'other']
  ]
])('the usual rule for %s agrees with Intl', (locale, expression, categories) => {
  const rule = compilePluralRule(expression);
  const rules = new Intl.PluralRules(locale);
  for (let count = 0; count < 250; count++) expect(categories[rule(count)]).toBe(rules.select(count));
});

test.each([
  ['n / 2', 3],
  ['n - 2 - 1', 4],
  ['1 + n * 2', 15],
  ['!n + 1', 1],
  ['n || 0 && 0', 1],
  ['n > 1 ? n > 9 ? 1 : 2 : 3', 2]
])('%s follows C when n is 7', (expression, value) => {
  expect(compilePluralRule(expression)(7)).toBe(value);
});

test.each(['', 'n >', '(n', 'n)', 'n ? 1', 'n = 1', 'n n', 'm', 'n.constructor', 'process.exit()'])(
  '%j is refused',
  (expression) => {
    expect(() => compilePluralRule(expression)).toThrow(`the Plural-Forms expression "${expression}"`);
  }
);
