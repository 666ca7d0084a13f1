import * as core from 'zod/v4/core';
import { andThen, type Parse, type ParseContext, type Parser } from '../definition/parser.js';
import {
  checkDefOf,
  checksOf,
  copy,
  defOf,
  lazyParser,
  parserOf,
  schemaOf,
  type Def,
  type Schema
} from './internals.js';
import { everySchemaIn, inner } from './layers.js';

// zod abandons the promises that it has started as soon as one function throws, and Node ends the process when
// such a promise is rejected. So zod never calls one of the app's functions itself.

const APP_CHECKS = ['custom', 'property', 'overwrite'];
const PARTS = [
  'innerType',
  'element',
  'rest',
  'keyType',
  'valueType',
  'left',
  'right',
  'catchall',
  'in',
  'out'
] as const;

const copies = new WeakMap<Schema, Schema>();

/** The schema with each refinement and transform in it, at any depth, run in its turn by the context. */
export function guarded(schema: Schema): Schema {
  let result = copies.get(schema);
  if (!result) {
    result = everySchemaIn(schema).some(callsApp) ? guard(schema) : schema;
    copies.set(schema, result).set(result, result);
  }
  return result;
}

/** Parses with the schema just as the app wrote it. */
export const asWritten = (schema: Schema): Parser => lazyParser(() => parserOf(guarded(schema)));

function callsApp(schema: Schema): boolean {
  return copies.get(schema) !== schema && (Boolean(defOf(schema).transform) || hasAppChecks(schema));
}

/** An `overwrite`, as `.trim()` makes, is never async, and so needs a guard only beside a check that may be. */
function hasAppChecks(schema: Schema): boolean {
  return checksOf(schema).some((check) =>
    ['custom', 'property'].includes(checkDefOf(check).check ?? 'custom')
  );
}

function guard(schema: Schema): Schema {
  const def = defOf(schema);
  if (!hasAppChecks(schema)) return withGuardedParts(schema, def.checks);

  const isCustom = def.type === 'custom';
  const result = isCustom ? schemaOf((parse) => parse) : withGuardedParts(schema, []);
  const checks = (isCustom ? checksOf(schema) : def.checks!).map(guardCheck);
  const runChecks = parserOf(schemaOf((parse) => parse, { error: def.error, checks }));
  const withContext: Parser = (parse, context) => runChecks(Object.assign(parse, { context }), context);
  return after(result, (parse, context) => context.inTurn(withContext, parse));
}

/** Makes a schema of our own go on with another parser. */
function after(schema: Schema, next: Parser): Schema {
  const first = schema._zod.run.bind(schema._zod) as unknown as Parser;
  const both: Parser = (parse, context) => andThen(first(parse, context), (parsed) => next(parsed, context));
  schema._zod.run = both as never;
  return schema;
}

/** zod gives a check no context, so that travels with the parse. */
function guardCheck(check: core.$ZodCheck): core.$ZodCheck {
  const { _zod: internals } = check;
  if (!APP_CHECKS.includes(checkDefOf(check).check ?? 'custom')) return check;
  const task = (parse: Parse): unknown => internals.check(parse as never);
  const run = (parse: Parse & { context: ParseContext }): unknown => parse.context.call(task, parse);
  return { _zod: { def: internals.def, onattach: [], check: run } } as unknown as core.$ZodCheck;
}

function withGuardedParts(schema: Schema, checks: Def['checks']): Schema {
  const def = defOf(schema);
  if (def.type === 'transform') return guardTransform(parserOf(copy(schema, { checks: [] })), checks);
  // A lazy schema remembers what its getter gave.
  if (def.type === 'lazy')
    return new core.$ZodLazy({ type: 'lazy', getter: () => guarded(inner(schema)!), checks });

  const changes: Partial<Def> = { checks };
  for (const name of PARTS) if (def[name]) changes[name] = guarded(def[name]);
  if (def.items) changes.items = def.items.map(guarded);
  if (def.options) changes.options = def.options.map(guarded);
  if (def.type === 'object') changes.shape = guardedFields(def.shape);
  if (!def.transform) return copy(schema, changes);

  // A codec is a pipe with a transform in the middle.
  const decode = guardTransform((parse) =>
    andThen(def.transform!(parse.value, parse), (value) => Object.assign(parse, { value }))
  );
  const first = new core.$ZodPipe({ type: 'pipe', in: changes.in!, out: decode });
  return new core.$ZodPipe({ type: 'pipe', in: first, out: changes.out!, checks });
}

function guardTransform(transform: Parser, checks?: Def['checks']): Schema {
  const call: Parser = (parse, context) =>
    andThen(
      context.call((own) => transform(own, context), parse),
      () => parse
    );
  const schema = schemaOf((parse, context) => context.inTurn(call, parse), { checks });
  copies.set(schema, schema);
  // As for zod's own transforms, an object may lack its key.
  Object.defineProperty(schema._zod, 'optin', { value: 'optional' });
  return schema;
}

/** By getters, since an object may contain itself. */
function guardedFields(fields: Def['shape']): Def['shape'] {
  const result: Def['shape'] = {};
  for (const name of Object.keys(fields))
    Object.defineProperty(result, name, { enumerable: true, get: () => guarded(fields[name]) });
  return result;
}
