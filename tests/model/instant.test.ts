import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readInstant, readWallClock } from '../../src/lib/model/text/instant.js';
import { locales } from './locales.js';
import { shown } from './reading.js';

const moment = (text, conventions = {}) => shown(readInstant(text, conventions));
const wallClock = (text, locale?) => shown(readWallClock(text, locale));
const seed = 1;

afterEach(() => vi.unstubAllEnvs());

describe.each(['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'])('on a server in %s', (serverZone) => {
  test.each([
    ['2026-03-04', { timeZone: 'Asia/Tokyo' }, '2026-03-04T00:00Z'],
    ['4. März 2026', { locale: 'de-DE', timeZone: 'America/Lima' }, '2026-03-04T00:00Z'],
    ['2026-03-04T09:30', {}, '2026-03-04T09:30Z'],
    ['2026-03-08T02:30', {}, '2026-03-08T02:30Z'],
    ['2026-03-04T09:30', { timeZone: 'Europe/Berlin' }, '2026-03-04T08:30Z'],
    ['2026-07-04 09:30:15.5', { timeZone: 'Europe/Berlin' }, '2026-07-04T07:30:15.500Z'],
    ['1880-01-01T12:00', { timeZone: 'Europe/Berlin' }, '1880-01-01T11:06:32Z'],
    ['Mar 4, 2026 at 9:30 PM', { timeZone: 'Asia/Kathmandu' }, '2026-03-04T15:45Z'],
    ['9pm 4 March 2026', {}, '2026-03-04T21:00Z'],
    ['04.03.2026, 9.30 Uhr', { locale: 'de-DE' }, '2026-03-04T09:30Z'],
    ['2026年3月4日9時30分', { locale: 'ja-JP' }, '2026-03-04T09:30Z'],
    ['2026-03-04T09:30Z', { timeZone: 'Asia/Tokyo' }, '2026-03-04T09:30Z'],
    ['2026-03-04T09:30:00+05:30', { timeZone: 'Asia/Tokyo' }, '2026-03-04T04:00Z'],
    ['2026-03-04 09:30 −0800', {}, '2026-03-04T17:30Z'],
    ['2026-03-04 09:30-05:00', {}, '2026-03-04T14:30Z'],
    ['2026-03-04T09:30-10:00', {}, '2026-03-04T19:30Z'],
    ['2026-03-04 09:30 GMT+530', {}, '2026-03-04T04:00Z'],
    ['March 4, 2026 9:30 PM GMT+1', {}, '2026-03-04T20:30Z'],
    ['Wed, 04 Mar 2026 09:30:00 GMT', { timeZone: 'Asia/Tokyo' }, '2026-03-04T09:30Z']
  ])('%j with %j is %s', (text, conventions, instant) => {
    vi.stubEnv('TZ', serverZone);
    expect(moment(text, conventions)).toEqual(new Date(instant));
  });
});

test.each([
  ['2026-03-29T02:30', 'Europe/Berlin'],
  ['2026-10-04T02:15', 'Australia/Lord_Howe'],
  ['2011-12-30T12:00', 'Pacific/Apia']
])('%s is skipped in %s', (text, timeZone) => {
  expect(moment(text, { timeZone })).toBe(`does not exist in ${timeZone}, because the clocks go forward`);
});

test('a time that the clocks repeat needs its offset', () => {
  const timeZone = 'Europe/Berlin';
  expect(moment('2026-10-25T02:30', { timeZone })).toBe(
    'happens twice in Europe/Berlin, because the clocks go back'
  );
  expect(moment('2026-10-25T02:30+01:00', { timeZone })).toEqual(new Date('2026-10-25T01:30Z'));
});

test.each([
  ['2026-02-30', 'must be a date'],
  ['soon', 'must be a date'],
  ['1772616600000', 'must be a date'],
  ['2026-02-30T09:30:00.000Z', 'must be a date and time'],
  ['2026-03-04T24:00', 'must be a date and time'],
  ['2026-03-04-05:00', 'must be a date and time'],
  ['2026-03-04 -05:00', 'must be a date and time'],
  ['2026-03-04 09:30 CST', 'must be a date and time'],
  ['2026-03-04T09:30+25:00', 'must be a date and time'],
  ['2026-03-04T09:30:00.123456Z', 'has too many digits'],
  ['3/4/26 9:30', 'must have a four-digit year'],
  ['03/04/2026 9:30', 'has an ambiguous day and month: write it as year-month-day']
])('%j %s', (text, message) => {
  expect(moment(text)).toBe(message);
});

