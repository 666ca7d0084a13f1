import { copy, defOf, isSchema, type Def, type Schema } from './internals.js';
import { layers } from './layers.js';

/** On a schema's `def`: the options of the definitions that it came from. */
const OPTIONS = Symbol('embedded definitions');

/** On the `def` of each of its fields, which are all that `other.merge(schema)` takes over. */
const ORIGIN = Symbol('field of a definition');

interface Origin {
  name: string;
  options: readonly object[];
}

/** `.merge()` hands on the very list of checks of its argument. */
const lentChecks = new WeakSet<object>();

/** A copy of the schema that carries the options. They live in its `def`, so `.refine` and `.extend` keep them. */
export function embed<S extends Schema>(schema: S, added: object): S {
  const def = defOf(schema);
  const options = [...embeddedIn(def), added];
  if (def.type !== 'object') return copy(schema, { [OPTIONS]: options }) as S;

  const checks = [...(def.checks ?? [])];
  lentChecks.add(checks);
  const changes = Object.defineProperty({ [OPTIONS]: options, checks }, 'shape', markedShape(def, options));
  return copy(schema, changes) as S;
}

/** The options that one layer of a schema carries. */
export function embeddedIn(def: Def): readonly object[] {
  const own = (def[OPTIONS] ?? []) as readonly object[];
  if (!isMerged(def)) return own;
  const merged = Object.entries(def.shape).flatMap(([name, field]) => {
    const origins = isSchema(field) ? layers(field).map((layer) => defOf(layer)[ORIGIN] as Origin) : [];
    return origins.find((origin) => origin?.name === name)?.options ?? [];
  });
  return [...new Set([...own, ...merged])];
}

/** Spreading a shape takes over the same fields, but is the way to leave the options behind. */
function isMerged(def: Def): boolean {
  if (def.type !== 'object') return false;
  const hasLentChecks = def.checks !== undefined && lentChecks.has(def.checks) && !def[OPTIONS];
  return hasLentChecks || Object.getOwnPropertyDescriptor(def, 'catchall')?.get !== undefined;
}

/** No field is read before its time, since its getter may name what has not been defined yet. */
function markedShape(def: Def, options: readonly object[]): PropertyDescriptor {
  const mark = (fields: Def['shape']): Def['shape'] => {
    const marked: Def['shape'] = {};
    for (const name of Object.keys(fields)) {
      const get = once(() => {
        const field = fields[name];
        return isSchema(field) ? copy(field, { [ORIGIN]: { name, options } }) : field;
      });
      const isLazy = Object.getOwnPropertyDescriptor(fields, name)?.get !== undefined;
      Object.defineProperty(marked, name, { enumerable: true, ...(isLazy ? { get } : { value: get() }) });
    }
    return marked;
  };
  // Newer versions of zod keep the unread shape on its getter.
  const unread = (Object.getOwnPropertyDescriptor(def, 'shape')?.get as { raw?: Def['shape'] })?.raw;
  const content = unread ? { value: mark(unread), writable: true } : { get: once(() => mark(def.shape)) };
  return { enumerable: true, configurable: true, ...content };
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
