import * as core from 'zod/v4/core';
import { andThen, type FieldParser, type Parse, type Parser, type RuleFilter } from '../definition/parser.js';
import { BLANK_VALUES, isAcceptance } from '../definition/shape.js';
import { readBlank } from './blank.js';
import type { Content, UnionContent } from './content.js';
import { readDefault } from './defaults.js';
import { definitionsIn } from './embedding.js';
import { asWritten, guarded } from './guard.js';
import {
  copy,
  defOf,
  lazyParser,
  parserOf,
  perSchema,
  schemaOf,
  type Def,
  type Schema
} from './internals.js';
import { centreOf, filledOptions, isPreprocess, layers } from './layers.js';
import { rebuild, rebuildScalar, type Repipe } from './parsers.js';
import { secondHalfOf } from './parts.js';
import { readSchema } from './read.js';
import { optionsParser } from './untagged.js';

// zod parses each container by its own rules. In place of every child it finds a relay, which hands that field to
// the check. So a field has an outcome of its own, however unfinished its siblings are.

export const fieldParser: (schema: Schema) => FieldParser = perSchema((schema) => {
  const { content } = readSchema(schema);
  const start = readDefault(schema);
  return {
    whole: lazyParser(() => parserOf(rebuildScalar(schema))),
    byFields: content.type === 'scalar' ? undefined : lazyParser(() => containerParser(schema)),
    asWritten: asWritten(schema),
    isRequired: readBlank(schema) === 'required',
    hasDefault: start && (start.parser ? 'converted' : 'plain'),
    blank: blankOf(schema, content)
  };
});

function blankOf(schema: Schema, content: Content): () => unknown {
  const blank = readBlank(schema);
  const isRequired = blank === 'required';
  if (content.type === 'list' && (isRequired || !content.needsRows)) return () => [];
  if (content.type === 'scalar') {
    if (content.scalar.kind === 'boolean' && (isRequired || !isAcceptance(content.scalar)))
      return () => false;
  } else if (isRequired) {
    return () => (content.type === 'object' && content.form === 'tuple' ? [] : {});
  }
  return () => BLANK_VALUES[blank];
}

function containerParser(schema: Schema): Parser {
  const centre = centreOf(schema);
  const children = childrenParser(centre);
  const parser: Parser = isPreprocessed(schema)
    ? (parse, context) => context.from('preprocessed').container(children, parse)
    : (parse, context) => context.container(children, parse);
  return parserOf(rebuild(schema, schemaOf(parser, defOf(centre)), repipe));
}

const isPreprocessed = (schema: Schema): boolean => layers(schema).map(defOf).some(isPreprocess);

/** Parses with one of the schemas that a field has side by side, or one after another. */
function sameField(schema: Schema): Parser {
  return lazyParser(() => {
    const { byFields, whole } = fieldParser(schema);
    return byFields ?? whole;
  });
}

/** The centre of a container without its checks. */
const childrenParser = perSchema((centre): Parser => {
  const def = defOf(centre);
  const withParts = (parts: object): Parser => parserOf(copy(centre, { ...parts, checks: [] }));
  switch (def.type) {
    case 'array': {
      const rows = withParts({ element: relay(def.element) });
      return (parse, context) => {
        context.cursor = 0;
        return rows(parse, context);
      };
    }
    case 'tuple':
      return endingAtLastValue(withParts({ items: def.items.map((item, at) => relay(item, String(at))) }));
    case 'record':
      return withParts({ keyType: keyRelay(def), valueType: relay(def.valueType) });
    case 'intersection':
      return inTrial(
        withParts({ left: schemaOf(sameField(def.left)), right: schemaOf(sameField(def.right)) })
      );
    case 'union': {
      const { content } = readSchema(centre);
      const filled = content.type === 'union' ? branchParser(content) : optionsParser(centre, sameField);
      return orBlank(filled, centre);
    }
    default: {
      const names = Object.keys(def.shape);
      const shape = Object.fromEntries(names.map((name) => [name, relay(def.shape[name], name)]));
      const object = inOrderOf(names, withParts({ shape, catchall: def.catchall && guarded(def.catchall) }));
      return names.length || !def.catchall ? object : orAsRecord(object, def.catchall);
    }
  }
});

/** For a loose object that names no field, which a form may read as a record. */
function orAsRecord(object: Parser, valueType: Schema): Parser {
  const record = lazyParser(() => {
    const keyType = new core.$ZodString({ type: 'string' });
    return childrenParser(new core.$ZodRecord({ type: 'record', keyType, valueType }));
  });
  return (parse, context) => (context.isMap ? record : object)(parse, context);
}

/** It is asked even when its key is left out. Without a name, it stands for every row or key. */
function relay(child: Schema, name?: string): Schema {
  const parser = fieldParser(child);
  const schema = schemaOf((parse, context) =>
    context.field(
      name ?? (typeof context.cursor === 'number' ? context.cursor++ : context.cursor),
      parser,
      parse
    )
  );
  Object.defineProperty(schema._zod, 'optin', { value: 'optional' });
  return schema;
}

