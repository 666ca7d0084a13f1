import { WORDS } from '../wire/described.js';
import { FAILURES } from '../wire/failures.js';

/**
 * A message with `{placeholders}`, which can be translated before its values are filled in.
 *
 * @example
 * const message = { text: 'allows {count} user', plural: 'allows {count} users', values: { count: 5 } };
 */
export interface Template {
  readonly text: string;
  /** The text to use when `values.count` is not 1. */
  readonly plural?: string;
  readonly values?: Readonly<Record<string, string | number | bigint>>;
}

/**
 * What a rule or `reject` says about a field. A plain string is shown as it is, braces included.
 *
 * @example
 * const taken: Message = 'is taken';
 * const tooMany: Message = { text: 'must be at most {stock}', values: { stock: 3 } };
 */
export type Message = string | Template;

/**
 * Gives the translation of an English text, or `undefined` to keep the English. Placeholders left in the
 * result are filled in afterwards.
 *
 * @example
 * const translate: Translate = (text, { locale }) => catalogs[locale]?.[text];
 */
export type Translate = (
  text: string,
  details: { locale: string; plural?: string; values: NonNullable<Template['values']> }
) => string | undefined;

export const DEFAULT_LOCALE = 'en-US';

/** Every message that the library itself shows to an end user. */
export const builtIn = {
  presence: { text: 'must be present' },
  acceptance: { text: 'must be accepted' },
  invalid: { text: 'is invalid' },
  text: { text: 'must be text' },
  boolean: { text: 'must be yes or no' },
  choice: { text: 'must be one of the options' },
  single: { text: 'must be a single value' },
  number: { text: 'must be a number' },
  integer: { text: 'must be a whole number' },
  imprecise: { text: 'has too many digits' },
  ambiguousNumber: { text: 'is ambiguous: write {whole} or {fraction}' },
  date: { text: 'must be a date' },
  shortYear: { text: 'must have a four-digit year' },
  ambiguousDate: { text: 'has an ambiguous day and month: write it as year-month-day' },
  time: { text: 'must be a time' },
  dateTime: { text: 'must be a date and time' },
  skippedTime: { text: 'does not exist in {zone}, because the clocks go forward' },
  repeatedTime: { text: 'happens twice in {zone}, because the clocks go back' },
  email: { text: 'must be a valid email address' },
  url: { text: 'must be a valid URL' },
  format: { text: 'has an invalid format' },
  startsWith: { text: 'must start with {text}' },
  endsWith: { text: 'must end with {text}' },
  includes: { text: 'must include {text}' },
  minLength: { text: 'must be at least {count} character', plural: 'must be at least {count} characters' },
  maxLength: { text: 'must be at most {count} character', plural: 'must be at most {count} characters' },
  exactLength: { text: 'must be exactly {count} character', plural: 'must be exactly {count} characters' },
  minItems: { text: 'must have at least {count} item', plural: 'must have at least {count} items' },
  maxItems: { text: 'must have at most {count} item', plural: 'must have at most {count} items' },
  exactItems: { text: 'must have exactly {count} item', plural: 'must have exactly {count} items' },
  atLeast: { text: 'must be at least {limit}' },
  atMost: { text: 'must be at most {limit}' },
  above: { text: 'must be greater than {limit}' },
  below: { text: 'must be less than {limit}' },
  multiple: { text: 'must be a multiple of {step}' },
  notBefore: { text: 'must not be before {limit}' },
  notAfter: { text: 'must not be after {limit}' },
  file: { text: 'must be a file' },
  fileType: { text: 'must be a file of type {types}' },
  minSize: { text: 'must be at least {size}' },
  maxSize: { text: 'must be at most {size}' },
  maxTotalSize: { text: 'must be at most {size} together with the other files' },
  chooseAgain: { text: 'must be chosen again' },
  enterAgain: { text: 'must be entered again' },
  json: { text: 'must be valid JSON' },
  repeatedKey: { text: 'is already used in another row' },
  unreadableStored: { text: 'has a saved value that cannot be read: enter it again' },
  clash: { text: 'was changed to “{value}” by somebody else. Save again to keep your version.' },
  clashCleared: { text: 'was emptied by somebody else. Save again to keep your version.' },
  clashHidden: { text: 'was changed by somebody else. Save again to keep your version.' },
  clashRowRemoved: {
    text: 'had a row that you edited ({value}) removed by somebody else. Save again to keep your version.'
  },
  clashRowEdited: {
    text: 'had a row that you removed changed to “{value}” by somebody else. Save again to keep your version.'
  },
  clashList: {
    text: 'was changed by somebody else, and now holds “{value}”. Save again to keep your version.'
  },
  unreachable: { text: FAILURES.unreachable },
  unanswered: { text: FAILURES.unanswered },
  broken: { text: FAILURES.broken },
  signedOut: { text: FAILURES.signedOut },
  problem: { text: WORDS.problem },
  add: { text: WORDS.add },
  remove: { text: WORDS.remove },
  up: { text: WORDS.up },
  down: { text: WORDS.down },
  newKey: { text: WORDS.newKey },
  update: { text: WORDS.update },
  numberSign: { text: 'must be a number: leave out the {sign} sign' },
  numberUnit: { text: 'must be a number: leave out the unit {unit}' },
  otherCalendar: { text: 'must be a date in the Gregorian calendar' },
  timeRange: { text: 'must be a date and time, not a range (write a time zone like UTC-5)' },
  internalError: { text: 'Internal Error' },
  tooManyRows: { text: 'The form has more than {limit} rows (limits.rows).' },
  tooManyFields: { text: 'The form has more than {limit} fields (limits.fields).' },
  tooDeep: { text: 'The form has more than {limit} levels of nesting (limits.depth).' },
  tooMuchText: { text: 'The form has more than {limit} bytes of text (limits.textBytes).' },
  filesTooLarge: { text: 'The form has more than {limit} bytes of files (limits.fileBytes).' },
  tooMuchWork: { text: 'The form is too complex for its size.' },
  bodyTooLarge: { text: 'The form is larger than the server accepts (BODY_SIZE_LIMIT).' },
  bodyCutShort: { text: 'The form did not arrive whole.' },
  notAForm: { text: 'The body is not a form.' },
  damagedState: { text: 'The hidden state of the form is damaged.' },
  unknownVersion: { text: 'The hidden state of the form has an unknown version.' },
  repeatedState: { text: 'The form has its hidden state twice.' },
  damagedMultipart: { text: 'The multipart body of the form is damaged.' },
  damagedRowButton: { text: 'The row button is damaged.' },
  damagedRows: { text: 'The rows of the form are damaged.' },
  repeatedRow: { text: 'The form has the same row twice.' }
} as const satisfies Record<string, Template>;

/** The words that the user reads: translated where a translation exists, with the values filled in. */
export function renderMessage(message: Message, locale = DEFAULT_LOCALE, translate?: Translate): string {
  if (typeof message === 'string') return translate?.(message, { locale, values: {} }) || message;

  const { text, plural, values } = message;
  const words =
    translate?.(text, { locale, plural, values: values ?? {} }) ||
    (plural !== undefined && Number(values?.count) !== 1 ? plural : text);
  if (!values) return words;
  return words.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : placeholder
  );
}
