import type { Scalar } from '../definition/shape.js';
import { embeddedIn } from './embedding.js';
import { defOf, type Schema } from './internals.js';
import { centreOf, everySchemaIn, layers } from './layers.js';
import { customKind, plainScalar } from './scalar.js';

const ANYTHING = ['any', 'unknown', 'transform'];

/** A field that no single control can post, and so is taken whole as JSON. */
export function wholeScalar(schema: Schema): Scalar {
  const takesAnything = ANYTHING.includes(defOf(centreOf(schema)).type);
  const isRefined = layers(schema).some((layer) => defOf(layer).checks?.length);
  const options = centresOf(schema).map(defOf);
  const rows = options.flatMap((def) =>
    def.type === 'array' ? def.element : def.type === 'set' ? def.valueType : []
  );
  const hasTexts = rows
    .flatMap(centresOf)
    .some(
      (row) =>
        defOf(row).type === 'string' ||
        [...(row._zod.values ?? [])].some((value) => typeof value === 'string')
    );
  const whole: Scalar['whole'] = {
    takesNull: takesAnything,
    takesList: rows.length ? (hasTexts ? 'texts' : 'values') : undefined,
    // Apps check an upload with `z.any().refine(…)` or `z.custom<File>()` too.
    takesFiles:
      (takesAnything && isRefined) || options.some(({ type }) => type === 'file' || type === 'custom'),
    revive: (value: unknown) => revive(schema, value)
  };
  return { ...plainScalar(schema, 'json'), whole };
}

/** The options of the definitions that lie inside a schema, where no path leads to their fields. */
export function buriedIn(schema: Schema): object[] {
  const own = new Set(layers(schema));
  return everySchemaIn(schema).flatMap((part) => (own.has(part) ? [] : embeddedIn(defOf(part))));
}

function centresOf(schema: Schema): Schema[] {
  const centre = centreOf(schema);
  const { type, options } = defOf(centre);
  return type === 'union' ? options.flatMap(centresOf) : [centre];
}

/** Makes the set, map, date or bigint that JSON has written as something else, where the schema asks for one. */
function revive(schema: Schema, value: unknown): unknown {
  const defs = centresOf(schema).map(defOf);
  const find = (type: string) => defs.find((def) => def.type === type || customKind(def) === type);
  if (typeof value === 'string' && !find('string')) {
    if (find('bigint') && /^-?\d{1,2000}$/.test(value)) return BigInt(value);
    if (find('date') && /^\d{4}-\d\d-\d\d(T.*Z)?$/.test(value)) return readDate(value);
  }
  if (!Array.isArray(value) || find('array') || find('tuple')) return value;

  const set = find('set');
  if (set) return new Set(value.map((member) => revive(set.valueType, member)));
  const map = find('map');
  if (!map || !value.every((entry) => Array.isArray(entry) && entry.length === 2)) return value;
  return new Map(value.map(([key, held]) => [revive(map.keyType, key), revive(map.valueType, held)]));
}

/** `Date` would take 30 February for a day in March. */
function readDate(text: string): unknown {
  const date = new Date(text);
  return date.toJSON()?.startsWith(text.slice(0, 10)) ? date : text;
}
