import { isStep, joinPath } from '../../wire/path.js';
import {
  advance,
  dependenciesOf,
  hasArrived,
  isGuard,
  marksOf,
  startOf,
  type Mark,
  type Pending,
  type PlainOptions
} from '../definition/marks.js';
import type {
  Description,
  Field,
  Hook,
  ListShape,
  ObjectShape,
  Rule,
  ScalarShape,
  Shape
} from '../definition/shape.js';
import { readBlank } from '../zod/blank.js';
import type { ObjectContent, SchemaReading, UnionContent } from '../zod/content.js';
import { readDefault } from '../zod/defaults.js';
import { definitionsIn } from '../zod/embedding.js';
import { ForeignSchema, once, type Schema } from '../zod/internals.js';
import { converts } from '../zod/layers.js';
import { branchesBy, definitionsOf, pipedInto, schemasAt, sideBySide } from '../zod/parts.js';
import { readUnfold } from '../zod/preprocess.js';
import { isSentWhole, readSchema } from '../zod/read.js';
import { fieldParser } from '../zod/relay.js';
import { isBare, readSafeRange, readTest } from '../zod/safe-range.js';
import { plainScalar } from '../zod/scalar.js';
import { widened } from '../zod/widened.js';
import { readWording } from '../zod/wording.js';
import { arrangeBranches, type Branch } from './branches.js';
import { DefinitionError, foreignField, refuseBuried } from './mistakes.js';
import { redactorFor } from './redact.js';

/** Where in the definition a schema stands, and what it inherits from there. */
interface Position {
  path: string;
  pending: readonly Pending[];
  /** The schemas that a pipe gives the value to afterwards, as far as they have definitions in them. */
  piped: readonly Schema[];
  private: boolean;
  sensitive: boolean;
  /** In a private field that is sent whole, and is described only for its rules. */
  isInside?: boolean;
}

/** What the options say of the field at a position. */
interface Marked {
  position: Position;
  rules: Rule[];
  hooks: Hook[];
  key?: string;
  computed?: ScalarShape['computed'];
}

const TOP: Position = { path: '', pending: [], piped: [], private: false, sensitive: false };

/**
 * Reads a schema and its options, with those of every embedded definition, into a plain description. `forFields` is
 * for a form that is served with `describe`.
 */
export function describe(schema: Schema, options: PlainOptions, forFields = false): Description {
  const describer = new Describer(forFields);
  const root = describer.shape(schema, TOP);
  if (root.type !== 'object' || root.tuple)
    throw new DefinitionError('defineForm needs a z.object() schema.');
  for (const [pipe, path] of describer.pipes) refuseLostInPipe(pipe, path);
  for (const finish of describer.finishers) finish();

  const stray = marksOf(options).find((mark) => !describer.placed.has(mark));
  if (stray) {
    throw new DefinitionError(
      `The path "${stray.steps.join('.')}" in \`${stray.option}\` matches no field. ` +
        'Check its spelling, and write * for the rows of a list, as in "members.*.id".'
    );
  }
  const uses = (option: Mark['option']): boolean =>
    [...describer.placed].some((mark) => mark.option === option);
  return {
    root,
    hasHooks: uses('afterUpdate'),
    hasComputed: uses('computed'),
    hasCostly: [...describer.placed].some(({ option, value }) => option === 'rules' && dependenciesOf(value)),
    hasFiles: describer.hasFiles
  };
}

class Describer {
  readonly placed = new Set<Mark>();
  /** Work that needs every shape to be complete, which in a recursive schema they are only at the end. */
  readonly finishers: (() => void)[] = [];
  /** The schemas that are piped into a definition, with their paths. */
  readonly pipes = new Map<Schema, string>();
  hasFiles = false;
  readonly #ids = new Map<Schema, number>();
  readonly #made = new Map<Schema, Map<string, Shape>>();
  readonly #open: Shape[] = [];

  constructor(private readonly forFields = false) {}

  shape(schema: Schema, position: Position): Shape {
    const made = this.#made.get(schema) ?? new Map<string, Shape>();
    this.#made.set(schema, made);
    const marks = position.pending.map(({ mark, at }) => `${mark.id}:${at}`);
    const piped = position.piped.map(
      (next) => this.#ids.get(next) ?? this.#ids.set(next, this.#ids.size).size - 1
    );
    const signature = [position.private, position.sensitive, position.isInside, ...marks, ...piped].join();

    const known = made.get(signature);
    try {
      if (!known) return this.#make(schema, position, (shape) => made.set(signature, shape));
    } catch (error) {
      throw error instanceof ForeignSchema ? foreignField(position.path, error) : error;
    }

    const cycle = this.#open.includes(known) ? this.#open.slice(this.#open.indexOf(known)) : [];
    for (const shape of cycle) if (shape.type === 'object') shape.recursive = true;
    return known;
  }

