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
  ['2026-03-04 9:30-10:30', 'must be a date and time'],
  ['2026-03-04 09:30 CST', 'must be a date and time'],
  ['2026-03-04T09:30+25:00', 'must be a date and time'],
  ['2026-03-04T09:30:00.123456Z', 'has too many digits'],
  ['3/4/26 9:30', 'must have a four-digit year'],
  ['03/04/2026 9:30', 'has an ambiguous day and month: write it as year-month-day']
])('%j %s', (text, message) => {
  expect(moment(text)).toBe(message);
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
