import type { Template } from '../messages.js';

/** Why a text could not be read as a value. */
export class Miscast {
  constructor(
    readonly message: Template,
    /** The message names a cause that the schema's own, more general message would hide. */
    readonly specific = false
  ) {}
}

/** A message that repeats part of the text, and so must not be shown for a sensitive field. */
export class QuotingMiscast extends Miscast {
  constructor(message: Template, values: Template['values']) {
    super({ ...message, values }, true);
  }
}
