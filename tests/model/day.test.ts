import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDay } from '../../src/lib/model/text/day.js';
import { locales } from './locales.js';
import { shown } from './reading.js';

const day = (text, locale?) => shown(readDay(text, locale));
const AMBIGUOUS = 'has an ambiguous day and month: write it as year-month-day';

test.each([
  [
    undefined,
    ['2026-03-04', ' 2026/3/4 ', '２０２６－０３－０４', '2026.03.04', '4 March 2026', 'Mar 4, 2026']
  ],
  [
    'en-US',
    ['03/04/2026', '3-4-2026', '2026/3/4', 'Wed, March 4th, 2026', 'the 4th of MARCH 2026', '04-Mar-2026']
  ],
  ['en-GB', ['04/03/2026', '2026-03-04', '4Mar2026', 'Mar. 4 2026']],
  ['de-DE', ['04.03.2026', '4. März 2026', '4. marz 2026', 'Mittwoch, 4. 3. 2026', '4 March 2026']],
  ['es-ES', ['4 de marzo de 2026', '4 mar 2026', 'mié, 4 mar 2026']],
  ['ru-RU', ['4 марта 2026 г.', '4 март 2026', '4-го МАРТА 2026']],
  ['ja-JP', ['2026年3月4日', '２０２６年０３月０４日', '2026/3/4(水)', '二〇二六年三月四日']],
  ['ko-KR', ['2026. 3. 4.', '2026년 3월 4일']],
  ['ar-EG', ['٤\u200f/٣\u200f/٢٠٢٦', '4 مارس 2026']],
  ['th-TH', ['4/3/2569', '4 มี.ค. 2569', '4/3/2026', '2026-03-04']],
  ['fa-IR', ['2026-03-04', '۲۰۲۶/۳/۴', '۴ مارس ۲۰۲۶']]
])('4 March 2026 is read as people write it in %s', (locale, texts) => {
  for (const text of texts) expect(day(text, locale), text).toBe('2026-03-04');
});

test.each([
  ['03/04/2026', 'en-GB', '2026-04-03'],
  ['Sept 1st 2026', 'en-US', '2026-09-01'],
  ['1er aout 2026', 'fr-FR', '2026-08-01'],
  ['mar. 7 avr. 2026', 'fr-FR', '2026-04-07'],
  ['4. Januar 2026', 'de-AT', '2026-01-04'],
  ['1º/3/2026', 'pt-BR', '2026-03-01'],
  ['1 MAYIS 2026', 'tr-TR', '2026-05-01'],
  ['4 listopada 2026', 'pl-PL', '2026-11-04'],
  ['4. listopada 2026.', 'hr-HR', '2026-10-04'],
  ['2024-02-29', undefined, '2024-02-29'],
  ['29/2/2567', 'th-TH', '2024-02-29'],
  ['0099-01-01', undefined, '0099-01-01'],
  ['9999-12-31', 'th-TH', '9999-12-31']
])('%j in %s is %s', (text, locale, result) => {
  expect(day(text, locale)).toBe(result);
});

test.each([
  ['en-US', ['6/8/2027 0:00', '6/8/2027 12:00:00 AM', 'June 8, 2027 at 12 am', 'on June 8, 2027']],
  [
    undefined,
    ['2027-06-08 00:00:00', '2027-06-08T00:00', '2027-06-08T00:00:00.000Z', '2027-06-08 00:00:00+00:00']
  ],
  ['de-DE', ['08.06.2027 00:00', 'Dienstag, den 8. Juni 2027', 'am 8.6.2027']],
  ['pl-PL', ['08.06.2027 r.', '08.06.2027r.', 'dnia 8 czerwca 2027 roku']],
  ['fr-FR', ['le 8 juin 2027', 'Le mardi 8 juin 2027', 'le 08/06/2027']],
  ['es-ES', ['el 8 de junio del 2027']],
  ['it-IT', ['l’8 giugno 2027', 'il 8/6/2027']],
  ['sv-SE', ['den 8 juni 2027']],
  ['ru-RU', ['8 июня 2027 года', '08.06.2027г.']],
  ['hr-HR', ['8. lipnja 2027. godine']],
  ['hu-HU', ['2027. június 8-án']],
  ['zh-CN', ['2027年6月8号']],
  ['vi-VN', ['ngày 8 tháng 6 năm 2027', 'ngày 08 tháng 06 năm 2027']],
  ['ar-SA', ['2027/06/08م', '8 يونيو 2027 م', '2027-06-08']]
])('8 June 2027 is read with the words and the midnight that go with it in %s', (locale, texts) => {
  for (const text of texts) expect(day(text, locale), text).toBe('2027-06-08');
});

test.each([
  '6/8/2027 0:01',
  '6/8/2027 12:00',
  '6/8/2027 12:00 PM',
  '6/8/2027 0:00-1:00',
  '6/8/2027 0',
  'le 8 June 2027'
])('no part of %j is dropped to make it a day', (text) => {
  expect(day(text, 'en-US')).toBe('must be a date');
});

