import { defOf, type Def, type Schema } from './internals.js';

const CONTAINERS = ['object', 'array', 'record', 'tuple', 'intersection', 'union'];
const BLANKS = ['null', 'undefined', 'void', 'nan'];

/** zod would never again call a lazy schema's getter that threw, as one does that names its own definition. */
const resolved = new WeakMap<() => Schema, Schema>();

export const isPreprocess = (def: Def): boolean => def.type === 'pipe' && defOf(def.in).type === 'transform';

export const hasDefault = (def: Def): boolean => def.type === 'default' || def.type === 'prefault';

/** The schema that a wrapper gives its input to. `object.or(z.null())` wraps its object, as `.nullable()` does. */
export function inner(schema: Schema): Schema | undefined {
  const def = defOf(schema);
  switch (def.type) {
    case 'lazy':
      if (!resolved.has(def.getter)) resolved.set(def.getter, def.getter());
      return resolved.get(def.getter);
    case 'pipe':
      return isPreprocess(def) ? def.out : def.in;
    case 'union': {
      const options = def.discriminator ? [] : filledOptions(def);
      const wraps = options.length === 1 && CONTAINERS.includes(defOf(centreOf(options[0])).type);
      return wraps ? options[0] : undefined;
    }
    default:
      return def.type === 'promise' ? undefined : def.innerType;
  }
}

/** The schema and all that it wraps, outermost first. */
export function layers(schema: Schema): Schema[] {
  const next = inner(schema);
  return next ? [schema, ...layers(next)] : [schema];
}

/** What is left of a schema with its wrappers taken off. */
export const centreOf = (schema: Schema): Schema => layers(schema).at(-1)!;

/** The options of a union that take more than a blank. */
export function filledOptions({ options }: Def): Schema[] {
  return options.filter((option) => {
    const centre = centreOf(option);
    const { type } = defOf(centre);
    if (type === 'literal') return [...centre._zod.values!].some((value) => value != null && value !== '');
    return !BLANKS.includes(type);
  });
}

/** Whether the schema's own layers, as opposed to its fields, turn a value into another. */
export function converts(schema: Schema): boolean {
  const { type, transform, in: first, out, options } = defOf(schema);
  if (transform) return true;
  if (type === 'pipe') return converts(first) || converts(out) || Boolean(defOf(centreOf(out)).coerce);
  if (type === 'union') return options.some(converts);
  const wrapped = inner(schema);
  return wrapped !== undefined && converts(wrapped);
}

/** The schema and every schema in it, at any depth. */
export function everySchemaIn(schema: Schema): Schema[] {
  const found = new Set([schema]);
  for (const next of found) {
    const def = defOf(next);
    const { element, rest, keyType, valueType, left, right, catchall, out, items = [], options = [] } = def;
    const fields = def.type === 'object' ? Object.values(def.shape) : [];
    const parts = [inner(next), element, rest, keyType, valueType, left, right, catchall, out];
    for (const part of [...parts, ...items, ...options, ...fields]) if (part) found.add(part);
  }
  return [...found];
}
