import * as core from 'zod/v4/core';
import type { Scalar } from '../definition/shape.js';
import type { Content, ObjectContent, SchemaReading } from './content.js';
import { defOf, type Schema } from './internals.js';
import { centreOf } from './layers.js';
import { readScalar } from './scalar.js';

const ANYTHING: Schema = new core.$ZodUnknown({ type: 'unknown' });

/**
 * A schema's content as a form reads it that is served with `describe`. No markup of the app's says there how a value
 * is entered, so every value that the schema takes needs a way in. JSON Schema is where the difference shows.
 */
export function widened(schema: Schema, { content, handling }: SchemaReading, isRoot: boolean): Content {
  if (content.type === 'scalar') return { ...content, scalar: asChoice(schema, content.scalar) };
  if (content.type !== 'object') return content;
  // With several `patternProperties`, what a key holds depends on the key.
  if (content.rest && sidesOf(schema).filter(isLooseRecord).length > 1) return { ...content, rest: ANYTHING };
  if (!isMap(content, isRoot)) return content;
  const rest = handling === 'untagged' ? ANYTHING : content.extra;
  return { type: 'object', fields: [], rest, form: 'record', isMap: true };
}

/** JSON Schema writes a record as an object that names no field. A form that names none yet is only empty. */
function isMap({ fields, rest, extra }: ObjectContent, isRoot: boolean): boolean {
  if (!extra || rest || fields.length) return false;
  return !isRoot || !['unknown', 'any'].includes(defOf(extra).type);
}

/** A number that is limited to some literals, and a boolean that has literals beside it, are choices. */
function asChoice(schema: Schema, scalar: Scalar): Scalar {
  const { kind, members } = scalar;
  if (kind === 'boolean' && members.some((member) => typeof member !== 'boolean'))
    return { ...scalar, kind: 'choice', members: [true, false, ...members] };
  const choice = sidesOf(schema)
    .map(readScalar)
    .find((side) => side?.kind === 'choice');
  return choice && kind === 'number' ? { ...choice, catches: scalar.catches } : scalar;
}

/** The schemas that an intersection joins, or else the schema alone. */
function sidesOf(schema: Schema): Schema[] {
  const { type, left, right } = defOf(centreOf(schema));
  return type === 'intersection' ? [left, right].flatMap(sidesOf) : [schema];
}

const isLooseRecord = (schema: Schema): boolean => defOf(centreOf(schema)).mode === 'loose';
