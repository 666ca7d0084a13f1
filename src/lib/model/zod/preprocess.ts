import type { Parse } from '../definition/parser.js';
import { copy, defOf, type Def, type Schema } from './internals.js';
import { centreOf, isPreprocess, layers } from './layers.js';

// A preprocess function may be written for cast values or for a form's text, and only calling it tells which.

type Transform = NonNullable<Def['transform']>;

const TICKED = ['on', 'true', '1', 'yes'];
const UNTICKED = [undefined, 'false', 'off', '0', 'no', ''];

/** The first half of a `z.preprocess()`, made to give its function the input that it was written for. */
export function adaptPreprocess(pipe: Def): Schema {
  const transform = defOf(pipe.in).transform!;
  const { type } = defOf(centreOf(pipe.out));
  let isForText: boolean | undefined;
  return copy(pipe.in, {
    transform(value, payload) {
      if (typeof value === 'string') return transform(value, payload);
      const isContainer = typeof value === 'object' && value !== null && !(value instanceof Date);
      // The cast has given the text to such a function already.
      if (isContainer && (isForText ??= unfoldsOnly(transform, type))) return value;
      return callAdapted(transform, value, payload as Parse);
    }
  });
}

/** What the function of a preprocessed list or object makes of an input that is neither, such as its text. */
export function readUnfold(schema: Schema): ((input: unknown) => unknown) | undefined {
  const pipe = layers(schema).map(defOf).find(isPreprocess);
  return pipe && ((input) => probe(defOf(pipe.in).transform!, input));
}

function callAdapted(transform: Transform, value: unknown, payload: Parse): unknown {
  const retry = (error: unknown): unknown => {
    const text = payload.text ?? asText(value);
    if (text === undefined) throw error;
    const spelt = typeof value === 'boolean' ? spellingOf(transform, value) : undefined;
    return transform(spelt ? spelt.text : text, payload);
  };
  let result;
  try {
    result = transform(value, payload);
  } catch (error) {
    return retry(error);
  }
  if (result instanceof Promise) return result.catch(retry);
  if (Object.is(result, value) || !ignores(transform, value, result)) return result;
  const spelt = typeof value === 'boolean' ? spellingOf(transform, value) : { text: asText(value) };
  return spelt ? transform(spelt.text, payload) : result;
}

/** Whether the function gives the same, and nothing of use, for other values of this type. */
function ignores(transform: Transform, value: unknown, result: unknown): boolean {
  const givesSame = (other: unknown): boolean => Object.is(probe(transform, other), result);
  if (typeof value === 'boolean') return givesSame(!value);
  if (result) return false;
  if (value instanceof Date)
    return [0, Date.now(), +value + 1].map((time) => new Date(time)).every(givesSame);
  if (typeof value === 'bigint') return [1n, 1000n, value + 1n].every(givesSame);
  return typeof value === 'number' && [1, 1000, value + 1].every(givesSame);
}

/** How a checkbox has to post its state for the function to see it. */
function spellingOf(transform: Transform, ticked: boolean): { text: string | undefined } | undefined {
  const spellings = (ticked ? TICKED : UNTICKED).map((text) => ({ text }));
  return spellings.find(({ text }) => probe(transform, text) === ticked);
}

function asText(value: unknown): string | undefined {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' && value !== null ? undefined : String(value ?? '');
}

/** Whether the function splits or parses text, and has no use for the list or object that it makes of it. */
function unfoldsOnly(transform: Transform, type: string): boolean {
  const sizeOf = (input: unknown): number => {
    const result = probe(transform, input);
    return typeof result === 'object' && result !== null ? Object.keys(result).length : 0;
  };
  const sample = type === 'array' || type === 'tuple' ? ['1', '2'] : { a: '1', b: '2' };
  return sizeOf(sample) === 0 && [JSON.stringify(sample), '1,2\n3;4 5|6'].some((text) => sizeOf(text) > 1);
}

const THREW = Symbol('threw');

/** Calls the function for its result alone. */
function probe(transform: Transform, input: unknown): unknown {
  try {
    const result = transform(input, { value: input, issues: [] });
    if (!(result instanceof Promise)) return result;
    result.catch(() => undefined);
    return THREW;
  } catch {
    return THREW;
  }
}
