import { builtIn, DEFAULT_LOCALE } from '../messages.js';
import { Miscast } from './miscast.js';
import { timeWordsOf } from './time-words.js';
import { fold, keyOf } from './words.js';

/** A time without its words. */
interface Clock {
  readonly numbers: string;
  /** The hours that its day period allows. */
  readonly period?: ReadonlySet<number>;
}

const PLAIN_TIME = /^(?:[01]\d|2[0-3]):[0-5]\d$/;
/** Stands for a unit word. Folded text has no capitals, so it cannot have been typed. */
const UNIT = 'U';
/** Hours, minutes, seconds and their fraction. `9時5分` is clear, but `9:5` may be a slip for `9:50`. */
const CLOCK = /^U*(\d\d?)(?:[:.U](\d\d|(?<=U)\d(?=U))(?:[:.U](\d\d|(?<=U)\d(?=U))(?:[.,\u066b](\d+))?)?)?U*$/;
/** Half past, in Chinese, Japanese and Korean: `4点半`. */
const HALF_PAST = new RegExp(fold('(?<=点|點|时|時|시) ?(?:半|반)$'));

const notTime = new Miscast(builtIn.time);
const impreciseTime = new Miscast(builtIn.imprecise, true);

/** Reads a time of day as `HH:MM`, with seconds and milliseconds when they are not zero. */
export function readTime(text: string, locale: string | undefined): string | Miscast {
  if (PLAIN_TIME.test(text)) return text;

  const clock = removeWords(fold(text).replace(HALF_PAST, '30'), locale ?? DEFAULT_LOCALE);
  const match = clock && CLOCK.exec(clock.numbers);
  if (!match) return notTime;

  const [numbers, typedHour, minute = '0', second = '0', fraction = ''] = match;
  // A bare `9` may be unfinished, or mean the evening.
  if (numbers === typedHour && !clock.period) return notTime;

  const hour = clock.period ? hourIn(clock.period, Number(typedHour)) : Number(typedHour);
  if (hour === undefined || hour > 23 || Number(minute) > 59 || Number(second) > 59) return notTime;
  if (/[1-9]/.test(fraction.slice(3))) return impreciseTime;

  const time = [hour, minute, second].map((number) => String(number).padStart(2, '0')).join(':');
  return Number(fraction) ? `${time}.${fraction.slice(0, 3).padEnd(3, '0')}` : time.replace(/:00$/, '');
}

function removeWords(folded: string, locale: string): Clock | undefined {
  if (/^[\d:.,]*$/.test(folded)) return { numbers: folded };

  const { pattern, periods, units } = timeWordsOf(locale);
  const found: ReadonlySet<number>[] = [];
  const numbers = folded.replace(pattern, (word, index: number) => {
    const before = folded.slice(0, index).match(/\d+/g)?.length ?? 0;
    const last = !/\d/.test(folded.slice(index + word.length));
    const period = periods.get(keyOf(word));
    if (period && (before === 0 || last)) {
      found.push(period);
      return ' ';
    }
    // The word for hours also closes a whole time: `9:30 Uhr`.
    const places = units.get(keyOf(word));
    return places?.has(before) || (last && places?.has(1)) ? UNIT : word;
  });
  if (found.length > 1) return undefined;
  // A space between two digits stays, so that `1 2:30` is not half past twelve.
  return { numbers: numbers.replace(/(?<!\d) +| +(?![\d ])/g, ''), period: found[0] };
}

/** The one hour of a day period that a twelve-hour clock shows as `hour`. */
function hourIn(period: ReadonlySet<number>, hour: number): number | undefined {
  const readings = (hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12]).filter((one) => period.has(one));
  return readings.length === 1 ? readings[0] : undefined;
}
