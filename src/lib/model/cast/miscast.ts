import type { Template } from '../messages.js';

/** Why a text could not be read as a value. */
export class Miscast {
  constructor(
    readonly message: Template,
    /** The message names a cause that the schema's own, more general message would hide. */
    readonly specific = false
  ) {}
}

/** How the person who typed writes numbers, dates and times. */
export interface Conventions {
  /** A valid BCP 47 tag, or `undefined` when the app set none. */
  readonly locale?: string;
  /** An IANA zone. UTC when absent. */
  readonly timeZone?: string;
}
