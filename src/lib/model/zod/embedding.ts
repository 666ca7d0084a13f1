import { copy, defOf, isSchema, once, perSchema, type Def, type Schema } from './internals.js';
import { everySchemaIn, layers } from './layers.js';

/** On a schema's `def`: the options of the definitions that it came from. */
const EMBEDDED = Symbol('embedded definitions');

/** On the `def` of each of its fields, which are all that `other.merge(schema)` takes over. */
const ORIGIN = Symbol('field of a definition');

interface Origin {
  name: string;
  options: readonly object[];
}

/** A copy of the schema that carries the options. They live in its `def`, so `.refine` and `.extend` keep them. */
export function embed<S extends Schema>(schema: S, added: object): S {
  const def = defOf(schema);
  const options = [...ownOptions(def), added];
  if (def.type !== 'object') return copy(schema, { [EMBEDDED]: options }) as S;

  const embedded = copy(
    schema,
    Object.defineProperty({ [EMBEDDED]: options }, 'shape', markedShape(def, options))
  );
  // Spreading its `.shape` is the way to leave the options behind, so that has the fields as they were.
  if ('shape' in embedded)
    Object.defineProperty(embedded, 'shape', { configurable: true, get: () => def.shape });
  return embedded as S;
}

/** The options that one layer of a schema carries. */
export function embeddedIn(def: Def): readonly object[] {
  const merged = mayBeMerged(def)
    ? Object.entries(def.shape).flatMap(([name, field]) => originOf(name, field))
    : [];
  return [...new Set([...ownOptions(def), ...merged])];
}

const ownOptions = (def: Def): readonly object[] => (def[EMBEDDED] ?? []) as readonly object[];

/** `.merge()` gives an object a list of checks, and nothing takes that away again. `z.object()` gives it none. */
const mayBeMerged = (def: Def): boolean => def.type === 'object' && Object.hasOwn(def, 'checks');

function originOf(name: string, field: unknown): readonly object[] {
  const origins = isSchema(field) ? layers(field).map((layer) => defOf(layer)[ORIGIN] as Origin) : [];
  return origins.find((origin) => origin?.name === name)?.options ?? [];
}

/** The options of every definition in a schema, at any depth. */
export const definitionsIn = perSchema(
  (schema): ReadonlySet<object> => new Set(everySchemaIn(schema).flatMap((part) => embeddedIn(defOf(part))))
);

/** No field is read before its time, since its getter may name what has not been defined yet. */
function markedShape(def: Def, options: readonly object[]): PropertyDescriptor {
  const mark = (fields: Def['shape']): Def['shape'] => {
    const marked: Def['shape'] = {};
    for (const name of Object.keys(fields)) {
      const get = once(() => {
        const field = fields[name];
        const origin: Origin = {
          name,
          get options() {
            return mayBeMerged(def) ? [...originOf(name, field), ...options] : options;
          }
        };
        return isSchema(field) ? copy(field, { [ORIGIN]: origin }) : field;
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