test('a day with a midnight gets the message that it would get alone', () => {
  expect(day('6/8/2027 0:00')).toBe(AMBIGUOUS);
  expect(day('6/8/27 0:00', 'en-US')).toBe('must have a four-digit year');
});

test.each([
  ['1448/02/10', ['ar-SA', 'ar', 'ar-EG', 'en-SA', 'ur-PK', 'ms-MY', 'fa-IR', 'fa-IR-u-ca-gregory']],
  ['١٠/٢/١٤٤٨', ['ar-SA']],
  ['1448-02-10', ['ar-SA']],
  ['8/6/2570', ['lo-LA', 'km-KH', 'en-TH', 'th-TH-u-ca-gregory']],
  ['3.10.5787', ['he-IL']],
  ['4360. 6. 8.', ['ko-KR']]
])('%j is not taken for Gregorian where another calendar is in use', (text, tags) => {
  for (const locale of tags)
    expect(day(text, locale), locale).toBe('must be a date in the Gregorian calendar');
});

test('an early year is Gregorian where no other calendar is in use', () => {
  expect(day('1448/02/10', 'de-DE')).toBe('1448-02-10');
});

test.each([undefined, 'ja-JP', 'mt-MT', 'zz'])(
  '%s gives no order of day and month, so none is guessed',
  (locale) => {
    expect(day('03/04/2026', locale)).toBe(AMBIGUOUS);
    expect(day('13/04/2026', locale)).toBe('2026-04-13');
    expect(day('04/13/2026', locale)).toBe('2026-04-13');
    expect(day('4.4.2026', locale)).toBe('2026-04-04');
  }
);

test("a day that does not exist in the locale's order is not tried in the other", () => {
  expect(day('13/04/2026', 'en-US')).toBe('must be a date');
  expect(day('04/13/2026', 'en-GB')).toBe('must be a date');
});

test.each(['3/4/26', '26-03-04', '4 March 26'])('%j needs its century', (text) => {
  expect(day(text, 'en-US')).toBe('must have a four-digit year');
});

test.each([
  ...['2026-02-30', '1900-02-29', '2026-13-04', '2026-00-10', '2026-04-31', '0000-01-01', '-2026-03-04'],
  ...['2026', 'March 2026', '4 March', '3/4', '3/4/202', '3/4/20266', '2026-003-04', '2026-03-04T09:30'],
  ...[
    'tomorrow',
    '4th 3 2026',
    '4 March 2026 BC',
    'before 4 March 2026',
    '4 March April 2026',
    '4-5 March 2026',
    '4 März 2026'
  ]
])('%j is not a day', (text) => {
  expect(day(text, 'en-US')).toBe('must be a date');
});

test('an English abbreviation that could be another local month is refused', () => {
  expect(day('4 mar 2026', 'fi-FI')).toBe('must be a date');
});

test('a megabyte of text is refused', () => {
  expect(day('1 '.repeat(5e5))).toBe('must be a date');
});

test('a year of the local calendar in the form that date controls post is refused', () => {
  expect(day('2569-03-04', 'th-TH')).toBe('must be a date');
  expect(day('1404-12-13', 'fa-IR')).toBe('must be a date');
});

const days = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
const styles = [
  { year: 'numeric', month: 'numeric', day: 'numeric' },
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
  { year: 'numeric', month: 'long', day: 'numeric' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { dateStyle: 'full' }
];

test.each(locales)('a day that Intl writes in %s reads back', (locale) => {
  for (const style of styles) {
    const { format } = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    const readsBack = (date) => {
      expect(day(format(date), locale), format(date)).toBe(date.toISOString().slice(0, 10));
    };
    fc.assert(fc.property(days, readsBack), { seed: 1, numRuns: 60 });
  }
});

test.each(['fa-IR', 'ps-AF', 'ar-SA-u-ca-islamic', 'he-u-ca-hebrew', 'am-u-ca-ethiopic', 'hi-u-ca-indian'])(
  'a day in the calendar of %s is refused, never taken for a Gregorian one',
  (locale) => {
    for (const style of styles) {
      const { format } = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
      const isRefused = (date) => void expect(day(format(date), locale), format(date)).toMatch(/^must/);
      fc.assert(fc.property(days, isRefused), { seed: 1, numRuns: 30 });
    }
  }
);

test.each(['ky-KG', 'ug-CN'])(
  'in %s, which writes year, day, month, that order is never misread',
  (locale) => {
    const { format } = new Intl.DateTimeFormat(locale, {
      year: 'numeric',
      month: 'numeric',
      day: 'numeric',
      timeZone: 'UTC'
    });
    expect(day(format(Date.UTC(2026, 2, 4)).replaceAll('-0', '-'), locale)).toBe(AMBIGUOUS);
    expect(day('2026-25-3', locale)).toBe('2026-03-25');
    expect(day('2026/3/25', locale)).toBe('2026-03-25');
    expect(day('2026-03-04', locale), 'a date control').toBe('2026-03-04');
  }
);
