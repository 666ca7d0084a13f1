import { builtIn, DEFAULT_LOCALE } from '../messages.js';
import { cached } from './cache.js';
import { toAsciiDigits } from './digits.js';
import { Miscast } from './miscast.js';

/** The exact value that was typed: `digits × 10 ** exponent`. */
interface Decimal {
  readonly sign: '' | '-';
  /** Without zeros at either end, so empty for zero. */
  readonly digits: string;
  readonly exponent: number;
}

const MAX_LENGTH = 2000;

const PLAIN_INTEGER = /^-?\d{1,15}$/;
/** Two decimals cannot be a group of thousands, so the locale has no say. */
const PLAIN_FRACTION = /^-?\d{1,13}\.\d\d?$/;

const ARABIC_DECIMAL = '\u066b';
const NUMBER = /^(?:([+-]) ?)?([\d.,\u066b][\d.,' \u066b\u066c]*)(?:e([+-]?\d+))?$/i;
const THOUSANDS = /^[1-9]\d{0,2}([.,' \u066c])\d{3}(?:\1\d{3})*$/;
const LAKHS = /^[1-9]\d?([.,' \u066c])(?:\d\d\1)+\d{3}$/;
const GROUP_OR_FRACTION = /^[1-9]\d{0,2}[.,]\d{3}$/;

const notNumber = new Miscast(builtIn.number);
const notInteger = new Miscast(builtIn.integer);
const imprecise = new Miscast(builtIn.imprecise, true);

/** Reads a number as a person in `locale` would write it. */
export function readNumber(text: string, locale: string | undefined, integer: boolean): number | Miscast {
  // Adding zero turns -0 into 0.
  if (PLAIN_INTEGER.test(text) || (!integer && PLAIN_FRACTION.test(text))) return Number(text) + 0;

  const decimal = readDecimal(text, locale);
  if (!decimal) return integer ? notInteger : notNumber;
  if (decimal instanceof Miscast) return decimal;

  const { sign, digits, exponent } = decimal;
  if (!digits) return 0;
  if (integer && exponent < 0) return notInteger;

  const size = Number(`${digits}e${exponent}`);
  if (size === 0 || !Number.isFinite(size)) return imprecise;
  if (size > Number.MAX_SAFE_INTEGER && !hasDigits(size, digits)) return imprecise;
  return sign ? -size : size;
}

/** Reads a whole number of any size, exactly. */
export function readBigInt(text: string, locale: string | undefined): bigint | Miscast {
  if (PLAIN_INTEGER.test(text)) return BigInt(text);

  const decimal = readDecimal(text, locale) ?? notInteger;
  if (decimal instanceof Miscast) return decimal;

  const { sign, digits, exponent } = decimal;
  if (!digits) return 0n;
  if (exponent < 0) return notInteger;
  if (digits.length + exponent > MAX_LENGTH) return imprecise;
  return BigInt(sign + digits + '0'.repeat(exponent));
}

function readDecimal(text: string, locale = DEFAULT_LOCALE): Decimal | Miscast | undefined {
  const trimmed = text.trim();
  const match = trimmed.length <= MAX_LENGTH && NUMBER.exec(toAsciiDigits(trimmed));
  if (!match) return undefined;

  const sign = match[1] === '-' ? '-' : '';
  const [, , body, power] = match;
  let point = findPoint(body);

  // Programs write `1.234e-7` in every locale, and never group it.
  if (GROUP_OR_FRACTION.test(body) && !(power && body[point] === '.')) {
    const { decimal, group } = marksOf(locale);
    const mark = body[point];
    if (mark === ',' && group === ',') point = body.length;
    // Even where `.` groups, it may be the decimal point of a number control or a numeric keypad.
    else if (mark !== decimal) return ambiguous(sign + body, power, decimal);
  }

  const grouped = body.slice(0, point);
  const fraction = body.slice(point + 1);
  if (/\D/.test(fraction) || (!grouped && !fraction)) return undefined;
  if (/\D/.test(grouped) && !THOUSANDS.test(grouped) && !LAKHS.test(grouped)) return undefined;

  const padded = (grouped.replace(/\D/g, '') + fraction).replace(/^0+/, '');
  const digits = trimZeros(padded);
  return { sign, digits, exponent: Number(power ?? 0) - fraction.length + padded.length - digits.length };
}

/** Where the decimal mark is, or the length when there is none. A mark that comes twice can only group. */
function findPoint(body: string): number {
  const last = Math.max(body.lastIndexOf('.'), body.lastIndexOf(','), body.lastIndexOf(ARABIC_DECIMAL));
  return last >= 0 && body.indexOf(body[last]) === last ? last : body.length;
}

function ambiguous(typed: string, power: string | undefined, decimal: string): Miscast {
  const spell = (mark: string) => typed.replace(/[.,]/, mark) + (power ? `e${power}` : '');
  const values = { whole: spell(''), fraction: spell(decimal) };
  return new Miscast({ ...builtIn.ambiguousNumber, values }, true);
}

/** Whether a large double, written in full or in its shortest form, has these significant digits. */
function hasDigits(size: number, digits: string): boolean {
  const shortest = size.toExponential().replace(/\.|e.*/g, '');
  return digits === shortest || digits === trimZeros(BigInt(size).toString());
}

function trimZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** What `.` and `,` mean in a locale. Arabic script has marks of its own, and uses these with Latin digits. */
const marksOf = cached((locale) => {
  const native = listMarks(locale);
  return native.decimal === ARABIC_DECIMAL ? listMarks(locale, 'latn') : native;
});

function listMarks(locale: string, numberingSystem?: string): { decimal: string; group: string } {
  // Without the second tag, a locale that Intl does not know would get the server's own.
  const parts = new Intl.NumberFormat([locale, DEFAULT_LOCALE], { numberingSystem }).formatToParts(1234567.5);
  const mark = (type: string) => toAsciiDigits(parts.find((part) => part.type === type)?.value ?? '');
  return { decimal: mark('decimal'), group: mark('group') };
}
