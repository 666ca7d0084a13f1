import type { ExactText } from '../../wire/tree.js';
import { expected, type ScalarShape } from '../definition/shape.js';
import { builtIn } from '../messages.js';
import { Typed, Verbatim, type Node } from '../nodes/node.js';
import { PROGRAM_LOCALE, type Conventions } from '../text/conventions.js';
import { readDay } from '../text/day.js';
import { readInstant, readWallClock } from '../text/instant.js';
import { isBlank, trimInvisible, withoutLayoutMarks } from '../text/invisible.js';
import { Miscast, QuotingMiscast } from '../text/miscast.js';
import { readBigInt, readNumber } from '../text/number.js';
import { readTime } from '../text/time.js';
import { announcedFile, isFileFacts } from './announced-file.js';
import { castJson, jsonText } from './json.js';
import type { CastOptions } from './options.js';

const TRUE = /^(on|true|1|yes)$/i;
const FALSE = /^(off|false|0|no)$/i;

/** Casts one input, which is never `undefined`, to what a field holds. */
export function castScalar(shape: ScalarShape, input: unknown, options: CastOptions): Node {
  const { kind } = shape;
  if (kind === 'opaque') return options.onSensitive && shape.redact ? shape.redact(input) : input;
  if (options.stored && isStoredAsHeld(shape, input)) return input;
  if (kind === 'json') return castJson(shape, input, options);
  return options.stored && kind !== 'file'
    ? castStored(shape, input, options)
    : castInput(shape, input, options);
}

/** Whether a stored value is a text or a number that the field holds just as it is. */
export function isStoredAsHeld({ kind, integer }: ScalarShape, input: unknown): boolean {
  if (typeof input === 'string') return kind === 'text' && !isBlank(input);
  return kind === 'number' && (integer ? Number.isInteger(input) : Number.isFinite(input));
}

/** What cannot be cast stays, with a message, until the user enters something else. */
function castStored(shape: ScalarShape, input: unknown, options: CastOptions): Node {
  const isForeign = typeof input === 'object' && input !== null && !(input instanceof Date && !isNaN(+input));
  const text = isForeign ? ownText(input) : undefined;
  if (isForeign && text === undefined) {
    if (shape.lenient) return new Verbatim(jsonText(input), input);
    return new Verbatim(jsonText(input), null, new Miscast(builtIn.unreadableStored, true));
  }
  const node = castInput(shape, text ?? input, options);
  return node instanceof Typed && node.miscast ? new Verbatim(node.text, null, node.miscast) : node;
}

/** The text of an object that has one, such as a decimal or an id of a database driver. */
function ownText(value: object): string | undefined {
  if (Array.isArray(value))
    return value.length > 1 || typeof value[0] === 'object' ? undefined : String(value);
  const text = typeof value.toString === 'function' ? String(value) : '[object Object]';
  return /^\[object \w+\]$/.test(text) ? undefined : text;
}

function castInput(shape: ScalarShape, input: unknown, options: CastOptions): Node {
  const { kind } = shape;
  if (typeof input === 'string') return castText(shape, input, options);
  // A blank boolean is an unticked box, but a private one has no box and may really be absent.
  if (input === null)
    return kind === 'boolean' && (!shape.private || shape.blank === 'required') ? false : null;

  if (typeof input === 'number' && kind === 'number') {
    if (shape.integer ? Number.isInteger(input) : Number.isFinite(input)) return input;
  } else if (typeof input === 'boolean' && kind === 'boolean') {
    return input;
  }
  if (typeof input === 'object') return castObject(shape, input, options);
  return shape.members.includes(input)
    ? input
    : castText(shape, String(input), { ...options, locale: undefined });
}

function castObject(shape: ScalarShape, input: object, options: CastOptions): Node {
  const { kind } = shape;
  if (Array.isArray(input)) return castSeveral(shape, input, options);
  if (input instanceof Date && !isNaN(+input)) {
    if (kind === 'date') return input;
    return castText(shape, input.toISOString().slice(0, kind === 'day' ? 10 : undefined), options);
  }
  // A file control with nothing chosen posts a file without a name or bytes.
  if (input instanceof File && !input.name && !input.size) return castScalar(shape, null, options);
  if (kind === 'file') {
    if (input instanceof File) return input;
    if (options.announcedFiles && isFileFacts(input)) return announcedFile(input);
  }
  const { exact } = input as Partial<ExactText>;
  if (typeof exact === 'string') return castText(shape, exact, { ...options, locale: PROGRAM_LOCALE });
  return new Typed('', null, new Miscast(expected(shape)));
}

