import type { Start } from '../definition/shape.js';
import { asWritten } from './guard.js';
import { defOf, type Schema } from './internals.js';
import { converts, hasDefault, isPreprocess, layers } from './layers.js';

/** Where a new form starts, if the schema says. */
export function readDefault(schema: Schema): Start | undefined {
  const defs = layers(schema).map(defOf);
  const at = defs.findIndex(hasDefault);
  if (at < 0) {
    const { type, options, left, right } = defs.at(-1)!;
    const parts = type === 'union' ? options : type === 'intersection' ? [left, right] : [];
    const start = parts.filter(isScalarLike).map(readDefault).find(Boolean);
    return start && { ...start, parser: start.parser && asWritten(schema) };
  }
  const def = defs[at];
  // A `.default()` is what the schema gives, and a `.prefault()` what it is given.
  const isData = def.type === 'default';
  const isConverted = (isData && converts(def.innerType)) || defs.slice(0, at).some(isPreprocess);
  return { value: () => def.defaultValue, isData, parser: isConverted ? asWritten(schema) : undefined };
}

/** The default of one of several objects says nothing of the others' fields. */
const isScalarLike = (schema: Schema): boolean => defOf(layers(schema).at(-1)!).type !== 'object';
