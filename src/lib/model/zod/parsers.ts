import * as core from 'zod/v4/core';
import type { Parser } from '../definition/shape.js';
import { allowsEmpty, readBlank } from './blank.js';
import { andThen, copy, defOf, parserOf, schemaOf, type Schema } from './internals.js';
import { centreOf, converts, hasDefault, inner, isPreprocess, layers } from './layers.js';
import { adaptPreprocess } from './preprocess.js';
import { readScalar } from './scalar.js';

export function scalarParser(schema: Schema): Parser {
  return parserOf(rebuildScalar(schema));
}

/** What an object or list adds to its children, which are parsed one by one. Usually nothing. */
export function containerParser(schema: Schema): Parser | undefined {
  const centre = centreOf(schema);
  const def = defOf(centre);
  if (def.type !== 'record') return wrapperParser(schema);

  const valueType = new core.$ZodAny({ type: 'any' });
  const keys = parserOf(copy(centre, { valueType, checks: [] }));
  const parser: Parser = (parse, session) => andThen(keys(parse, session), (read) => replay(read, session));
  return parserOf(rebuild(schema, schemaOf(parser, def)));
}

/** A container's checks and wrappers, to run on what its centre gave. */
export function wrapperParser(schema: Schema): Parser | undefined {
  const defs = layers(schema).map(defOf);
  const adds = defs.some(
    ({ type, checks }, at) =>
      checks?.length ||
      ['pipe', 'catch', 'success'].includes(type) ||
      (type === 'union' && at < defs.length - 1)
  );
  return adds ? parserOf(rebuild(schema, schemaOf(replay, defs.at(-1)))) : undefined;
}

/** Stands in for the centre of a container, and raises what its children raised. */
const replay: Parser = (parse, { earlier }) => {
  for (const issue of earlier?.issues ?? []) parse.issues.push(issue);
  if (earlier?.aborted) parse.aborted = true;
  return parse;
};

function rebuildScalar(schema: Schema): Schema {
  const centre = centreOf(schema);
  const def = defOf(centre);
  if (def.type !== 'union' || !readScalar(centre)) return rebuild(schema, centre);
  return rebuild(schema, copy(centre, { options: def.options.map(rebuildScalar) }));
}

/** The schema with its centre replaced, and without the defaults that a blank would bring back. */
export function rebuild(schema: Schema, centre: Schema): Schema {
  // A required field is never given `undefined`, but one of its functions may make that.
  const keepsDefaults = readBlank(schema) === 'required' && converts(schema);
  return layers(schema)
    .slice(0, -1)
    .reduceRight((rebuilt, layer) => {
      const isDropped = hasDefault(defOf(layer)) && !keepsDefaults;
      return isDropped ? withoutDefault(layer, rebuilt) : rewrap(layer, rebuilt);
    }, centre);
}

function withoutDefault(layer: Schema, rebuilt: Schema): Schema {
  const def = defOf(layer);
  if (def.type !== 'default' || !allowsEmpty(layer)) return withChecksOf(layer, rebuilt);
  // Checks meant for text that is there do not apply to the default, as in zod. What follows the default does.
  const parser = parserOf(rebuilt);
  return schemaOf((parse, session) => {
    if (parse.value !== '' && parse.value !== undefined) return parser(parse, session);
    parse.value = '';
    return parse;
  }, def);
}

function withChecksOf(layer: Schema, rebuilt: Schema): Schema {
  const def = defOf(layer);
  return def.checks?.length ? schemaOf(parserOf(rebuilt), def) : rebuilt;
}

function rewrap(layer: Schema, rebuilt: Schema): Schema {
  const def = defOf(layer);
  if (def.type === 'lazy') return withChecksOf(layer, rebuilt);
  if (isPreprocess(def)) return copy(layer, { in: adaptPreprocess(def), out: rebuilt });
  // `.exactOptional()` refuses the `undefined` that stands for a blank until the key is left out of the data.
  if (def.type === 'optional' && layer._zod.traits.has('$ZodExactOptional'))
    return new core.$ZodOptional({ type: 'optional', innerType: rebuilt, checks: def.checks });
  if (rebuilt === inner(layer)) return layer;
  if (def.type !== 'union') return copy(layer, { [def.type === 'pipe' ? 'in' : 'innerType']: rebuilt });

  // A union would fold the issues of its one filled option into an issue of its own.
  const [filled, blank] = [rebuilt, copy(layer, { checks: [] })].map(parserOf);
  return schemaOf((parse, session) => {
    const { value } = parse;
    return (value == null || value === '' || Number.isNaN(value) ? blank : filled)(parse, session);
  }, def);
}
