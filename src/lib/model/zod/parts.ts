import type { UnionContent } from './content.js';
import { embeddedIn } from './embedding.js';
import { defOf, type Schema } from './internals.js';
import { centreOf, converts, inner, isPreprocess, layers } from './layers.js';
import { readSchema } from './read.js';

// These follow a value through every schema that has a say in it, whether or not a control could post it.

/** The schemas with all that they wrap, and their options, sides and later halves. `opens` says of which unions. */
export function sideBySide(
  schemas: readonly Schema[],
  opens: (union: Schema) => boolean = () => true
): Schema[] {
  const found = new Set(schemas);
  for (const schema of found) {
    const { left, right, out, options = [] } = defOf(schema);
    for (const part of [inner(schema), left, right, out, ...(options.length && opens(schema) ? options : [])])
      if (part) found.add(part);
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
  return parts;
}

export const definitionsOf = (schemas: readonly Schema[]): object[] => schemas.map(defOf).flatMap(embeddedIn);

/** The second half of a pipe. After a transform, a name may mean something else than before. */
export interface SecondHalf {
  schema: Schema;
  isTransformed: boolean;
}

export function secondHalfOf(pipe: Schema): SecondHalf | undefined {
  const def = defOf(pipe);
  if (def.type !== 'pipe' || isPreprocess(def)) return undefined;
  const isTransformed =
    Boolean(def.transform) || converts(def.in) || layers(def.out).map(defOf).some(isPreprocess);
  return { schema: def.out, isTransformed };
}

/** What a field's value is piped into. The branches of a union with a tag each speak for themselves. */
export function pipedInto(schema: Schema): SecondHalf[] {
  const isTagged = (part: Schema): boolean => readSchema(part).content.type === 'union';
  const above = (part: Schema): Schema[] => {
    const { type, left, right } = defOf(centreOf(part));
    return [
      ...layers(part),
      ...(type === 'intersection' ? [left, right].filter(isTagged).flatMap(above) : [])
    ];
  };
  return (isTagged(schema) ? above(schema) : sideBySide([schema])).flatMap(
    (part) => secondHalfOf(part) ?? []
  );
}

/** Whether a value of the schema may have something at the end of these steps. */
export function mayReach(schema: Schema, steps: readonly string[]): boolean {
  let schemas = sideBySide([schema]);
  for (const step of steps) {
    if (schemas.some((part) => ['any', 'unknown', 'custom'].includes(defOf(part).type))) return true;
    schemas = sideBySide(
      schemasAt(step === '*' ? schemas : schemas.filter((part) => !defOf(part).element), step)
    );
  }
  return schemas.length > 0;
}

/** The branches of a union that have the given tag, if it is told apart by that. */
export function branchesBy(schema: Schema, tag: string): UnionContent['branches'] | undefined {
  const content = defOf(schema).type === 'union' ? readSchema(schema).content : undefined;
  return content?.type === 'union' && content.tag === tag ? content.branches : undefined;
}
