import { joinPath } from '../../wire/path.js';
import { arrangeBranches, type Branch } from './branches.js';
import { advance, hasArrived, marksOf, type Mark, type Pending, type PlainOptions } from './marks.js';
import type { Description, Hook, ListShape, ObjectShape, Rule, ScalarShape, Shape } from './shape.js';
import {
  containerParser,
  opaqueScalar,
  readSchema,
  scalarParser,
  type Content,
  type Schema
} from '../zod/read.js';

/** Where in the definition a schema stands, and what it inherits from there. */
interface Position {
  path: string;
  pending: readonly Pending[];
  private: boolean;
  sensitive: boolean;
}

/** A mistake in a definition. */
export class DefinitionError extends Error {}

/** Reads a schema and its options, with those of every embedded definition, into a plain description. */
export function describe(schema: Schema, options: PlainOptions): Description {
  const describer = new Describer();
  const root = describer.shape(schema, { path: '', pending: [], private: false, sensitive: false });
  if (root.type !== 'object') throw new DefinitionError('defineForm needs a z.object() schema.');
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
  return { root, hasHooks: uses('afterUpdate'), hasComputed: uses('computed'), hasFiles: describer.hasFiles };
}

class Describer {
  readonly placed = new Set<Mark>();
  /** Work that needs every shape to be complete, which in a recursive schema they are only at the end. */
  readonly finishers: (() => void)[] = [];
  hasFiles = false;
  readonly #made = new Map<Schema, Map<string, Shape>>();
  readonly #open: Shape[] = [];

  shape(schema: Schema, position: Position): Shape {
    const made = this.#made.get(schema) ?? new Map<string, Shape>();
    this.#made.set(schema, made);
    const marks = position.pending.map(({ mark, at }) => `${mark.id}:${at}`);
    const signature = [position.private, position.sensitive, ...marks].join();

    const known = made.get(signature);
    if (!known) return this.#make(schema, position, (shape) => made.set(signature, shape));

    const cycle = this.#open.includes(known) ? this.#open.slice(this.#open.indexOf(known)) : [];
    for (const shape of cycle) if (shape.type === 'object') shape.recursive = true;
    return known;
  }

  #make(schema: Schema, outer: Position, remember: (shape: Shape) => void): Shape {
    const { blank, start, embedded, content } = readSchema(schema);
    const own = embedded.flatMap((options) => marksOf(options).map((mark) => ({ mark, at: 0 })));
    const pending = [...own, ...outer.pending];
    const here = pending.filter(hasArrived).map(({ mark }) => mark);
    const said = (option: Mark['option']): Mark[] => here.filter((mark) => mark.option === option);
    for (const mark of here) this.placed.add(mark);

    const computed = said('computed').at(-1)?.value as ScalarShape['computed'];
    const position: Position = {
      path: outer.path,
      pending: pending.filter((entry) => !hasArrived(entry)),
      private: outer.private || Boolean(computed) || said('private').length > 0,
      sensitive: outer.sensitive || said('sensitive').length > 0
    };
    if (position.private && said('sensitive').length) {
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

    const rules = said('rules').map((mark): Rule => ({
      run: mark.value as Rule['run'],
      depth: mark.steps.length
    }));
    const common = { blank, start, rules, private: position.private, sensitive: position.sensitive };
    const isWhole = content.type === 'unpostable' || (content.type === 'object' && content.open);
    if (computed || (position.private && isWhole)) {
      return { type: 'scalar', ...common, ...opaqueScalar(), parser: scalarParser(schema), computed };
    }
    if (content.type === 'scalar') {
      this.hasFiles ||= content.scalar.kind === 'file';
      return { type: 'scalar', ...common, ...content.scalar, parser: scalarParser(schema), computed };
    }
    if (content.type === 'unpostable') {
      throw new DefinitionError(
        position.path
          ? `No control can post "${position.path}", which is a zod ${content.name}. ` +
              'Use an object, a list, a discriminated union or a scalar, or list the path in `private`.'
          : 'defineForm needs a z.object() schema.'
      );
    }

    const parser = containerParser(schema);
    const hooks = said('afterUpdate').map((mark) => mark.value as Hook);
    const shape = (
      content.type === 'list'
        ? { type: 'list', ...common, parser, key, needsRows: content.needsRows }
        : { type: 'object', ...common, parser, hooks, layouts: [], slots: new Map(), recursive: false }
    ) as ListShape | ObjectShape;
    remember(shape);
    this.#open.push(shape);
    if (content.type === 'list') this.#fillList(shape as ListShape, content.item, position);
    else if (content.type === 'object') this.#fillObject(shape as ObjectShape, content.fields, position);
    else this.#fillUnion(shape as ObjectShape, content, position);
    this.#open.pop();
    return shape;
  }

  #child(schema: Schema, position: Position, step: string): Shape {
    const path = joinPath(position.path, step);
    return this.shape(schema, { ...position, path, pending: advance(position.pending, step) });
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

  #fillObject(object: ObjectShape, entries: [string, Schema][], position: Position): void {
    const fields = entries.map(([name, schema], slot) => {
      if (name === '' || name === '__proto__' || name.includes('.')) {
        throw new DefinitionError(
          `"${joinPath(position.path, name)}" cannot be written as a path. Rename the field.`
        );
      }
      object.slots.set(name, slot);
      return { name, shape: this.#child(schema, position, name), active: true };
    });
    object.layouts.push({ when: [], fields, parsers: [], rules: [], hooks: [] });
  }

  #fillUnion(union: ObjectShape, content: Content & { type: 'union' }, position: Position): void {
    const tag = {
      name: content.tag,
      shape: this.#child(content.tagSchema, position, content.tag),
      active: true
    };
    const branches = content.branches.map(({ values, schema }): Branch => {
      const shape = this.shape(schema, position);
      if (shape.type !== 'object') {
        throw new DefinitionError(`Every branch of the union at "${position.path}" must be a z.object().`);
      }
      return { values, shape };
    });
    this.finishers.push(() => {
      const clash = arrangeBranches(union, tag, branches);
      if (clash) {
        throw new DefinitionError(
          `"${joinPath(position.path, clash)}" is a scalar, object or list depending on the branch. ` +
            'Give the fields different names.'
        );
      }
    });
  }
}
