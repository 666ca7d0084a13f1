import * as core from 'zod/v4/core';
import type { Content, ObjectContent, Read, SchemaReading } from './content.js';
import { definitionsIn } from './embedding.js';
import { defOf, type Schema } from './internals.js';
import { optional } from './unions.js';

/** An intersection of objects or of lists, as one object or list. */
export function readIntersection(intersection: Schema, read: Read): SchemaReading | undefined {
  const { left, right } = defOf(intersection);
  const [first, second] = [left, right].map(read);
  const handling = first.handling ?? second.handling;

  for (const [{ content, embedded }, other] of [[first, right] as const, [second, left] as const]) {
    if (content.type !== 'union') continue;
    const branches = content.branches.map(({ values, schema }) => ({
      values,
      schema: bothOf(schema, other)
    }));
    return { content: { ...content, branches }, handling, embedded };
  }
  const content = join(first.content, second.content);
  return content && { content, handling, embedded: [...first.embedded, ...second.embedded] };
}

function join(left: Content, right: Content): Content | undefined {
  if (left.type === 'object' && right.type === 'object') return joinObjects(left, right);
  if (left.type === 'list' && right.type === 'list')
    return {
      type: 'list',
      item: bothOf(left.item, right.item),
      needsRows: left.needsRows || right.needsRows
    };
  // A side such as `z.custom()` only adds a test to the other.
  const sides = [left, right].filter((side) => side.type !== 'scalar');
  return sides[0];
}

function joinObjects(left: ObjectContent, right: ObjectContent): ObjectContent {
  const fields = new Map(withRest(left, right));
  for (const [name, schema] of withRest(right, left))
    fields.set(name, bothOf(fields.get(name) ?? schema, schema));
  const rest = left.rest && right.rest ? bothOf(left.rest, right.rest) : (left.rest ?? right.rest);
  const form = left.form ?? right.form;
  return { type: 'object', fields: [...fields], rest, extra: left.extra ?? right.extra, form };
}

/** One side's fields, with the definitions that the other has for every key that it does not name. */
function withRest({ fields }: ObjectContent, other: ObjectContent): [string, Schema][] {
  const rest = other.rest ?? other.extra;
  if (!rest || !definitionsIn(rest).size) return fields;
  const named = new Set(other.fields.map(([name]) => name));
  return fields.map(([name, schema]) => [name, named.has(name) ? schema : bothOf(schema, optional(rest))]);
}

// The same parts always make the same schema, or the description of a recursive intersection would have no end.
const made = new WeakMap<Schema, WeakMap<Schema, Schema>>();

function bothOf(left: Schema, right: Schema): Schema {
  if (left === right) return left;
  const known = made.get(left) ?? made.set(left, new WeakMap()).get(left)!;
  if (!known.has(right)) known.set(right, new core.$ZodIntersection({ type: 'intersection', left, right }));
  return known.get(right)!;
}
