import { builtIn, renderMessage, type Message } from './messages.js';

/**
 * How much a request may bring. Past a limit it is refused with status 413.
 *
 * @example
 * configure({ limits: { rows: 500, fileBytes: 10_000_000 } });
 */
export interface Limits {
  /** Rows, over all lists of the form. Default 10,000. */
  rows: number;
  /** Fields, those of rows included. Default 100,000. */
  fields: number;
  /** Steps in a path. Default 32. */
  depth: number;
  /** Bytes of the body, files aside. Default 4 MB. */
  textBytes: number;
  /** Bytes of all files together. Default 100 MB. */
  fileBytes: number;
  /** Async rules and refinements that one request runs at a time. Default 16. Never refuses a request. */
  concurrency: number;
}

export const DEFAULT_LIMITS: Limits = {
  rows: 10_000,
  fields: 100_000,
  depth: 32,
  textBytes: 4 * 1024 * 1024,
  fileBytes: 100 * 1024 * 1024,
  concurrency: 16
};

/** A request that cannot be read, or that brings too much. */
export class Refusal extends Error {
  constructor(
    readonly said: Message,
    readonly status: 400 | 413 | 415 = 400
  ) {
    super(renderMessage(said));
  }
}

const EXCESSES = {
  rows: builtIn.tooManyRows,
  fields: builtIn.tooManyFields,
  depth: builtIn.tooDeep,
  textBytes: builtIn.tooMuchText,
  fileBytes: builtIn.filesTooLarge
};

/** Refuses the request if the amount is past the named limit. */
export function enforce(limits: Limits, name: keyof typeof EXCESSES, amount: number): void {
  if (amount > limits[name]) {
    throw new Refusal({ ...EXCESSES[name], values: { limit: limits[name] } }, 413);
  }
}
