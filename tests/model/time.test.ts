import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTime } from '../../src/lib/model/text/time.js';
import { locales } from './locales.js';
import { shown } from './reading.js';

const time = (text, locale?) => shown(readTime(text, locale));

test.each([
  ['09:30', undefined, ['09:30', '9:30', ' 09:30:00 ', '09:30:00.000', '9.30', '9h30', '９：３０', '٩:٣٠']],
  ['09:30', 'en-US', ['9:30 AM', '9:30am', '9:30\u202fAM', '9.30\u00a0a.m.', '9:30 in the morning']],
  ['21:30', 'en-US', ['9:30 PM', '21:30 pm', '9:30 P.M.']],
  ['00:00', 'en-US', ['12 AM', '12:00 am', '0:00']],
  ['12:00', 'en-US', ['12pm', '12 noon']],
  ['21:30', 'de-DE', ['21:30 Uhr', '21.30h', '21 Uhr 30', '9:30 pm']],
  ['09:00', 'fr-FR', ['9h', '9 h 00']],
  ['21:30', 'es-MX', ['9:30 p. m.', '9:30pm']],
  ['21:05', 'ja-JP', ['午後9:05', '21時5分', '午後9時05分']],
  ['21:30', 'zh-TW', ['晚上9:30', '下午9:30']],
  ['16:15', 'zh-CN', ['下午4点15分', '下午4点15', '16时15分', '下午４点１５分']],
  ['16:30', 'zh-TW', ['下午4點半', '下午四點半']],
  ['20:00', 'zh-CN', ['晚上8点', '晚上8点钟', '20点整']],
  ['16:30', 'ja-JP', ['午後4時半']],
  ['16:30', 'ko-KR', ['오후 4시 반', '오후 4시 30분']],
  ['16:15', 'nl-NL', ['16u15', '16.15 uur']],
  ['16:15', 'fr-FR', ['16 heures 15', '16h15min']],
  ['16:15', 'sv-SE', ['kl. 16.15']],
  ['16:15', 'pl-PL', ['godz. 16:15']],
  ['16:15', 'ru-RU', ['16 ч. 15 мин.']],
  ['16:15', 'es-AR', ['16:15 hs']],
  ['09:30:15', undefined, ['9:30:15', '09:30:15.0']],
  ['09:30:00.500', undefined, ['09:30:00.5', '09:30:00,500000']]
])('%s is read as people write it in %s', (result, locale, texts) => {
  for (const text of texts) expect(time(text, locale), text).toBe(result);
});

test.each([
  ...['9', '930', '9:5', '9.5', '9,30', '9 30', '1 2:30', '24:00', '9:60', '9:30:60', '-9:30', '9:30:'],
  ...['13:30 AM', '9:30 AM PM', '9 pm 30', '9:30 EST', '9:30Z', '9:30-10:30', 'soon', 'pm', '9U30']
])('%j is not a time', (text) => {
  expect(time(text, 'en-US')).toBe('must be a time');
});

test('minutes and seconds are not taken for hours and minutes', () => {
  expect(time('9分30秒', 'ja-JP')).toBe('must be a time');
  expect(time('9 min 30 s', 'fr-CA')).toBe('must be a time');
});

test.each(['4点一刻', '十二点', '差5分4点', '半', '4点15分半', '4点到5点'])(
  '%j is not misread in Chinese',
  (text) => {
    expect(time(text, 'zh-CN')).toBe('must be a time');
  }
);

test('a fraction finer than a millisecond is refused, not rounded', () => {
  expect(time('09:30:00.1234')).toBe('has too many digits');
});

test('a megabyte of text is refused', () => {
  expect(time('9:'.repeat(5e5))).toBe('must be a time');
});

const styles = [
  { timeStyle: 'medium' },
  { timeStyle: 'medium', hour12: true },
  { timeStyle: 'medium', hourCycle: 'h23' },
  { hour: 'numeric', minute: '2-digit', second: '2-digit', dayPeriod: 'long', hourCycle: 'h12' }
];

test.each([...locales, 'fa-IR'])('a time that Intl writes in %s reads back', (locale) => {
  for (const style of styles) {
    const { format } = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    const readsBack = (seconds) => {
      const date = new Date(seconds * 1000);
      expect(time(format(date), locale), format(date)).toBe(
        date.toISOString().slice(11, 19).replace(/:00$/, '')
      );
    };
    fc.assert(fc.property(fc.nat(86_399), readsBack), { seed: 1, numRuns: 60, examples: [[0], [43_200]] });
  }
});
