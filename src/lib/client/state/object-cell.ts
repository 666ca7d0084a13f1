import type { Outline, Part } from '../../wire/outline.js';
import type { Tree } from '../../wire/tree.js';
import { Cell, kindsOf, type Copy, type Edit, type Loading, type Seat, type Sheet } from './cell.js';
import { Fact } from './fact.svelte.js';
import { isSameInput } from './input.js';
import { fittingParts } from './refit.js';
import type { ScalarCell } from './scalar-cell.js';
import { likenessIn } from './texts.js';

/** What a tree has for a field. `constructor` and its like are inherited by every tree. */
function fieldIn(tree: Tree, name: string): Tree {
  const value = (tree as Record<string, Tree> | null | undefined)?.[name];
  return typeof value === 'function' ? undefined : value;
}

/** That a record gains or loses a key is an edit, even if the key's control would show the same. */
function putKey(cell: Cell, value: Tree, edit: Edit): void {
  if (cell.absent!.current === (value === null)) return;
  // A merge has to see that this `false` was not loaded.
  if (value === false && !cell.touchedAt) (cell as ScalarCell).base = null;
  cell.touch(edit);
  cell.absent!.current = value === null;
}

/** An object, a record or a tuple. */
export class ObjectCell extends Cell {
  /** Each name's cell, or the first of its kinds. */
  readonly #fields = new Map<string, Cell>();
  /** How many keys a record has, and 0 for any other object. Absent while the object is, as a recursive or private one can be. */
  readonly #size: Fact<number | undefined>;
  #view?: object;