/** Several controls with one name: a hidden `0` before a checkbox, or one field shown in two places. */
function castSeveral(shape: ScalarShape, inputs: unknown[], options: CastOptions): Node {
  const given = [...new Set(inputs)].filter((input) => input != null && input !== '');
  if ((given.length > 1 && shape.kind !== 'boolean') || given.some(Array.isArray)) {
    return new Typed(typeof given[0] === 'string' ? given[0] : '', null, new Miscast(builtIn.single, true));
  }
  return castScalar(shape, given.at(-1) ?? null, options);
}

function castText(shape: ScalarShape, text: string, options: CastOptions): Node {
  const isText = shape.kind === 'text' || ['day', 'time', 'dateTime'].includes(shape.kind);
  if (isText && shape.private) return text;
  const trimmed = trimInvisible(text);
  if (!trimmed && shape.kind === 'boolean') return false;
  if (!trimmed) return text ? new Typed(text, null) : null;
  if (isText && options.stored) return text;

  let value = shape.members.length ? readMember(shape, text, trimmed) : undefined;
  value ??= read(shape, text, trimmed, options);
  if (value instanceof Miscast) {
    const quotesText = value instanceof QuotingMiscast;
    const miscast = shape.sensitive && quotesText ? new Miscast(expected(shape)) : value;
    return shape.lenient ? text : new Typed(text, null, miscast);
  }
  // JSON writes a date as its ISO text, so that is the date itself and not something that was typed.
  const written = value instanceof Date ? value.toISOString() : String(value);
  const isPlain = options.stored || shape.kind === 'boolean' || shape.kind === 'choice' || written === text;
  return isPlain ? value : new Typed(text, value);
}

function readMember({ members, kind }: ScalarShape, text: string, trimmed: string): unknown {
  const exact = members.find((member) => String(member) === text);
  if (exact !== undefined || kind === 'text') return exact;
  const lowerCase = trimmed.toLowerCase();
  const spelt = members.filter((member) => String(member).toLowerCase() === lowerCase);
  return spelt.length === 1 ? spelt[0] : spelt.find((member) => member === trimmed);
}

function read(shape: ScalarShape, text: string, trimmed: string, conventions: CastOptions): unknown {
  const { locale } = conventions;
  const numberLocale = conventions.stored ? PROGRAM_LOCALE : locale;
  switch (shape.kind) {
    case 'text':
      if (shape.trim && !shape.sensitive) return withoutLayoutMarks(trimmed);
      return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
    case 'number':
      return readNumber(text, numberLocale, shape.integer);
    case 'bigint':
      return readBigInt(text, numberLocale);
    case 'boolean':
      return TRUE.test(trimmed) || (FALSE.test(trimmed) ? false : new Miscast(builtIn.boolean));
    case 'choice': {
      const number = readNumber(text, numberLocale, shape.members.every(Number.isInteger));
      return shape.members.includes(number) ? number : new Miscast(builtIn.choice);
    }
    case 'date':
      return readInstant(text, conventions);
    case 'day':
      return readDay(text, locale);
    case 'time':
      return withPrecision(readTime(text, locale), shape.precision);
    case 'dateTime':
      return readDateTime(shape, trimmed, conventions);
    default:
      return new Miscast(expected(shape));
  }
}

function readDateTime({ local, precision }: ScalarShape, text: string, conventions: Conventions): unknown {
  const hasZone = /(Z|[+-]\d\d:\d\d)$/i.test(text);
  if (local && !hasZone) return withPrecision(readWallClock(text, conventions.locale), precision);

  const instant = readInstant(text, conventions);
  if (instant instanceof Miscast) return instant;
  return `${withPrecision(instant.toISOString().replace(/(\.000)?Z$/, ''), precision)}Z`;
}

/** Pads or trims the zeros at the end of an ISO time, for a schema that asks for a certain precision. */
function withPrecision(time: string | Miscast, precision: number | undefined): string | Miscast {
  if (precision === undefined || time instanceof Miscast) return time;
  const [, minutes, seconds = '00', fraction = ''] = /^(.*?\d\d:\d\d)(?::(\d\d))?(?:\.(\d+))?$/.exec(time)!;
  const digits = fraction.replace(/0+$/, '').padEnd(precision, '0');
  if (digits) return `${minutes}:${seconds}.${digits}`;
  return precision < 0 && seconds === '00' ? minutes : `${minutes}:${seconds}`;
}