test.each([
  ...[
    '8 June 2027 11:00-1:00',
    '8 June 2027 11:00–1:00',
    '8 June 2027 11:00-01:00',
    '8 June 2027 11:00 -1:00'
  ],
  ...['8 June 2027 11am-1', '8 June 2027 11:00 am-1:00', '8 June 2027 22:00-02', '8 June 2027 11:00-0100'],
  ...[
    '8 June 2027 11:00 - 1:00',
    '8 June 2027 11am-1pm',
    '8 June 2027 11:00 to 13:00',
    '8 June 2027 11:00〜13:00'
  ],
  ...['2026-03-04 9:30-10:30', '2027-06-08 11:00-01:00', '2027-06-08 22:00-02:00', '2027-06-08 09:00-12:00'],
  ...['2027-06-08T11:00-1:00', '2027-06-08T11:00-13:00', '2027-06-08 9:00-5:00', '2027-06-08 11:00-130']
])('%j is a range, not a time with an offset', (text) => {
  expect(moment(text)).toBe('must be a date and time, not a range (write a time zone like UTC-5)');
});

test.each([
  ['8 June 2027 11:00 UTC-1', '12:00'],
  ['8 June 2027 11:00 GMT-1:00', '12:00'],
  ['8 June 2027 11:00+1:00', '10:00'],
  ['8 June 2027 11:00 -0100', '12:00'],
  ['8 June 2027 9:30 AM -05:00', '14:30'],
  ['Tue, 08 Jun 2027 11:00:00 -0100', '12:00'],
  ['2027-06-08T11:00-01:00', '12:00'],
  ['2027-06-08 09:00:00-10', '19:00']
])('%j has an offset', (text, time) => {
  expect(moment(text)).toEqual(new Date(`2027-06-08T${time}Z`));
});

test.each([
  ['6/8/2027 0:00', 'en-US', '2027-06-07T22:00Z'],
  ['le 8 juin 2027 à 16h15', 'fr-FR', '2027-06-08T14:15Z'],
  ['08.06.2027 r., godz. 16:15', 'pl-PL', '2027-06-08T14:15Z'],
  ['am 8. Juni 2027 um 16:15 Uhr', 'de-DE', '2027-06-08T14:15Z'],
  ['2027年6月8号下午4点15分', 'zh-CN', '2027-06-08T14:15Z']
])('%j in %s is a time on the clocks of the zone', (text, locale, instant) => {
  expect(moment(text, { locale, timeZone: 'Europe/Berlin' })).toEqual(new Date(instant));
});

test('a year of another calendar is named as the cause', () => {
  for (const text of ['1448/02/10', '1448/02/10 9:30', '1448-02-10T09:30']) {
    expect(moment(text, { locale: 'ar-SA' }), text).toBe('must be a date in the Gregorian calendar');
  }
});

test('a megabyte of text is refused', () => {
  expect(moment('1 '.repeat(5e5))).toBe('must be a date');
});

test('a wall-clock time has a day and a time, and no zone', () => {
  expect(wallClock('2026-03-04 09:30:00')).toBe('2026-03-04T09:30');
  expect(wallClock('4/3/2026 9:30:15 pm', 'en-GB')).toBe('2026-03-04T21:30:15');
  for (const text of ['2026-03-04', '09:30', '2026-03-04T09:30Z', '2026-03-04T09:30+01:00']) {
    expect(wallClock(text), text).toBe('must be a date and time');
  }
});

test('any Date reads back exactly from its ISO string', () => {
  const readsBack = (date) => {
    expect(moment(date.toISOString(), { locale: 'th-TH', timeZone: 'Asia/Bangkok' })).toEqual(date);
  };
  fc.assert(fc.property(fc.date({ noInvalidDate: true }), readsBack), { seed });
});

const minutes = fc.nat(60 * 24 * 365 * 70).map((count) => new Date(count * 60_000));

test.each(['America/New_York', 'America/St_Johns', 'Europe/Dublin', 'Africa/Casablanca', 'Pacific/Chatham'])(
  'what the clocks show in %s reads back as the same instant',
  (timeZone) => {
    const { format } = new Intl.DateTimeFormat('en-US', {
      dateStyle: 'medium',
      timeStyle: 'medium',
      timeZone
    });
    const readsBack = (date) => void expect(moment(format(date), { timeZone })).toEqual(date);
    fc.assert(fc.property(minutes, readsBack), { seed });
  }
);

const styles = [
  {
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric'
  },
  { dateStyle: 'medium', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'short' },
  { dateStyle: 'full', timeStyle: 'medium' }
];

test.each(locales)('a day and time that Intl writes in %s read back', (locale) => {
  for (const style of styles) {
    const { format } = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    const readsBack = (date) => void expect(moment(format(date), { locale }), format(date)).toEqual(date);
    fc.assert(fc.property(minutes, readsBack), { seed, numRuns: 25 });
  }
});
