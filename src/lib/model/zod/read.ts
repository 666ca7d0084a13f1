import { needsRows } from './blank.js';
import type { Content, ObjectContent, SchemaReading } from './content.js';
import { embeddedIn } from './embedding.js';
import { defOf, type Schema } from './internals.js';
import { readIntersection } from './intersections.js';
import { centreOf, isPreprocess, layers } from './layers.js';
import { readScalar } from './scalar.js';
import { readUnion } from './unions.js';
import { wholeScalar } from './whole.js';

/** Reads one level of a schema. What is no scalar, object or list is taken whole. */
export function readSchema(schema: Schema): SchemaReading {
  const defs = layers(schema).map(defOf);
  const embedded = defs.flatMap(embeddedIn);
  const scalar = readScalar(schema);
  const container = scalar ? undefined : readContainer(centreOf(schema));
  if (!container) return { content: { type: 'scalar', scalar: scalar ?? wholeScalar(schema) }, embedded };
  return {
    content: container.content,
    handling: defs.some(isPreprocess) ? 'preprocessed' : container.handling,
    embedded: [...embedded, ...container.embedded]
  };
}

/** Whether a private field with this schema goes to the page as it is, and not field by field. */
export function isSentWhole(schema: Schema): boolean {
  const defs = layers(schema).map(defOf);
  const { type, discriminator } = defs.at(-1)!;
  const { content } = readSchema(schema);
  if (content.type === 'scalar')
    return (
      content.scalar.kind === 'json' ||
      type === 'intersection' ||
      (type === 'custom' && content.scalar.kind !== 'file')
    );
  if (defs.slice(0, -1).some((def) => def.type === 'union' || isPreprocess(def))) return true;
  if (content.type === 'object') return type !== 'object' || content.extra !== undefined;
  return type !== 'array' && !discriminator;
}

function readContainer(centre: Schema): SchemaReading | undefined {
  const { type } = defOf(centre);
  if (type === 'union') return readUnion(centre, readSchema);
  if (type === 'intersection') return readIntersection(centre, readSchema);
  const content = readPlain(centre);
  return content && { content, embedded: [] };
}

function readPlain(centre: Schema): Content | undefined {
  const def = defOf(centre);
  switch (def.type) {
    case 'array':
      return { type: 'list', item: def.element, needsRows: needsRows(centre) };
    case 'object': {
      const extra = def.catchall && defOf(def.catchall).type !== 'never' ? def.catchall : undefined;
      return { type: 'object', fields: Object.entries(def.shape), extra };
    }
    case 'tuple':
      return def.rest ? undefined : { type: 'object', fields: Object.entries(def.items), form: 'tuple' };
    case 'record':
      return readRecord(centre);
    default:
      return undefined;
  }
}

/** A record whose keys are an enum needs all of them, as an object does. */
function readRecord(record: Schema): ObjectContent {
  const { keyType, valueType, partial } = defOf(record);
  const keys = partial ? undefined : keyType._zod.values;
  if (!keys) return { type: 'object', fields: [], rest: valueType, form: 'record' };
  return { type: 'object', fields: [...keys].map((key) => [String(key), valueType]), form: 'record' };
}