  #make(schema: Schema, outer: Position, remember: (shape: Shape) => void): Shape {
    const reading = readSchema(schema);
    const { handling } = reading;
    const content = this.forFields ? widened(schema, reading, !outer.path) : reading.content;
    const { position, rules, hooks, key, computed } = this.#readMarks(
      reading,
      this.#withPipes(schema, outer)
    );
    const common = {
      wording: once(() => readWording(schema)),
      blank: readBlank(schema),
      start: readDefault(schema),
      parser: fieldParser(schema),
      converts: converts(schema),
      rules,
      private: position.private,
      sensitive: position.sensitive
    };
    const isOpaque = computed || (position.private && !position.isInside && isSentWhole(schema));
    if (isOpaque || content.type === 'scalar') {
      const scalar = isOpaque || content.type !== 'scalar' ? plainScalar(schema, 'opaque') : content.scalar;
      if (scalar.whole && !position.private) refuseBuried(schema, position);
      this.hasFiles ||= scalar.kind === 'file' || Boolean(scalar.whole?.takesFiles);
      const shortcuts =
        isOpaque || rules.length ? {} : { safe: readSafeRange(schema), passes: readTest(schema) };
      const redact = isOpaque ? redactorFor([schema, ...position.piped], position.pending) : undefined;
      const inside = isOpaque && content.type !== 'scalar' ? this.#inside(schema, position) : undefined;
      return { type: 'scalar', ...common, ...scalar, computed, redact, inside, ...shortcuts };
    }

    const container = { ...common, handling, isBare: isBare(schema), unfold: readUnfold(schema) };
    const tuple = content.type === 'object' && content.form === 'tuple';
    const shape = (
      content.type === 'list'
        ? { type: 'list', ...container, key, needsRows: content.needsRows }
        : { type: 'object', ...container, hooks, layouts: [], slots: new Map(), tuple, recursive: false }
    ) as ListShape | ObjectShape;
    remember(shape);
    this.#open.push(shape);
    if (content.type === 'list') this.#fillList(shape as ListShape, content.item, position);
    else if (content.type === 'object') this.#fillObject(shape as ObjectShape, content, position);
    else this.#fillUnion(shape as ObjectShape, content, position);
    this.#open.pop();
    return shape;
  }

  /** The shape that an opaque field would have had, if a rule lies in it. */
  #inside(schema: Schema, position: Position): Shape | undefined {
    const isRule = ({ option }: Mark): boolean => option === 'rules';
    const pending = position.pending.filter(({ mark }) => isRule(mark));
    if (!pending.length && ![...definitionsIn(schema)].flatMap(marksOf).some(isRule)) return undefined;
    return this.shape(schema, { ...position, pending, isInside: true });
  }

  #withPipes(schema: Schema, position: Position): Position {
    const halves = pipedInto(schema)
      .map((half) => half.schema)
      .filter(hasDefinitions);
    if (halves.length && !position.private) this.pipes.set(schema, position.path);
    return withPiped(position, schema, halves);
  }

  #readMarks({ embedded, content }: SchemaReading, outer: Position): Marked {
    // A definition may be on both sides of an intersection or a pipe.
    const byId = [...startOf(embedded), ...outer.pending].map(
      (each) => [`${each.mark.id}:${each.at}`, each] as const
    );
    const pending = [...new Map(byId).values()];
    const here = pending.filter(hasArrived).map(({ mark }) => mark);
    const said = (option: Mark['option']): Mark[] => here.filter((mark) => mark.option === option);
    for (const mark of here) this.placed.add(mark);

    const computed = said('computed').at(-1)?.value as ScalarShape['computed'];
    const position: Position = {
      path: outer.path,
      piped: outer.piped,
      isInside: outer.isInside,
      pending: pending.filter((each) => !hasArrived(each)),
      private: outer.private || Boolean(computed) || said('private').length > 0,
      sensitive: outer.sensitive || said('sensitive').length > 0
    };
    if (position.private && !position.isInside && said('sensitive').length) {
      throw new DefinitionError(
        `"${position.path}" is both private and sensitive. Put what the page must never see in \`context\`.`
      );
    }
    const key = said('keys').at(-1)?.value as string | undefined;
    if (key && content.type !== 'list') {
      throw new DefinitionError(
        `"${position.path}" in \`keys\` is not a list. Name the list, as in { members: 'id' }.`
      );
    }
    const rules = said('rules').map(({ value, steps, definition }) => ({
      run: value as Rule['run'],
      depth: steps.length,
      definition
    }));
    return { position, rules, hooks: said('afterUpdate').map((mark) => mark.value as Hook), key, computed };
  }

  /** `steps` are the ways in which a path can name the child. */
  #child(schema: Schema, position: Position, ...steps: string[]): Shape {
    const path = joinPath(position.path, steps[0]);
    const beneath = { ...position, path, pending: advance(position.pending, steps), piped: [] };
    return this.shape(schema, withPiped(beneath, schema, schemasAt(position.piped, steps[0])));
  }

  #fillList(list: ListShape, item: Schema, position: Position): void {
    list.item = this.#child(item, position, '*');
    if (list.item.private && !list.private) {
      throw new DefinitionError(`To make every row of "${position.path}" private, name the list itself.`);
    }
    this.finishers.push(() => {
      if (!list.key) return;
      const fields = list.item.type === 'object' ? list.item.layouts.flatMap((layout) => layout.fields) : [];
      const shape = fields.find((field) => field.name === list.key)?.shape;
      if (shape?.type !== 'scalar' || shape.sensitive) {
        throw new DefinitionError(
          `The key "${list.key}" of "${position.path}" must be a scalar field of its rows that is not sensitive.`
        );
      }
    });
  }

  #fillObject(object: ObjectShape, content: ObjectContent, position: Position): void {
    const isRecord = content.form === 'record';
    const fields = content.fields.map(([name, schema]): Field => {
      if (!isStep(name)) {
        throw new DefinitionError(
          `"${joinPath(position.path, name)}" cannot be written as a path. Rename the field.`
        );
      }
      return { name, shape: this.#child(schema, position, name, ...(isRecord ? ['*'] : [])), active: true };
    });
    if (content.isMap) object.isMap = true;
    if (content.rest) {
      object.rest = this.#child(content.rest, position, '*');
      if (object.rest.private && !object.private) {
        throw new DefinitionError(`To make every key of "${position.path}" private, name the record itself.`);
      }
      // A key that an option names has a shape of its own.
      for (const name of new Set(position.pending.map(({ mark, at }) => mark.steps[at]))) {
        if (name === '*' || !isStep(name) || fields.some((field) => field.name === name)) continue;
        fields.push({
          name,
          shape: this.#child(content.rest, position, name, '*'),
          active: false,
          isKey: true
        });
      }
    }
    fields.forEach(({ name }, slot) => object.slots.set(name, slot));
    object.layouts.push({ when: [], fields, isLoose: Boolean(content.extra), rules: [], hooks: [] });
  }

  #fillUnion(union: ObjectShape, content: UnionContent, position: Position): void {
    const tag = {
      name: content.tag,
      shape: this.#child(content.tagSchema, position, content.tag),
      active: true
    };
    const branches = content.branches.map(({ values, schema }): Branch => {
      const piped = position.piped.flatMap((later) => branchesBy(later, content.tag) ?? []);
      const own = piped.filter((later) => later.values.some((value) => values.includes(value)));
      const shape = this.shape(
        schema,
        withPiped(
          position,
          schema,
          own.map((later) => later.schema)
        )
      );
      if (shape.type !== 'object') {
        throw new DefinitionError(`Every branch of the union at "${position.path}" must be a z.object().`);
      }
      return { values, shape };
    });
    this.finishers.push(() => arrangeBranches(union, tag, branches));
  }
}

