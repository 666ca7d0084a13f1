import type { Scalar } from '../definition/shape.js';
import { readConstraints } from './constraints.js';
import { checkDefOf, checksOf, defOf, type CheckDef, type Def, type Schema } from './internals.js';
import { centreOf, filledOptions, isPreprocess, layers } from './layers.js';
import { complaintsOf } from './own-messages.js';

type ScalarKind = Scalar['kind'];

const KINDS: Record<string, ScalarKind | undefined> = {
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
const TEXT_KINDS: Record<string, ScalarKind | undefined> = {
  date: 'day',
  time: 'time',
  datetime: 'dateTime'
};
/** Formats in which no space can stand, so that one around the text is a slip. */
const TRIMMED = new Set(
  (
    'email url uuid guid e164 ipv4 ipv6 cidrv4 cidrv6 mac hostname nanoid cuid cuid2 ulid xid ksuid jwt ' +
    'base64 base64url hex duration emoji iban credit_card currency_code'
  ).split(' ')
);
const HASH = /_(hex|base64|base64url)$/;

/** A scalar of the given kind that asks for nothing more. */
export function plainScalar(schema: Schema, kind: ScalarKind): Scalar {
  return {
    kind,
    members: [],
    integer: false,
    trim: false,
    local: false,
    lenient: false,
    coerces: false,
    catches: layers(schema).some((layer) => defOf(layer).type === 'catch'),
    constraints: {},
    ...complaintsOf(centreOf(schema))
  };
}

/** How the schema reads the text of one control, if it has one way to. */
export function readScalar(schema: Schema): Scalar | undefined {
  const defs = layers(schema).map(defOf);
  const def = defs.at(-1)!;
  const scalar =
    def.type === 'union'
      ? readScalarUnion(schema, def)
      : def.type === 'intersection'
        ? readScalarIntersection(schema, def)
        : readSingle(schema, defs);
  return scalar && { ...scalar, lenient: scalar.lenient || defs.some(isPreprocess) };
}

/** The kind that a custom type stands for. Its test is tried, since a refined `z.instanceof()` forgets its class. */
export function customKind({ type, fn }: Def): ScalarKind | undefined {
  if (type !== 'custom' || !fn || fn.constructor.name === 'AsyncFunction') return undefined;
  const takes = (value: unknown): boolean => {
    try {
      const verdict = fn(value);
      if (verdict instanceof Promise) verdict.catch(() => undefined);
      return verdict === true;
    } catch {
      return false;
    }
  };
  if ([{}, [], 'text', 1].some(takes)) return undefined;
  const [isFile, isDate] = [new File(['.'], 'file'), new Date(0)].map(takes);
  return isFile === isDate ? undefined : isFile ? 'file' : 'date';
}

function readSingle(schema: Schema, defs: Def[]): Scalar | undefined {
  const centre = centreOf(schema);
  const def = defOf(centre);
  let kind = KINDS[def.type] ?? customKind(def);
  if (!kind) return undefined;

  const checks = checksOf(centre).map(checkDefOf);
  const formats = checks.flatMap((check) => check.format ?? []);
  const iso = checks.find((check) => TEXT_KINDS[check.format ?? '']);
  const members = kind === 'choice' ? [...centre._zod.values!].filter((value) => value != null) : [];
  if (iso) kind = TEXT_KINDS[iso.format!]!;
  if (members.length && members.every((member) => typeof member === 'boolean')) kind = 'boolean';

  // `z.string().pipe(z.email())` is an email too.
  const piped = defs.flatMap(({ out }) => (out ? ((defOf(out) as CheckDef).format ?? []) : []));
  const integer = kind === 'bigint' || formats.some((format) => format.includes('int'));
  const narrowing = iso ?? checks.find((check) => check.check === 'number_format');
  return {
    ...plainScalar(schema, kind),
    members,
    integer,
    trim: [...formats, ...piped].some((format) => TRIMMED.has(format) || HASH.test(format)),
    precision: iso?.precision ?? undefined,
    local: iso?.local ?? false,
    coerces: Boolean(def.coerce),
    constraints: readConstraints(checks, kind, integer),
    ...complaintsOf(centre, narrowing && checksOf(centre)[checks.indexOf(narrowing)])
  };
}

/** A union has one reading when it has literals, and at most one other kind. */
function readScalarUnion(schema: Schema, def: Def): Scalar | undefined {
  const scalars = def.discriminator ? [] : filledOptions(def).map(readScalar);
  if (!scalars.length || !scalars.every((scalar) => scalar !== undefined)) return undefined;

  const open = scalars.filter((scalar) => !scalar.members.length);
  const isMixed = open.some((scalar) => scalar.kind !== open[0].kind);
  if (isMixed && !open.every(({ kind }) => kind === 'text' || Object.values(TEXT_KINDS).includes(kind)))
    return undefined;

  const main = open[0] ?? scalars.find((scalar) => scalar.kind === 'choice') ?? scalars[0];
  const { issueFor, ownMessage, catches } = plainScalar(schema, main.kind);
  return {
    ...main,
    kind: isMixed ? 'text' : main.kind,
    members: scalars.flatMap((scalar) => scalar.members).filter((member) => member !== ''),
    integer: open.every((scalar) => scalar.integer),
    lenient: scalars.some((scalar) => scalar.lenient),
    coerces: scalars.some((scalar) => scalar.coerces),
    catches: catches || scalars.some((scalar) => scalar.catches),
    constraints: open.length === 1 ? main.constraints : {},
    issueFor,
    ownMessage
  };
}

/** The side that says more about the text reads it. */
function readScalarIntersection(schema: Schema, { left, right }: Def): Scalar | undefined {
  const sides = [left, right].flatMap((side) => readScalar(side) ?? []);
  const main =
    sides.find(({ members, integer }) => members.length || integer) ??
    sides.find(({ kind }) => kind !== 'text') ??
    sides[0];
  return main && { ...main, catches: plainScalar(schema, main.kind).catches };
}
