/** How the person who typed writes numbers, dates and times. */
export interface Conventions {
  /** A valid BCP 47 tag, or `undefined` when the app set none. */
  readonly locale?: string;
  /** An IANA zone. UTC when absent. */
  readonly timeZone?: string;
}
