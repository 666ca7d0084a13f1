import type { Part } from '../../wire/outline.js';
import { isSame, type Tree } from '../../wire/tree.js';

// What the browser can tell of an input's value before the server has cast it.

/** Stands for text that a control shows but will not give out, such as `1e` in a number input. */
export const UNREADABLE = {};

export function blankOr(part: Part, tree: Tree): unknown {
  return tree ?? (part.kind === 'boolean' ? false : null);
}

/** Whether a control would show the same for both. */
export function isSameInput(a: unknown, b: unknown): boolean {
  a ??= '';
  b ??= '';
  return typeof a === 'object' || typeof b === 'object' ? isSame(a, b) : `${a}` === `${b}`;
}

/** For what the server has sent. What cannot be written down, such as a bigint, counts as different. */
export function isSameData(a: unknown, b: unknown): boolean {
  try {
    return JSON.stringify(a) === JSON.stringify(b);
  } catch {
    return false;
  }
}

/** Text as the field's type, if it is just that value written out and no locale reads it otherwise. */
export function typed(part: Part, input: unknown): unknown {
  if (typeof input !== 'string' || part.kind === 'json') return input;
  const value = guess(part, input);
  return `${value ?? ''}` === input && !/\.\d{3}$/.test(input) ? value : input;
}

/** The value that an input most likely has. Only the server knows for sure. */
export function guess(part: Part, raw: unknown): unknown {
  if (typeof raw !== 'string') return raw === UNREADABLE ? null : blankOr(part, raw);
  if (part.kind === 'json') return parseJson(raw);
  if (part.kind === 'boolean') return /^(on|true|1|yes)$/i.test(raw);
  if (part.kind === 'number') return /^ *-?(\d+\.?\d*|\.\d+) *$/.test(raw) ? +raw : null;
  return part.kind !== 'date' && raw.trim() ? raw : null;
}

/** Gives `null` for what is no JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