  constructor(sheet: Sheet, part: Part, place: Seat, tree: Tree) {
    super(sheet, part, place);
    // An absent object stays closed, or a recursive form would have no end.
    if (tree) for (const name of this.#namesIn(tree)) this.#open(name, tree);
    this.#size = new Fact(tree ? this.#keyCount : undefined);
  }

  /** For a plain object it is always the same one, whose getters read the fields. */
  get value(): unknown {
    if (this.#size.current === undefined) return null;
    if (this.part.tuple) return this.#namesIn().map((name) => this.child(name)!.value);
    if (this.part.rest) {
      const present = this.children.filter(
        ({ absent, value }) => !absent || (!absent.current && value !== null)
      );
      return Object.fromEntries(present.map((cell) => [cell.key, cell.value]));
    }
    if (!this.#view) {
      this.#view = {};
      for (const name of this.#namesIn()) {
        Object.defineProperty(this.#view, name, { enumerable: true, get: () => this.child(name)?.value });
      }
    }
    return this.#view;
  }

  override get children(): readonly Cell[] {
    const cells = [...this.#fields.values()];
    return cells.some((cell) => cell.nextKind) ? cells.map((first) => this.#chosen(first)) : cells;
  }

  override child(name: string): Cell | undefined {
    const first = this.firstKind(name);
    return first && this.#chosen(first);
  }

  /** The first cell for a name, whichever branch is chosen. */
  firstKind(name: string): Cell | undefined {
    return this.#fields.get(name) ?? (this.part.rest || this.#hasField(name) ? this.#open(name) : undefined);
  }

  treeIn(copy?: Copy): Tree {
    return Object.fromEntries(this.children.map((child) => [child.key, child.treeIn(copy)]));
  }

  put(tree: Tree, edit: Edit): void {
    for (const name of this.#namesIn(tree)) {
      if (!tree && !this.#fields.has(name)) continue;
      const cell = this.#chosen(this.firstKind(name)!, tree);
      // A script gives a record whole.
      const isDropped = !tree || (this.part.rest && edit.by === 'script' && !this.#hasField(name));
      const value = isDropped ? (fieldIn(tree, name) ?? null) : fieldIn(tree, name);
      if (cell.part.readonly || value === undefined) continue;
      cell.put(value, edit);
      if (cell.absent) putKey(cell, value, edit);
    }
  }

  load(tree: Tree, loading: Loading): void {
    if (tree) for (const name of this.#namesIn(tree)) this.firstKind(name);
    if (tree && this.part.tags) loading = this.#inBranch(tree, loading);
    for (const [name, first] of this.#fields) {
      const chosen = this.#chosen(first, tree);
      const value = fieldIn(tree, name);
      const wasInUse = chosen.touchedAt || !chosen.absent?.current;
      for (const cell of kindsOf(first)) cell.load(cell === chosen ? value : undefined, loading);
      if (!chosen.absent || chosen.touchedAt || (loading.stays && value === undefined)) continue;
      // A key that has gone must not be sent, or the next save would bring it back.
      if (value == null && wasInUse) chosen.usage.carried = false;
      chosen.absent.current = value == null;
    }
    this.forget(loading);
    if (tree || this.touchedAt) this.wake();
    else if (!loading.stays) this.#size.current = undefined;
  }

  refit(part: Part, old: Outline, tree: Tree): void {
    const had = new Map(this.#fields);
    const isOpen = this.#size.current !== undefined;
    this.part = part;
    this.#view = undefined;
    const names = isOpen ? this.#namesIn(tree) : [];
    this.#fields.clear();
    for (const name of names) {
      const first = had.get(name);
      const isField = this.#hasField(name);
      const parts =
        first &&
        isField === !first.absent &&
        fittingParts(first, old, isField ? part.fields![name] : part.rest);
      if (parts) {
        this.#fields.set(name, first);
        kindsOf(first).forEach((cell, index) => cell.refit(parts[index], old, fieldIn(tree, name)));
      } else if (isField || fieldIn(tree, name) != null) {
        this.#open(name, tree);
      }
    }
    const cells = [...this.#fields.values()].flatMap(kindsOf);
    this.count(cells.reduce((sum, cell) => sum + cell.differences.current, 0));
    if (isOpen) this.wake();
  }

  protected override wake(): void {
    this.#size.current = this.#keyCount;
  }

  /** What the stored branch of a union says of who has stored its fields. */
  #inBranch(tree: Tree, loading: Loading): Loading {
    const tags = this.part.tags!.map((name) => ({ cell: this.child(name)!, stored: fieldIn(tree, name) }));
    const differsFrom = (copy?: Copy): boolean =>
      tags.some(({ cell, stored }) => !isSameInput(cell.enteredIn(copy), stored));
    const { dropsUpTo } = loading;
    const isEditedElsewhere = this.touchedAt > dropsUpTo && differsFrom();
    // To edit a field that the stored branch may lack is to choose the branch on the page.
    const isLacking = ({ part, key }: Cell): boolean =>
      !likenessIn(this.sheet.outline, part, fieldIn(tree, `${key}`));
    const edited = isEditedElsewhere
      ? this.children.find((cell) => cell.touchedAt > dropsUpTo && isLacking(cell))
      : undefined;
    for (const { cell } of tags)
      if (edited && cell.editedAt <= dropsUpTo) cell.touch({ at: edited.touchedAt, by: 'server' });
    return {
      ...loading,
      // A merge has to tell the user of any union that is edited here and stored in another branch.
      isUnseen: loading.isUnseen || Boolean(edited) || (this.sheet.merges && isEditedElsewhere),
      hasLeftBranch: loading.hasLeftBranch || tags.some(({ cell, stored }) => cell.isOwn(stored, loading)),
      isOtherBranch: loading.isOtherBranch || differsFrom(loading.saved)
    };
  }

  get #keyCount(): number {
    return this.part.rest ? this.#fields.size : 0;
  }

  #hasField(name: string): boolean {
    return Object.hasOwn(this.part.fields!, name);
  }

  /** Its fields and, for a record, the keys that it or the tree has. */
  #namesIn(tree?: Tree): string[] {
    const { fields, rest } = this.part;
    const names = Object.keys(fields!);
    return rest ? [...new Set([...names, ...this.#fields.keys(), ...Object.keys(tree ?? {})])] : names;
  }

  #open(name: string, tree?: Tree): Cell {
    const isField = this.#hasField(name);
    const position = isField ? this.part.fields![name] : this.part.rest!;
    const step = this.sheet.isDescribed ? name.replaceAll('-', '%2D') : name;
    const first = this.#createKinds(
      position,
      { parent: this, id: `${this.id}-${step.replace(/\s/g, encodeURIComponent)}`, key: name },
      tree
    );
    if (!isField) first.absent = new Fact(fieldIn(tree, name) == null);
    this.#fields.set(name, first);
    return first;
  }

  /** The cell at a position of the outline, followed by its other kinds. The chosen one gets the tree's value. */
  #createKinds(position: number, place: Seat, tree: Tree): Cell {
    const part = this.sheet.outline[position];
    const isChosen = part.or === undefined || this.#fits(part, tree);
    const cell = this.sheet.create(position, isChosen ? fieldIn(tree, `${place.key}`) : undefined, place);
    if (part.or !== undefined) cell.nextKind = this.#createKinds(part.or, place, isChosen ? undefined : tree);
    return cell;
  }

  #chosen(kind: Cell, tree?: Tree): Cell {
    return !kind.nextKind || this.#fits(kind.part, tree) ? kind : this.#chosen(kind.nextKind, tree);
  }

  /** Whether the tags, as the tree or else the form has them, choose a branch that has this kind. */
  #fits({ when }: Part, tree?: Tree): boolean {
    const tagOf = (name: string): unknown => fieldIn(tree, name) ?? this.#fields.get(name)?.entered ?? '';
    return Boolean(when?.some((tags) => Object.keys(tags).every((name) => `${tagOf(name)}` === tags[name])));
  }
}
