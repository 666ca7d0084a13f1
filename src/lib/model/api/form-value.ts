import type { Draft, Params } from '../../wire/draft.js';
import type { Path } from '../../wire/path.js';
import { cast } from '../cast/tree.js';
import { check, messagesOf } from '../check/check.js';
import { findChanges } from '../form/changes.js';
import { runHooks, type Patched } from '../form/hooks.js';
import type { Place } from '../form/place.js';
import { counterpart, PlaceSet } from '../form/place-set.js';
import { Root } from '../form/root.js';
import { insertRow, moveRow, removeRow } from '../form/rows.js';
import { renderMessage } from '../messages.js';
import type { ListNode, Node } from '../nodes/node.js';

type UnknownParams = Readonly<Record<string, unknown>>;

/** What `form.validate()` found. */
export type Validation<Data> = ({ valid: true; data: Data } | { valid: false; data?: undefined }) & {
  /** By ref, then by field. The field `''` is the row or the form itself. */
  errors: Record<string, Record<string, { code: string; message: string }[]>>;
  /** By path. `''` is the whole form. */
  messages: Record<string, string[]>;
};

/**
 * A form as a value: every change gives a new one. It needs no browser and no server.
 *
 * @example
 * const form = team.new({ name: 'Core' });
 * const { messages } = await form.append(form.ref, 'members', { email: 'nope' }).validate();
 */
export class FormValue<T, Data = T> {
  readonly #root: Root;
  readonly #dirty: PlaceSet;
  /** The form's own object in some version of the whole, unless it is the whole. */
  readonly #home?: Place;
  #values?: Draft<T>;

  /** @internal Forms come from `definition.new()`. */
  constructor(root: Root, dirty = new PlaceSet(), home?: Place) {
    this.#root = root;
    this.#dirty = dirty;
    this.#home = home;
  }

