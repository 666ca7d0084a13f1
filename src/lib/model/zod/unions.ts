import * as core from 'zod/v4/core';
import type { Read, SchemaReading, UnionContent } from './content.js';
import { readDefault } from './defaults.js';
import { defOf, type Schema } from './internals.js';
import { centreOf, filledOptions } from './layers.js';
import { TAG_OF } from './own-messages.js';

/** A union of objects or of lists. Any other has two readings, and gives nothing. */
export function readUnion(union: Schema, read: Read): SchemaReading | undefined {
  const def = defOf(union);
  const options = filledOptions(def);
  const readings = options.map(read);
  const tag = def.discriminator ?? findTag(options);
  if (tag !== undefined) {
    const handling = readings.find((reading) => reading.handling)?.handling;
    return { content: taggedContent(union, tag, options), handling, embedded: [] };
  }
  if (!options.length) return undefined;

  // With no tag to go by, the form has the fields of all options, and zod finds the option that they fit.
  const common = { handling: 'untagged', embedded: readings.flatMap((reading) => reading.embedded) } as const;
  const contents = readings.map((reading) => reading.content);
  if (contents.every((content) => content.type === 'list')) {
    const item = anyOf(contents.map((list) => list.item));
    return {
      ...common,
      content: { type: 'list', item, needsRows: contents.every((list) => list.needsRows) }
    };
  }
  const objects = options.flatMap((option) => objectsIn(option, read));
  if (!objects.every((object) => object !== undefined)) return undefined;
  const names = new Set(objects.flatMap((object) => [...object.fields.keys()]));
  const fields = [...names].map((name): [string, Schema] => {
    const schemas = objects.flatMap((object) => object.fields.get(name) ?? []);
    return [name, schemas.length < objects.length ? optional(anyOf(schemas)) : anyOf(schemas)];
  });
  const embedded = [...new Set(objects.flatMap((object) => object.embedded))];
  const extra = objects.find((object) => object.extra)?.extra;
  return { ...common, embedded, content: { type: 'object', fields, extra } };
}

interface Option {
  fields: Map<string, Schema>;
  extra?: Schema;
  embedded: readonly object[];
}

/** The objects that an option may be, with `undefined` for what is no plain object. */
function objectsIn(option: Schema, read: Read): (Option | undefined)[] {
  const { content, embedded } = read(option);
  if (content.type === 'object' && !content.form)
    return [{ fields: new Map(content.fields), extra: content.extra, embedded }];
  if (content.type !== 'union') return [undefined];
  return content.branches
    .flatMap(({ schema }) => objectsIn(schema, read))
    .map((object) => object && { ...object, embedded: [...object.embedded, ...embedded] });
}

/** A field of literals that tells every option from every other. */
function findTag(options: Schema[]): string | undefined {
  const literals = options.map((option) => option._zod.propValues ?? {});
  return Object.keys(literals[0] ?? {}).find((name) => {
    if (!literals.every((fields) => Object.hasOwn(fields, name))) return false;
    const values = literals.flatMap((fields) => [...fields[name]].map((value) => String(value ?? '')));
    return new Set(values).size === values.length;
  });
}

function taggedContent(union: Schema, tag: string, options: Schema[]): UnionContent {
  const branches = options.map((schema) => ({ values: [...(schema._zod.propValues?.[tag] ?? [])], schema }));
  const values = branches.flatMap((branch) => branch.values);
  const start = options
    .map((option) => defOf(centreOf(option)).shape?.[tag])
    .map((field) => field && readDefault(field))
    .find(Boolean);

  // A tag that has a default is `undefined` only in zod's eyes.
  const members = start ? values.filter((value) => value !== undefined) : values;
  const def = { type: 'literal', values: members, error: defOf(union).error, [TAG_OF]: { union, tag } };
  const literal: Schema = new core.$ZodLiteral(def as never);
  const tagSchema = start
    ? new core.$ZodDefault({ type: 'default', innerType: literal, defaultValue: start.value() })
    : literal;
  return { type: 'union', tag, tagSchema, branches };
}

// The same parts always make the same schema, or the description of a recursive union would have no end.
const unions = new WeakMap<Schema, WeakMap<Schema, Schema>>();
const optionals = new WeakMap<Schema, Schema>();
const parts = new WeakMap<Schema, Schema[]>();

function anyOf(schemas: Schema[]): Schema {
  const [first, ...others] = new Set(schemas.flatMap((schema) => parts.get(schema) ?? schema));
  return others.reduce((left, right) => {
    const known = unions.get(left) ?? unions.set(left, new WeakMap()).get(left)!;
    if (!known.has(right)) {
      const options = [...(parts.get(left) ?? [left]), right];
      known.set(right, new core.$ZodUnion({ type: 'union', options }));
      parts.set(known.get(right)!, options);
    }
    return known.get(right)!;
  }, first);
}

export function optional(innerType: Schema): Schema {
  if (defOf(innerType).type === 'optional') return innerType;
  if (!optionals.has(innerType))
    optionals.set(innerType, new core.$ZodOptional({ type: 'optional', innerType }));
  return optionals.get(innerType)!;
}
