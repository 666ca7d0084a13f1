// The one module that reads zod's internals.
import * as core from 'zod/v4/core';
import type { Constraints } from '../../wire/outline.js';
import type { Blank, Issue, Parser, Scalar } from '../definition/shape.js';

export type Schema = core.$ZodType;
export type Input<S> = core.input<S>;
export type Output<S> = core.output<S>;

/** The members of zod's many kinds of `def` that are read here. */
interface Def {
  type: string;
  checks?: core.$ZodCheck[];
  error?: (issue: object) => string | { message: string } | null | undefined;
  innerType: Schema;
  getter: () => Schema;
  in: Schema;
  out: Schema;
  element: Schema;
  options: Schema[];
  shape: Record<string, Schema>;
  catchall?: Schema;
  discriminator?: string;
  defaultValue: unknown;
  [EMBEDDED]?: readonly object[];
}

interface CheckDef {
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
  error?: Def['error'];
}

export type Content =
  | { type: 'scalar'; scalar: Scalar }
  | { type: 'list'; item: Schema; needsRows: boolean }
  | { type: 'object'; fields: [string, Schema][]; open: boolean }
  | { type: 'union'; tag: string; tagSchema: Schema; branches: { values: unknown[]; schema: Schema }[] }
  | { type: 'unpostable'; name: string };

/** One level of a schema, with its wrappers taken off. */
export interface Reading {
  blank: Blank;
  start?: () => unknown;
  /** The options of the definitions that this schema came from. */
  embedded: readonly object[];
  content: Content;
}

const EMBEDDED = Symbol('embedded definitions');

const defOf = (schema: Schema): Def => schema._zod.def as unknown as Def;

/** A copy of a schema with a changed `def`. Descriptors are copied, so that getters stay unread. */
function copy(schema: Schema, changes: Partial<Def>): Schema {
  const def = Object.defineProperties(
    {},
    { ...Object.getOwnPropertyDescriptors(defOf(schema)), ...Object.getOwnPropertyDescriptors(changes) }
  );
  return core.clone(schema, def as Schema['_zod']['def'], { parent: true });
}

export function isSchema(value: unknown): value is Schema {
  return value instanceof core.$ZodType;
}

/** A copy of the schema that carries the options. They live in its `def`, so `.refine` and `.extend` keep them. */
export function embed<S extends Schema>(schema: S, options: object): S {
  return copy(schema, { [EMBEDDED]: [...(defOf(schema)[EMBEDDED] ?? []), options] }) as S;
}

const isPreprocess = (def: Def): boolean => def.type === 'pipe' && defOf(def.in).type === 'transform';

/** zod would never again call a lazy schema's getter that threw, as one does that names its own definition. */
const resolved = new WeakMap<() => Schema, Schema>();

/** The schema that a wrapper gives its input to. */
function inner(schema: Schema): Schema | undefined {
  const def = defOf(schema);
  if (def.type === 'lazy') {
    if (!resolved.has(def.getter)) resolved.set(def.getter, def.getter());
    return resolved.get(def.getter);
  }
  if (def.type === 'pipe') return isPreprocess(def) ? def.out : def.in;
  return def.type === 'promise' ? undefined : def.innerType;
}

/** The schema and all that it wraps, outermost first. */
function layers(schema: Schema): Schema[] {
  const next = inner(schema);
  return next ? [schema, ...layers(next)] : [schema];
}

const hasDefault = (def: Def): boolean => def.type === 'default' || def.type === 'prefault';

const checksOf = (def: Def): CheckDef[] =>
  [def, ...(def.checks ?? []).map((check) => check._zod.def)] as CheckDef[];

/** `.min(1)`, which is how zod is told that text is required. */
const nonEmptyCheck = (def: Def): CheckDef | undefined =>
  checksOf(def).find((check) => check.check === 'min_length' && check.minimum === 1);

export function readSchema(schema: Schema): Reading {
  const all = layers(schema);
  const defs = all.map(defOf);
  const withDefault = defs.find(hasDefault);
  const content = readContent(all[all.length - 1], defs);
  return {
    blank: readBlank(all),
    start: withDefault && (() => withDefault.defaultValue),
    embedded: defs.flatMap((def) => def[EMBEDDED] ?? []),
    content
  };
}

function readBlank(all: Schema[]): Blank {
  const found = new Set<Blank>();
  let mayBeAbsent = true;
  for (const schema of all) {
    const def = defOf(schema);
    if (def.type === 'nonoptional') mayBeAbsent = false;
    if (['optional', 'undefined', 'any', 'unknown'].includes(def.type) && mayBeAbsent) found.add('undefined');
    if (def.type === 'nullable' || def.type === 'null') found.add('null');
    if (hasDefault(def) && def.defaultValue === '' && !nonEmptyCheck(defOf(all.at(-1)!))) found.add('empty');
    if (def.type === 'literal' && schema._zod.values?.has('')) found.add('empty');
    if (def.type === 'literal' && schema._zod.values?.has(null)) found.add('null');
    if (def.type === 'union') for (const option of def.options) found.add(readBlank(layers(option)));
  }
  return (['null', 'empty', 'undefined'] as const).find((blank) => found.has(blank)) ?? 'required';
}

