import { builtIn, DEFAULT_LOCALE } from '../messages.js';
import { PROGRAM_LOCALE } from './conventions.js';
import { toAsciiDigits } from './digits.js';
import { Miscast, QuotingMiscast } from './miscast.js';
import { ARABIC_DECIMAL, separatorsOf } from './separators.js';
import { findQuantity } from './units.js';

/** The exact value that was typed: `digits × 10 ** exponent`. */
interface Decimal {
  readonly sign: '' | '-';
  /** Without zeros at either end, so empty for zero. */
  readonly digits: string;
  readonly exponent: number;
}

/** What is known of a number before it is read. */
interface Expectation {
  readonly locale: string;
  readonly integer: boolean;
}

const LONGEST_NUMBER = 2000;

const PLAIN_INTEGER = /^-?\d{1,15}$/;
/** Two decimals cannot be a group of thousands, so the locale has no say. */
const PLAIN_FRACTION = /^-?\d{1,13}\.\d\d?$/;

const NUMBER = /^(?:([+-]) ?)?([\d.,\u066b][\d.,' \u066b\u066c]*)(?:e([+-]?\d+))?$/i;
const THOUSANDS = /^[1-9]\d{0,2}([.,' \u066c])\d{3}(?:\1\d{3})*$/;
const LAKHS = /^[1-9]\d?([.,' \u066c])(?:\d\d\1)+\d{3}$/;
const GROUP_OR_FRACTION = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** A price with no cents: `49,-`, the Swiss `49.–` and the Dutch `49,=`. */
const DASH_FOR_CENTS = /(?<=\d[.,]) ?(?:--?|=)$/;
/** The Swedish `49:-` and the Indian `49/-`. */
const PRICE_ENDING = /(?<=\d)[:/]-$/;

const notNumber = new Miscast(builtIn.number);
const notInteger = new Miscast(builtIn.integer);
const imprecise = new Miscast(builtIn.imprecise, true);

/** Reads a number as a person in `locale` would write it. */
export function readNumber(text: string, locale: string | undefined, integer: boolean): number | Miscast {
  // Adding zero turns -0 into 0.
  if (PLAIN_INTEGER.test(text) || (!integer && PLAIN_FRACTION.test(text))) return Number(text) + 0;

  const decimal = readTyped(text, { locale: locale ?? DEFAULT_LOCALE, integer });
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

  const decimal = readTyped(text, { locale: locale ?? DEFAULT_LOCALE, integer: true }) ?? notInteger;
  if (decimal instanceof Miscast) return decimal;

  const { sign, digits, exponent } = decimal;
  if (!digits) return 0n;
  if (exponent < 0) return notInteger;
  if (digits.length + exponent > LONGEST_NUMBER) return imprecise;
  return BigInt(sign + digits + '0'.repeat(exponent));
}

function readTyped(text: string, expectation: Expectation): Decimal | Miscast | undefined {
  const trimmed = text.trim();
  if (trimmed.length > LONGEST_NUMBER) return undefined;
  const ascii = toAsciiDigits(trimmed);
  const decimal = readDecimal(ascii, expectation);
  if (decimal) return decimal;

  const quantity = findQuantity(ascii);
  return quantity && readDecimal(quantity.number, expectation) && quantity.miscast;
}

function readDecimal(ascii: string, expectation: Expectation): Decimal | Miscast | undefined {
  const match =
    NUMBER.exec(ascii) ?? NUMBER.exec(ascii.replace(DASH_FOR_CENTS, '00').replace(PRICE_ENDING, ''));
  if (!match) return undefined;

  const sign = match[1] === '-' ? '-' : '';
  const [, , body, power] = match;
  let point = findPoint(body);

  // Programs write `1.234e-7` in every locale, and never group it.
  if (GROUP_OR_FRACTION.test(body) && !(power && body[point] === '.')) {
    const role = roleOfMark(body, expectation);
    if (!role) return ambiguous(sign + body, power, expectation);
    if (role === 'group') point = body.length;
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

/** What the mark does in a number such as `1,234` or `2.000`, if that can be told. */
function roleOfMark(body: string, { locale, integer }: Expectation): 'group' | 'decimal' | undefined {
  const mark = body.at(-4);
  if (locale === PROGRAM_LOCALE) return mark === '.' ? 'decimal' : 'group';

  const { decimal, group } = separatorsOf(locale);
  // Where `.` groups, it may still be the decimal point of a numeric keypad, unless no fraction is wanted.
  if (mark === group) return mark === ',' || integer ? 'group' : undefined;
  // Three zeros after a whole number are more likely a thousand in another locale's spelling.
  return mark === decimal && !(integer && body.endsWith('000')) ? 'decimal' : undefined;
}

/** Offers both readings, each in a spelling that has only one. */
function ambiguous(typed: string, power: string | undefined, { locale, integer }: Expectation): Miscast {
  const { decimal } = separatorsOf(locale);
  const short = typed.replace(/[.,]?0{1,3}$/, '');
  let fraction = decimal ? typed.replace(/[.,]/, decimal) : short;
  if (integer && typed.endsWith('000')) fraction = short;
  else if (!decimal && short === typed) fraction += '0';

  const exponent = power ? `e${power}` : '';
  const values = { whole: typed.replace(/[.,]/, '') + exponent, fraction: fraction + exponent };
  return new QuotingMiscast(builtIn.ambiguousNumber, values);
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
