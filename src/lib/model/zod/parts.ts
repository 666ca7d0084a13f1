import { embeddedIn } from './embedding.js';
import { defOf, type Schema } from './internals.js';
import { converts, inner, isPreprocess, layers } from './layers.js';

// These follow a value through every schema that has a say in it, whether or not a control could post it.

/** The schemas with all that they wrap, and their options, sides and later halves. */
export function sideBySide(schemas: readonly Schema[]): Schema[] {
  const found = new Set(schemas);
  for (const schema of found) {
    const { left, right, out, options = [] } = defOf(schema);
    for (const part of [inner(schema), left, right, out, ...options]) if (part) found.add(part);
  }
  return [...found];
}

/** What the schemas say of one field, row or key of their value. `*` is any that they do not name. */
export function schemasAt(schemas: readonly Schema[], step: string): Schema[] {
  const parts = schemas.map(defOf).flatMap((def) => {
    if (def.type === 'object') return (Object.hasOwn(def.shape, step) ? def.shape[step] : def.catchall) ?? [];
    if (def.type === 'tuple')
      return step === '*' ? [...def.items, def.rest ?? []].flat() : (def.items[+step] ?? def.rest ?? []);
    return def.element ?? def.valueType ?? [];
  });
  return sideBySide(parts);
}

export const definitionsOf = (schemas: readonly Schema[]): object[] => schemas.map(defOf).flatMap(embeddedIn);

/** The second halves of the schema's pipes, and whether a transform lies before each. */
export function pipedInto(schema: Schema): { schema: Schema; isTransformed: boolean }[] {
  return layers(schema)
    .map(defOf)
    .filter((def) => def.type === 'pipe' && !isPreprocess(def))
    .map(({ in: first, out, transform }) => ({
      schema: out,
      isTransformed: Boolean(transform) || converts(first) || layers(out).map(defOf).some(isPreprocess)
    }));
}

/** Whether a value of the schema may have fields or rows. */
export function mayHaveFields(schema: Schema): boolean {
  const open = ['object', 'array', 'record', 'tuple', 'set', 'map', 'any', 'unknown', 'custom'];
  return sideBySide([schema]).some((part) => open.includes(defOf(part).type));
}