  /** The ref of the form's own object. */
  get ref(): string {
    return (this.#home ?? this.#root).ref;
  }

  /** The draft: every field is present, and `null` while blank or uncastable. */
  get values(): Draft<T> {
    return (this.#values ??= freeze(this.#own()) as Draft<T>);
  }

  /** The names of the dirty fields of each object that has some, by ref. */
  get dirtyFields(): Record<string, string[]> {
    const fields: Record<string, string[]> = {};
    for (const place of this.#own().descendants()) {
      if (typeof place.key !== 'string' || !this.#dirty.has(place)) continue;
      (fields[place.parent!.ref] ??= []).push(place.key);
    }
    return fields;
  }

  /** The ref of the object or row at a path. */
  refAt<const P extends string>(path: Path<T, P> | ''): string {
    const place = this.#own().at(path);
    if (!place || !hasRef(place)) throw new Error(`There is no object or row at "${path}".`);
    return place.ref;
  }

  /** Whether the user has changed the field, or one beneath it, even if they changed it back. */
  isDirty<const P extends string>(path: Path<T, P> | ''): boolean {
    const place = this.#own().at(path);
    return place !== undefined && this.#dirty.has(place);
  }

  /** Casts the params into one object, as if the user had typed them. Private fields are ignored. */
  update(
    ref: string,
    params: UnknownParams | Params<T> | string | number | boolean | null
  ): FormValue<T, Data> {
    const place = this.#find(ref);
    return this.#change(place.replace(cast(place.shape, params, place.node, this.#root.surroundings)));
  }

  /** Adds a row at the end of a list of the object with this ref. */
  append(ref: string, list: string, params?: unknown): FormValue<T, Data> {
    return this.insert(ref, list, (this.#list(ref, list).node as ListNode).rows.length, params);
  }

  /** Adds a row at the start. */
  prepend(ref: string, list: string, params?: unknown): FormValue<T, Data> {
    return this.insert(ref, list, 0, params);
  }

  /** Adds a row at a position. */
  insert(ref: string, list: string, index: number, params?: unknown): FormValue<T, Data> {
    const place = this.#list(ref, list);
    return this.#change(insertRow(place, index, params, this.#root.surroundings), place);
  }

  /** Moves a row to another position. Its ref stays the same. */
  move(ref: string, list: string, from: number, to: number): FormValue<T, Data> {
    return this.#change(moveRow(this.#list(ref, list), from, to));
  }

  /** Removes a row, or empties an optional object. */
  remove(ref: string): FormValue<T, Data> {
    const place = this.#find(ref);
    const { parent, key, shape, node } = place;
    if (shape.private) throw new Error(`"${place.path}" is private. Use setPrivate() to change it.`);
    if (typeof key === 'number') return this.#change(removeRow(parent!, key));
    if (!parent || shape.blank === 'required') {
      throw new Error(`Only a row or an optional object can be removed, and "${place.path}" is neither.`);
    }
    return this.#change(place.replace(cast(shape, null, node, this.#root.surroundings)));
  }

  /** Writes a private field. Nothing becomes dirty and no hook runs. */
  setPrivate(ref: string, field: string, value: unknown): FormValue<T, Data> {
    const place = this.#find(ref).at(field);
    if (!place?.shape.private)
      throw new Error(`"${field}" is not a private field. Use update() for public ones.`);
    const node = cast(place.shape, value ?? null, undefined, {
      ...this.#root.surroundings,
      castPrivate: true
    });
    return new FormValue(this.#root.with(place.replace(node)), this.#dirty, this.#home);
  }

  /** Marks every public field as dirty. */
  makeDirty(): FormValue<T, Data> {
    const fields = this.#root.descendants().filter((place) => !place.shape.private);
    return new FormValue(this.#root, this.#dirty.with(fields), this.#home);
  }

  /** Marks no field as dirty. */
  makePristine(): FormValue<T, Data> {
    return new FormValue(this.#root, new PlaceSet(), this.#home);
  }

  /** Runs the schema and the rules, as a live check does or, with `submitting`, as a submit does. */
  async validate({ submitting = false }: { submitting?: boolean } = {}): Promise<Validation<Data>> {
    const { locale } = this.#root.surroundings;
    const { data, problems } = await check(this.#root, { submitting }, this.#own());
    const errors: Validation<Data>['errors'] = {};
    for (const { place, code, message } of problems) {
      const [ref, field] =
        typeof place.key === 'string' && place.parent ? [place.parent.ref, place.key] : [place.ref, ''];
      const earlier = Object.hasOwn((errors[ref] ??= {}), field) ? errors[ref][field] : [];
      errors[ref][field] = [...earlier, { code, message: renderMessage(message, locale) }];
    }
    const messages = Object.fromEntries(
      Object.entries(messagesOf(problems, locale)).map(([path, shared]) => [path, [...shared]])
    );
    return problems.length
      ? { valid: false, errors, messages }
      : { valid: true, data: data as Data, errors, messages };
  }

  #own(): Place {
    return counterpart(this.#root, this.#home ?? this.#root) ?? this.#find(this.ref);
  }

  #find(ref: string): Place {
    const place = this.#root.find(ref);
    if (!place || !hasRef(place)) throw new Error(`The form has no object or row with the ref "${ref}".`);
    return place;
  }

  #list(ref: string, name: string): Place {
    const place = this.#find(ref).at(name);
    if (place?.shape.type !== 'list')
      throw new Error(`"${name}" is not a list of the object with the ref "${ref}".`);
    if (place.shape.private) throw new Error(`"${name}" is private. Use setPrivate() to change it.`);
    return place;
  }

  /** `touched` is given when the user did less than what changed: a new row's values are not their edits. */
  #change(node: Node, touched?: Place): FormValue<T, Data> {
    const after = this.#root.with(node);
    const changes = findChanges(this.#root.node, after);
    const dirty = this.#dirty.with(touched ? [touched] : changes);
    return new FormValue(afterUpdate(this.#root, after, changes, this.#dirty, dirty).root, dirty, this.#home);
  }
}

/** Runs the hooks for an update, giving them the forms before and after it. */
export function afterUpdate(
  before: Root,
  after: Root,
  changes: Place[],
  dirtyBefore: PlaceSet,
  dirtyAfter: PlaceSet
): Patched {
  return runHooks(after, changes, (current, home) => {
    const form = new FormValue(current, dirtyAfter, home);
    if (counterpart(before, home)) return [new FormValue(before, dirtyBefore, home), form];

    // A new row has no past, so it is compared with a row that has only its defaults.
    const { shape } = home;
    const description = { ...current.surroundings.description, root: shape as never };
    return [
      new FormValue(
        new Root(
          { ...current.surroundings, description, secrets: undefined },
          cast(shape, undefined, undefined, {})
        )
      ),
      form
    ];
  });
}

function hasRef({ shape, key }: Place): boolean {
  return shape.type === 'object' || typeof key === 'number';
}

/** The place's draft, with the objects and lists that the form made frozen. Values from the app are left alone. */
function freeze(place: Place): unknown {
  for (const child of place.children()) if (child.shape.type !== 'scalar') freeze(child);
  return Object.freeze(place.draft);
}
