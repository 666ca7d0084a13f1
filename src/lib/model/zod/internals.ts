import * as core from 'zod/v4/core';
import type { Parser } from '../definition/parser.js';

export type Schema = core.$ZodType;

export type ErrorMap = (issue: object) => string | { message: string } | null | undefined;

/** The members of zod's many kinds of `def` that are read in this folder. */
export interface Def {
  type: string;
  checks?: core.$ZodCheck[];
  error?: ErrorMap;
  coerce?: boolean;
  innerType: Schema;
  getter: () => Schema;
  in: Schema;
  out: Schema;
  transform?: (value: unknown, payload: object) => unknown;
  element: Schema;
  items: Schema[];
  rest?: Schema | null;
  keyType: Schema;
  valueType: Schema;
  partial?: boolean;
  mode?: 'strict' | 'loose';
  options: Schema[];
  inclusive?: boolean;
  discriminator?: string;
  left: Schema;
  right: Schema;
  shape: Record<string, Schema>;
  catchall?: Schema;
  defaultValue: unknown;
  fn?: (value: unknown) => unknown;
  [note: symbol]: unknown;
}

export interface CheckDef {
  check?: string;
  format?: string;
  pattern?: RegExp;
  value?: number | bigint | Date;
  inclusive?: boolean;
  minimum?: number;
  maximum?: number;
  length?: number;
  mime?: string[];
  precision?: number | null;
  local?: boolean;
  error?: ErrorMap;
}

/** Thrown where a schema holds something that zod 4 did not make. */
export class ForeignSchema extends Error {
  readonly isZod3: boolean;

  constructor(found: unknown) {
    super();
    this.isZod3 = typeof found === 'object' && found !== null && '_def' in found;
  }
}

export function isSchema(value: unknown): value is Schema {
  return value instanceof core.$ZodType;
}

export function defOf(schema: Schema): Def {
  if (!schema?._zod) throw new ForeignSchema(schema);
  return schema._zod.def as unknown as Def;
}

/** The schema's checks. A format such as `z.email()` is its own first one. */
export function checksOf(schema: Schema): core.$ZodCheck[] {
  const own = schema._zod.traits.has('$ZodCheck') ? [schema as unknown as core.$ZodCheck] : [];
  return [...own, ...(defOf(schema).checks ?? [])];
}

export const checkDefOf = (check: core.$ZodCheck): CheckDef => check._zod.def as CheckDef;

/** A copy of a schema with a changed `def`. Descriptors are copied, so that getters stay unread. */
export function copy(schema: Schema, changes: Partial<Def>): Schema {
  const def = Object.defineProperties(
    {},
    { ...Object.getOwnPropertyDescriptors(defOf(schema)), ...Object.getOwnPropertyDescriptors(changes) }
  );
  return core.clone(schema, def as Schema['_zod']['def'], { parent: true });
}

export function parserOf(schema: Schema): Parser {
  const internals = schema._zod;
  return (parse, context) => internals.run(parse as never, context as never) as never;
}

const OwnSchema = core.$constructor<Schema>('LiveFormStep', (schema, def) => {
  const base: core.$constructor<Schema> = core.$ZodType;
  base.init(schema, def);
  schema._zod.parse = (def as unknown as { parser: never }).parser;
});

/** A schema that runs a parser of ours, and then the checks of the schema that it replaces. */
export function schemaOf(parser: Parser, replaced?: Pick<Def, 'checks' | 'error'>): Schema {
  return new OwnSchema({ type: 'any', parser, checks: replaced?.checks, error: replaced?.error } as never);
}

/** A function of a schema that is worked out once, and forgotten with the schema. */
export function perSchema<T>(make: (schema: Schema) => T): (schema: Schema) => T {
  const made = new WeakMap<Schema, T>();
  return (schema) => {
    if (!made.has(schema)) made.set(schema, make(schema));
    return made.get(schema)!;
  };
}

export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** A parser that is made on first use, since a schema may contain itself. */
export function lazyParser(make: () => Parser): Parser {
  let parser: Parser | undefined;
  return (parse, context) => (parser ??= make())(parse, context);
}

export type Input<S> = core.input<S>;
export type Output<S> = core.output<S>;
