import * as core from 'zod/v4/core';
import { allowsEmpty, readBlank } from './blank.js';
import { guarded } from './guard.js';
import { copy, defOf, parserOf, schemaOf, type Def, type Schema } from './internals.js';
import { centreOf, converts, hasDefault, inner, isPreprocess, layers } from './layers.js';
import { adaptPreprocess } from './preprocess.js';
import { readScalar } from './scalar.js';

/** The schema of a field that is parsed as one value, without the defaults that a blank would bring back. */
export function rebuildScalar(schema: Schema): Schema {
  const centre = centreOf(schema);
  const def = defOf(centre);
  if (def.type !== 'union' || !readScalar(centre)) return rebuild(schema, centre);
  return rebuild(schema, copy(centre, { options: def.options.map(rebuildScalar) }));
}

/** The halves of a pipe, given its layer and the first half as it has been rebuilt. */
export type Repipe = (pipe: Schema, rebuilt: Schema) => Partial<Def>;

const KEEP_SECOND_HALF: Repipe = (_, rebuilt) => ({ in: rebuilt });

/** The schema with its centre replaced, guarded, and without the defaults that a blank would bring back. */
export function rebuild(schema: Schema, centre: Schema, repipe = KEEP_SECOND_HALF): Schema {
  // A required field is never given `undefined`, but one of its functions may make that.
  const keepsDefaults = readBlank(schema) === 'required' && converts(schema);
  return layers(schema)
    .slice(0, -1)
    .reduceRight((rebuilt, layer) => {
      const isDropped = hasDefault(defOf(layer)) && !keepsDefaults;
      return guarded(isDropped ? withoutDefault(layer, rebuilt) : rewrap(layer, rebuilt, repipe));
    }, guarded(centre));
}

function withoutDefault(layer: Schema, rebuilt: Schema): Schema {
  const def = defOf(layer);
  if (def.type !== 'default' || !allowsEmpty(layer)) return withChecksOf(layer, rebuilt);
  // Checks meant for text that is there do not apply to the default, as in zod. What follows the default does.
  const parser = parserOf(rebuilt);
  return schemaOf((parse, context) => {
    if (parse.value !== '' && parse.value !== undefined) return parser(parse, context);
    parse.value = '';
    return parse;
  }, def);
}

function withChecksOf(layer: Schema, rebuilt: Schema): Schema {
  const def = defOf(layer);
  return def.checks?.length ? schemaOf(parserOf(rebuilt), def) : rebuilt;
}

function rewrap(layer: Schema, rebuilt: Schema, repipe: Repipe): Schema {
  const def = defOf(layer);
  if (def.type === 'lazy') return withChecksOf(layer, rebuilt);
  if (isPreprocess(def)) return copy(layer, { in: adaptPreprocess(def), out: rebuilt });
  // `.exactOptional()` refuses the `undefined` that stands for a blank until the key is left out of the data.
  if (def.type === 'optional' && layer._zod.traits.has('$ZodExactOptional'))
    return new core.$ZodOptional({ type: 'optional', innerType: rebuilt, checks: def.checks });
  if (rebuilt === inner(layer)) return layer;
  if (def.type !== 'union')
    return copy(layer, def.type === 'pipe' ? repipe(layer, rebuilt) : { innerType: rebuilt });

  // A union would fold the issues of its one filled option into an issue of its own.
  const [filled, blank] = [rebuilt, guarded(copy(layer, { checks: [] }))].map(parserOf);
  return schemaOf((parse, context) => {
    const { value } = parse;
    return (value == null || value === '' || Number.isNaN(value) ? blank : filled)(parse, context);
  }, def);
}