/**
 * A definition that a field is piped into guards the fields of the same names before the pipe. Where both are unions
 * with one tag, each branch is left for its own.
 */
function withPiped(position: Position, schema: Schema, later: Schema[]): Position {
  if (!later.some(hasDefinitions)) return position;
  const { content } = readSchema(schema);
  const opens = (union: Schema): boolean => content.type !== 'union' || !branchesBy(union, content.tag);
  const piped = sideBySide(later, opens).filter(hasDefinitions);
  const pending = [...startOf(definitionsOf(piped)), ...position.pending];
  return { ...position, pending, piped: [...new Set([...position.piped, ...piped])] };
}

const hasDefinitions = (schema: Schema): boolean => definitionsIn(schema).size > 0;

/** A transform can make any field out of what is posted, so a guard has to find its field before the transform. */
function refuseLostInPipe(schema: Schema, path: string): void {
  const transformed = pipedInto(schema).filter(({ isTransformed }) => isTransformed);
  const guards = transformed
    .flatMap((half) => [...definitionsIn(half.schema)].flatMap(marksOf))
    .filter(isGuard);
  if (!guards.length) return;

  const describer = new Describer();
  describer.shape(schema, { ...TOP, path });
  const lost = guards.find((mark) => !describer.placed.has(mark));
  if (lost) {
    throw new DefinitionError(
      `${path ? `"${path}"` : 'The form'} is transformed and then piped into a definition, whose \`${lost.option}\` for ` +
        `"${lost.steps.join('.')}" matches no field before the transform. Give the first schema that field, or use ` +
        'z.preprocess(transform, definition.schema).'
    );
  }
}
