/** How the person who typed writes numbers, dates and times. */
export interface Conventions {
  /** A valid BCP 47 tag, or `undefined` when the app set none. */
  readonly locale?: string;
  /** An IANA zone. UTC when absent. */
  readonly timeZone?: string;
}

/** The locale of a number that a program wrote, such as a number control or a database: `2.000` is 2. */
export const PROGRAM_LOCALE = 'en-US-u-va-posix';
