import { builtIn } from '../messages.js';
import { readDay } from './day.js';
import type { Conventions } from './conventions.js';
import { Miscast } from './miscast.js';
import { readTime } from './time.js';
import { fold } from './words.js';
import { instantsAt, readOffset } from './zone.js';

const ISO_STRING = /^(?:\d{4}|[+-]\d{6})-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const ISO_WALL_CLOCK = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?)$/;
const DAY_AND_YEAR = /\d\D+\d/;
/** Names such as `CST` are not read: several zones share each. */
const ZONE = /(?:(?<![a-z])(?:z|utc|gmt)|(?:utc|gmt)?[+-](?:[01]?\d|2[0-3])(?::?[0-5]\d)?)$/;
/** `9:30-10:30` looks like a time and its offset. */
const TIME_RANGE = / (\d\d?)[:.]\d\d-(\d\d?)(?::\d\d)?$/;
/** Where a day may end and its time begin, or the reverse: at a space, a comma or the end of a word. */
const SEAM = /[,:]? |,|(?<=[\p{L}\p{M}])(?=\d)|(?<=\p{Script=Han})/gu;
/** Each seam costs two readings, and no locale writes more than this. */
const MAX_SEAMS = 20;

const notWallClock = new Miscast(builtIn.dateTime);

/**
 * Reads an instant. A day alone is midnight UTC in every zone, so that a calendar day never moves. A time without
 * an offset is read in `timeZone`.
 */
export function readInstant(text: string, { locale, timeZone = 'UTC' }: Conventions): Date | Miscast {
  if (ISO_STRING.test(text)) {
    // Date rolls 30 February over into March, and then writes another text.
    const date = new Date(text);
    if (date.toJSON() === text) return date;
  }

  const day = ISO_WALL_CLOCK.test(text) ? notWallClock : readDay(text, locale);
  if (typeof day === 'string') return new Date(`${day}T00:00Z`);

  const wallClock = readWallClock(text, locale);
  if (typeof wallClock === 'string') return inZone(wallClock, timeZone);

  const instant = readWithOffset(fold(text), locale);
  if (instant instanceof Date) return instant;
  // Someone who typed no time is not asked for one.
  const general = /\d:\d/.test(text) ? notWallClock : day;
  return [day, wallClock, instant].find((miscast) => miscast.specific) ?? general;
}

/** Reads a day and a time with no zone, as `YYYY-MM-DDTHH:MM` with seconds and milliseconds when not zero. */
export function readWallClock(text: string, locale: string | undefined): string | Miscast {
  let reading: string | undefined;
  let miscast = notWallClock;

  for (const [dayText, timeText] of splits(text)) {
    if (!DAY_AND_YEAR.test(dayText)) continue;

    const time = readTime(timeText, locale);
    if (time instanceof Miscast && !time.specific) continue;

    const day = readDay(dayText, locale);
    if (day instanceof Miscast) {
      if (day.specific) miscast = day;
    } else if (time instanceof Miscast) {
      miscast = time;
    } else {
      if (reading && reading !== `${day}T${time}`) return notWallClock;
      reading = `${day}T${time}`;
    }
  }
  return reading ?? miscast;
}

/** Every way to cut a text into a day and a time. Some locales put the time first. */
function splits(text: string): [day: string, time: string][] {
  const iso = ISO_WALL_CLOCK.exec(text);
  if (iso) return [[iso[1], iso[2]]];

  const folded = fold(text).replace(/(?<=\d)t(?=\d)/, ' ');
  const seams = [...folded.matchAll(SEAM)];
  if (seams.length > MAX_SEAMS) return [];
  return seams.flatMap((seam): [string, string][] => {
    const before = folded.slice(0, seam.index);
    const after = folded.slice(seam.index + seam[0].length);
    return [
      [before, after],
      [after, before]
    ];
  });
}

function readWithOffset(folded: string, locale: string | undefined): Date | Miscast {
  const zone = ZONE.exec(folded);
  const range = TIME_RANGE.exec(folded);
  if (!zone || (range && Number(range[2]) >= Number(range[1]))) return notWallClock;
  const wallClock = readWallClock(folded.slice(0, zone.index), locale);
  return wallClock instanceof Miscast
    ? wallClock
    : new Date(Date.parse(`${wallClock}Z`) - readOffset(zone[0]));
}

function inZone(wallClock: string, zone: string): Date | Miscast {
  const asUtc = Date.parse(`${wallClock}Z`);
  const instants = zone === 'UTC' ? [asUtc] : instantsAt(asUtc, zone);
  if (instants.length === 1) return new Date(instants[0]);
  const message = instants.length === 0 ? builtIn.skippedTime : builtIn.repeatedTime;
  return new Miscast({ ...message, values: { zone } }, true);
}
