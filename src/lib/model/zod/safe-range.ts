import type * as core from 'zod/v4/core';
import type { Parse } from '../definition/parser.js';
import type { SafeRange } from '../definition/safe-range.js';
import { checkDefOf, checksOf, defOf, type CheckDef, type Schema } from './internals.js';
import { layers } from './layers.js';

/** Wrappers that do nothing to a value which is there and passes. */
const IDLE_WRAPPERS = ['optional', 'nullable', 'nonoptional', 'default', 'prefault', 'readonly', 'catch'];

const TESTED = ['string', 'number', 'enum'];

/** What zod's own strings, numbers and booleans are made of. Any other class may parse in a way of its own. */
const PLAIN_TRAIT = /^[$_]?Zod(Mini)?(Type|String|Number|NumberFormat|Boolean|Check|CheckNumberFormat)$/;

/** The values that a scalar's schema is sure to pass unchanged, if all that it asks for is a type and bounds. */
export function readSafeRange(schema: Schema): SafeRange | undefined {
  const wrappers = layers(schema);
  const centre = wrappers.pop()!;
  const { type } = defOf(centre);
  if (type !== 'string' && type !== 'number' && type !== 'boolean') return undefined;
  if (![...centre._zod.traits].every((trait) => PLAIN_TRAIT.test(trait))) return undefined;
  if (!wrappers.every(isIdle)) return undefined;

  const { MAX_SAFE_INTEGER } = Number;
  let range: SafeRange | undefined = { type, min: -MAX_SAFE_INTEGER, max: MAX_SAFE_INTEGER, integer: false };
  for (const check of checksOf(centre)) range &&= narrowed(range, checkDefOf(check));
  return range;
}

/** Tells whether a scalar's schema passes a value unchanged, if asking calls none of the app's functions. */
export function readTest(schema: Schema): ((value: unknown) => boolean) | undefined {
  const wrappers = layers(schema);
  const centre = wrappers.pop()!;
  const isPure = TESTED.includes(defOf(centre).type) && checksOf(centre).every(isBuiltIn);
  if (!isPure || !wrappers.every(isIdle)) return undefined;
  return (value) => {
    const result = centre._zod.run({ value, issues: [] }, {}) as Parse;
    return !result.issues.length && result.value === value;
  };
}

function isBuiltIn(check: core.$ZodCheck): boolean {
  const def = checkDefOf(check);
  return !['custom', 'property', 'overwrite', undefined].includes(def.check) && !('fn' in def);
}

/** Whether the schema is an object or a list that asks for nothing but its fields or rows. */
export function isBare(schema: Schema): boolean {
  return ['object', 'array'].includes(defOf(schema).type) && !checksOf(schema).length;
}

function isIdle(wrapper: Schema): boolean {
  return IDLE_WRAPPERS.includes(defOf(wrapper).type) && !checksOf(wrapper).length;
}

/** What is left of a range after a check, if that is a check of bounds. */
function narrowed(range: SafeRange, def: CheckDef): SafeRange | undefined {
  const { check, format, value, inclusive, minimum, maximum } = def;
  const atLeast = (min: number): SafeRange => ({ ...range, min: Math.max(range.min, min) });
  const atMost = (max: number): SafeRange => ({ ...range, max: Math.min(range.max, max) });

  if (range.type === 'string') {
    // Some versions of zod count code points, each of which may take two places of a string's length.
    if (check === 'min_length') return atLeast(Math.ceil(minimum!) * 2 - 1);
    if (check === 'max_length') return atMost(maximum!);
  } else if (range.type === 'number') {
    if (check === 'number_format' && format === 'safeint') return { ...range, integer: true };
    if (typeof value !== 'number') return undefined;
    // Numbers between a bound that is itself excluded and the next whole one are left to zod.
    if (check === 'greater_than') return atLeast(inclusive ? value : Math.floor(value) + 1);
    if (check === 'less_than') return atMost(inclusive ? value : Math.ceil(value) - 1);
  }
  return undefined;
}