function readContent(schema: Schema, wrappers: Def[]): Content {
  const def = defOf(schema);
  const lenient = wrappers.some(isPreprocess);
  const scalar = readScalar(schema, wrappers);
  if (scalar) return { type: 'scalar', scalar: { ...scalar, lenient } };
  if (lenient) return { type: 'unpostable', name: `preprocessed ${def.type}` };

  if (def.type === 'array') {
    const needsRows = checksOf(def).some(({ minimum, length }) => minimum ?? length);
    return { type: 'list', item: def.element, needsRows };
  }
  if (def.type === 'object') {
    const open = def.catchall !== undefined && defOf(def.catchall).type !== 'never';
    return { type: 'object', fields: Object.entries(def.shape), open };
  }
  return def.discriminator ? readUnion(def, def.discriminator) : { type: 'unpostable', name: def.type };
}

function readUnion(def: Def, tag: string): Content {
  const branches = def.options.map((schema) => ({
    values: [...(schema._zod.propValues?.[tag] ?? [])],
    schema
  }));
  const values = branches.flatMap((branch) => branch.values);
  let tagSchema: Schema = new core.$ZodLiteral({ type: 'literal', values, error: def.error } as never);

  const start = def.options
    .map((option) => defOf(layers(option).at(-1)!).shape?.[tag])
    .map((field) => field && readSchema(field).start)
    .find(Boolean);
  if (start)
    tagSchema = new core.$ZodDefault({ type: 'default', innerType: tagSchema, defaultValue: start() });
  else if (values.includes(undefined))
    tagSchema = new core.$ZodOptional({ type: 'optional', innerType: tagSchema });
  return { type: 'union', tag, tagSchema, branches };
}

const KINDS: Record<string, Scalar['kind'] | undefined> = {
  string: 'text',
  template_literal: 'text',
  number: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'date',
  file: 'file',
  enum: 'choice',
  literal: 'choice'
};
const TEXT_KINDS: Record<string, Scalar['kind'] | undefined> = {
  date: 'day',
  time: 'time',
  datetime: 'dateTime'
};
const TRIMMED = ['email', 'url', 'uuid', 'guid'];

/** A field that is taken whole, whatever is in it. */
export function opaqueScalar(): Scalar {
  return {
    kind: 'opaque',
    members: [],
    integer: false,
    trim: false,
    local: false,
    lenient: false,
    constraints: {},
    ownMessage: () => undefined
  };
}

function readScalar(schema: Schema, wrappers: Def[]): Scalar | undefined {
  const def = defOf(schema);
  if (def.type === 'union') return def.discriminator ? undefined : readScalarUnion(def);

  const isFileClass = def.type === 'custom' && (schema._zod.bag.Class as unknown) === File;
  let kind = isFileClass ? 'file' : KINDS[def.type];
  if (!kind) return undefined;

  const checks = checksOf(def);
  const formats = checks.flatMap((check) => check.format ?? []);
  const iso = checks.find((check) => TEXT_KINDS[check.format ?? '']);
  const members = kind === 'choice' ? [...schema._zod.values!].filter((value) => value != null) : [];
  if (iso) kind = TEXT_KINDS[iso.format!]!;
  if (members.length && members.every((member) => typeof member === 'boolean')) kind = 'boolean';

  // `z.string().pipe(z.email())` is an email too.
  const piped = wrappers.flatMap((wrapper) =>
    wrapper.out ? ((defOf(wrapper.out) as CheckDef).format ?? []) : []
  );
  const integer = kind === 'bigint' || formats.some((format) => format.includes('int'));
  const nonEmpty = nonEmptyCheck(def);
  // The cast does the work of `.int()` and `.date()`, so it also says their message.
  const narrowing = iso ?? checks.find((check) => check.check === 'number_format');
  return {
    ...opaqueScalar(),
    kind,
    members,
    integer,
    trim: [...formats, ...piped].some((format) => TRIMMED.includes(format)),
    precision: iso?.precision ?? undefined,
    local: iso?.local ?? false,
    constraints: readConstraints(checks, kind, integer),
    ownMessage(input) {
      const issue = { code: 'invalid_type', expected: def.type, input };
      if (input !== undefined) return callErrorMap(narrowing?.error, issue) ?? callErrorMap(def.error, issue);
      const empty = { code: 'too_small', origin: 'string', minimum: 1, input: '' };
      return callErrorMap(def.error, issue) ?? callErrorMap(nonEmpty?.error, empty);
    }
  };
}

