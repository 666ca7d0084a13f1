import {
  BLANK_VALUES,
  isAcceptance,
  type Issue,
  type Parse,
  type Parser,
  type Session
} from '../definition/shape.js';
import { readBlank } from './blank.js';
import { readDefault } from './defaults.js';
import { andThen, copy, defOf, parserOf, schemaOf, type Schema } from './internals.js';
import { centreOf, filledOptions, isPreprocess, layers } from './layers.js';
import { unionIssue } from './own-messages.js';
import { rebuild, scalarParser, wrapperParser } from './parsers.js';
import { readSchema } from './read.js';

const made = new WeakMap<Schema, Parser>();
const choosers = new WeakMap<Schema, Parser>();

/**
 * Parses a container with all that is in it, by zod's own rules. Each field still treats a blank as it would
 * elsewhere, and each of the app's functions waits for its turn.
 */
export function jointParser(schema: Schema): Parser {
  // It is made on first use, since a schema may contain itself.
  return (parse, session) =>
    (made.get(schema) ?? made.set(schema, make(schema)).get(schema)!)(parse, session);
}

function make(schema: Schema): Parser {
  const isScalar = readSchema(schema).content.type === 'scalar';
  const own = isScalar ? scalarParser(schema) : containerParser(schema);
  const parser: Parser = isScalar ? (parse, session) => session.run(own, parse, session) : own;
  const start = readDefault(schema);
  const blank = blankOf(schema);
  return (parse, session) => {
    if (parse.value !== undefined) return parser(parse, session);
    if (start && (start.parser || session.within === 'preprocessed')) return parserOf(schema)(parse, session);
    if (session.within === 'untagged') parse.value = blank();
    return parser(parse, session);
  };
}

/** What a field that was left out of the input stands for. */
function blankOf(schema: Schema): () => unknown {
  const blank = readBlank(schema);
  const isRequired = blank === 'required';
  const { content } = readSchema(schema);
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
  const { joint } = readSchema(schema);
  const plain = childrenParser(centre);
  const children: Parser =
    joint && joint !== 'intersected'
      ? (parse, session) => plain(parse, { ...session, within: joint })
      : plain;
  if (layers(schema).map(defOf).some(isPreprocess))
    return parserOf(rebuild(schema, schemaOf(children, defOf(centre))));

  const wrappers = wrapperParser(schema);
  const mayBeBlank = readBlank(schema) !== 'required';
  return (parse, session) => {
    const isBlank = mayBeBlank && (parse.value == null || parse.value === '');
    const parsed = isBlank ? parse : children(parse, session);
    if (!wrappers) return parsed;
    return andThen(parsed, (earlier) =>
      session.run(wrappers, { value: earlier.value, issues: [] }, { ...session, earlier })
    );
  };
}

/** The centre of a container without its checks. */
function childrenParser(centre: Schema): Parser {
  const def = defOf(centre);
  const withParts = (parts: object): Parser => parserOf(copy(centre, { ...parts, checks: [] }));
  switch (def.type) {
    case 'array':
      return withParts({ element: relay(def.element) });
    case 'tuple':
      return withParts({ items: def.items.map(relay) });
    case 'record':
      return withParts({ valueType: relay(def.valueType) });
    case 'intersection':
      return withParts({ left: relay(def.left), right: relay(def.right) });
    case 'union':
      return def.discriminator
        ? withParts({ options: def.options.map(relay) })
        : (choosers.get(centre) ?? choosers.set(centre, optionsParser(centre)).get(centre)!);
    default: {
      const fields = Object.entries(def.shape).map(([name, field]) => [name, relay(field)]);
      return withParts({ shape: Object.fromEntries(fields) });
    }
  }
}

/** A schema for zod to find in place of a child. It is asked even when its key is left out. */
function relay(child: Schema): Schema {
  const schema = schemaOf(jointParser(child));
  Object.defineProperties(schema._zod, {
    optin: { value: 'optional' },
    propValues: { get: () => child._zod.propValues }
  });
  return schema;
}

/** Where zod has one issue for a union that nothing fits, this has those of the option that comes closest. */
function optionsParser(union: Schema): Parser {
  const def = defOf(union);
  const options = filledOptions(def);
  const parsers = options.map(jointParser);
  const names = options.map((option) => {
    const { content } = readSchema(option);
    return content.type === 'object' ? content.fields.map(([name]) => name) : [];
  });

  function attempt(value: unknown, session: Session, failures: Parse[]): Parse | Promise<Parse> {
    if (failures.length === parsers.length) return decide(value, failures);
    return andThen(parsers[failures.length]({ value, issues: [] }, session), (result) =>
      result.issues.length || def.inclusive === false
        ? attempt(value, session, [...failures, result])
        : result
    );
  }

  function decide(value: unknown, results: Parse[]): Parse {
    const passed = results.filter((result) => !result.issues.length);
    if (passed.length === 1) return passed[0];
    if (passed.length || def.error) {
      const failures = passed.length ? [] : results.map((result) => result.issues);
      return { value, issues: [unionIssue(union, value, failures)] };
    }
    const filled = names.map((own) => own.filter((name) => Object.hasOwn(Object(value), name)).length);
    const order = [...results.keys()].sort(
      (a, b) => filled[b] - filled[a] || results[a].issues.length - results[b].issues.length
    );
    return results[order[0]];
  }

  // Options that share a recursive field would otherwise parse it twice at each level.
  const bySession = new WeakMap<object, Map<unknown, Parse | Promise<Parse>>>();
  return ({ value }, session) => {
    const known = bySession.get(session.run) ?? bySession.set(session.run, new Map()).get(session.run)!;
    if (!known.has(value)) known.set(value, attempt(value, { ...session, within: 'untagged' }, []));
    const result = known.get(value)!;
    // zod adds to the issues that it is given, and to their paths.
    const fresh = (issue: Issue): Issue => ({ ...issue, path: [...(issue.path ?? [])] });
    return andThen(result, (parse) => ({ ...parse, issues: parse.issues.map(fresh) }));
  };
}