/** zod parses each key right before its value, and tries one that looks like a number again as a number. */
function keyRelay({ keyType, mode }: Def): Schema {
  const parser = asWritten(keyType);
  const schema = schemaOf((parse, context) => {
    const isRetry = typeof context.cursor === 'string' && Number(context.cursor) === parse.value;
    const key = (context.cursor = String(isRetry ? context.cursor : parse.value));
    return andThen(parser(parse, context), (parsed) => {
      // zod would pass on the value of a loose record's other keys unparsed, and so without its rules.
      if (parsed.issues.length && mode === 'loose' && context.source === 'form' && context.hasRules)
        parsed = { value: key, issues: [] };
      if (!parsed.issues.length && !context.mayBecome(key, String(parsed.value)))
        parsed.issues.push({ code: 'custom', input: key });
      return parsed;
    });
  });
  Object.defineProperty(schema._zod, 'values', { value: keyType._zod.values });
  return schema;
}

/** A union may have a blank among its options, as `z.union([cat, dog, z.null()])` has. */
function orBlank(filled: Parser, union: Schema): Parser {
  const def = defOf(union);
  const others = filledOptions(def);
  const options = def.options.filter((option) => !others.includes(option));
  if (!options.length) return filled;
  const blank = parserOf(guarded(new core.$ZodUnion({ type: 'union', options })));
  const values = options.map((option) => BLANK_VALUES[readBlank(option)] as unknown);
  return (parse, context) => (values.includes(parse.value) ? blank : filled)(parse, context);
}

/** Parses the branch that the tag chooses or, if it chooses none, the tag alone. */
function branchParser({ tag, tagSchema, branches }: UnionContent): Parser {
  const parsers = new Map(
    branches.flatMap(({ values, schema }) => values.map((value) => [value, sameField(schema)]))
  );
  const tagAlone = parserOf(new core.$ZodObject({ type: 'object', shape: { [tag]: relay(tagSchema, tag) } }));
  const { hasDefault } = fieldParser(tagSchema);
  return (parse, context) => {
    const isObject = typeof parse.value === 'object' && parse.value !== null;
    const value = isObject ? (parse.value as Record<string, unknown>)[tag] : undefined;
    // A default only fills a new form, so a tag that has been cleared chooses nothing.
    const isCleared = value === undefined && hasDefault && context.source === 'form';
    return ((!isCleared && parsers.get(value)) || tagAlone)(parse, context);
  };
}

/** zod adds the key of an async field when it has its value. */
function inOrderOf(names: string[], parser: Parser): Parser {
  function reorder(parse: Parse): Parse {
    const data = parse.value as Record<string, unknown>;
    const known = names.filter((name) => Object.hasOwn(data, name)).map((name) => [name, undefined]);
    parse.value = { ...Object.fromEntries(known), ...data };
    return parse;
  }
  return (parse, context) => {
    const result = parser(parse, context);
    return result instanceof Promise ? result.then(reorder) : result;
  };
}

function endingAtLastValue(tuple: Parser): Parser {
  return (parse, context) =>
    andThen(tuple(parse, context), (parsed) => {
      if (Array.isArray(parsed.value)) {
        const length = parsed.value.findLastIndex((item) => item !== undefined) + 1;
        parsed.value = parsed.value.slice(0, length);
      }
      return parsed;
    });
}

/**
 * A rule gets its value from the half of a pipe that its definition is in. That of a definition around the pipe gets
 * it from the second half, unless a transform lies between, after which a name may mean something else.
 */
const repipe: Repipe = (pipe, rebuilt) => {
  const { in: first, out } = defOf(pipe);
  const { byFields, asWritten: whole } = fieldParser(out);
  if (!byFields) return { in: rebuilt };

  const [inFirst, inSecond] = [first, out].map(definitionsIn);
  const keepsNames = !secondHalfOf(pipe)!.isTransformed;
  const firstHalf = inTrial(parserOf(rebuilt), (of) => inFirst.has(of) || !inSecond.has(of));
  const secondHalf = inTrial(byFields, (of) => inSecond.has(of) || (keepsNames && !inFirst.has(of)));
  return {
    in: schemaOf(firstHalf),
    out: schemaOf((parse, context) =>
      context.hasRules && parse.value !== undefined
        ? secondHalf(parse, context.from('piped'))
        : whole(parse, context)
    )
  };
};

/** For a parser that comes to fields which another does too. */
function inTrial(parser: Parser, keeps?: RuleFilter): Parser {
  return (parse, context) => {
    const trial = context.trial();
    return andThen(parser(parse, trial), (parsed) => {
      trial.adopt(keeps);
      return parsed;
    });
  };
}