/** A union can be posted when its text has one reading: literals, and at most one other kind. */
function readScalarUnion(def: Def): Scalar | undefined {
  const scalars: Scalar[] = [];
  for (const option of def.options) {
    if (['null', 'undefined'].includes(defOf(option).type)) continue;
    const content = readSchema(option).content;
    if (content.type !== 'scalar') return undefined;
    scalars.push(content.scalar);
  }
  const open = scalars.filter((scalar) => !scalar.members.length);
  if (!scalars.length || open.some((scalar) => scalar.kind !== open[0].kind)) return undefined;

  const main = open[0] ?? scalars.find((scalar) => scalar.kind === 'choice') ?? scalars[0];
  return {
    ...main,
    members: scalars.flatMap((scalar) => scalar.members).filter((member) => member !== ''),
    integer: open.every((scalar) => scalar.integer),
    constraints: open.length === 1 ? main.constraints : {},
    ownMessage: (input) => callErrorMap(def.error, { code: 'invalid_union', errors: [], input })
  };
}

function readConstraints(checks: CheckDef[], kind: Scalar['kind'], integer: boolean): Constraints {
  const constraints: Constraints = kind === 'number' && !integer ? { step: 'any' } : {};
  for (const { check, format, pattern, value, inclusive, minimum, maximum, length, mime } of checks) {
    if (check === 'min_length' || check === 'length_equals') constraints.minlength = minimum ?? length;
    if (check === 'max_length' || check === 'length_equals') constraints.maxlength = maximum ?? length;
    if (check === 'multiple_of') constraints.step = Number(value);
    if (check === 'mime_type') constraints.accept = mime?.join(',');
    if (format === 'regex' && pattern && isHtmlPattern(pattern)) constraints.pattern = pattern.source;
    if (check === 'greater_than' || check === 'less_than') {
      const [name, inward] = check === 'greater_than' ? (['min', 1] as const) : (['max', -1] as const);
      constraints[name] =
        value instanceof Date
          ? value.toISOString().slice(0, 10)
          : Number(value) + (integer && !inclusive ? inward : 0);
    }
  }
  return constraints;
}

/** Whether the `pattern` attribute, which is anchored and compiled with the `v` flag, would mean the same. */
function isHtmlPattern({ source, flags }: RegExp): boolean {
  try {
    return /^u?$/.test(flags) && /^\^[^|]*\$$/.test(source) && Boolean(new RegExp(source, 'v'));
  } catch {
    return false;
  }
}

function callErrorMap(errorMap: Def['error'], issue: object): string | undefined {
  const message = errorMap?.(issue);
  return typeof message === 'string' ? message : message?.message;
}

const anything = (def: Def): Schema =>
  new core.$ZodAny({ type: 'any', checks: def.checks, error: def.error });

/** The schema without its defaults, which only say where a form starts, and with its centre replaced. */
function rebuild(schema: Schema, centre: (schema: Schema) => Schema): Schema {
  const def = defOf(schema);
  const wrapped = inner(schema);
  if (!wrapped) return centre(schema);

  const rebuilt = rebuild(wrapped, centre);
  if (hasDefault(def) || def.type === 'lazy') {
    return def.checks?.length
      ? new core.$ZodPipe({ type: 'pipe', in: rebuilt, out: anything(def) })
      : rebuilt;
  }
  // `.exactOptional()` refuses the `undefined` that stands for a blank until the key is left out of the data.
  if (def.type === 'optional' && schema._zod.traits.has('$ZodExactOptional'))
    return new core.$ZodOptional({ type: 'optional', innerType: rebuilt, checks: def.checks });
  if (rebuilt === wrapped) return schema;
  return copy(schema, { [def.type !== 'pipe' ? 'innerType' : isPreprocess(def) ? 'out' : 'in']: rebuilt });
}

function toParser(schema: Schema): Parser {
  const internals = schema._zod;
  return (parse, session) => internals.run(parse as never, session) as never;
}

export function scalarParser(schema: Schema): Parser {
  return toParser(rebuild(schema, (centre) => centre));
}

/** What an object or list adds to its children, which are parsed one by one. Usually nothing. */
export function containerParser(schema: Schema): Parser | undefined {
  const adds = layers(schema)
    .map(defOf)
    .some((def) => def.checks?.length || def.type === 'pipe');
  return adds ? toParser(rebuild(schema, (centre) => anything(defOf(centre)))) : undefined;
}

/** What the parsers of one validation share. With `async`, zod returns a promise only where it meets one. */
export function parseSession(): object {
  return { async: true };
}

/** The message that the schema gives for an issue, as opposed to zod's text for developers. */
export function schemaMessage(issue: Issue): string | undefined {
  const sources = [issue.inst, issue.schema] as (Schema | undefined)[];
  if (issue.message) return issue.message as string;
  for (const source of sources) {
    const message = source && callErrorMap(defOf(source).error, issue);
    if (message) return message;
  }
  return undefined;
}
