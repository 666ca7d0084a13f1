import type { Part } from '../wire/outline.js';
import type { Tree } from '../wire/tree.js';
import { Cell, type Home } from './cell.svelte.js';
import { createCell, detached } from './cells.svelte.js';

type Fields = Record<string, Tree> | null | undefined;

/** An object. `cast` is `null` while it is absent, as a recursive or private one can be. */
export class ObjectCell extends Cell {
  #fields?: Map<string, Cell>;
  #view?: object;

  constructor(part: Part, home: Home, tree: Tree) {
    super(part, home, tree ? true : null);
    if (tree) this.#open(tree as Fields);
  }

  /** Always the same object, whose getters read the fields. */
  override get value(): unknown {
    if (!this.cast) return null;
    if (!this.#view) {
      this.#view = {};
      for (const name in this.part.fields) {
        Object.defineProperty(this.#view, name, { enumerable: true, get: () => this.child(name)!.value });
      }
    }
    return this.#view;
  }

  override get children(): Cell[] {
    return [...(this.#fields?.values() ?? [])];
  }

  override child(name: string): Cell | undefined {
    return (this.#fields ?? detached(() => this.#open(null))).get(name);
  }

  override put(tree: Tree, at: number, dirty?: boolean): void {
    if (tree) this.child('');
    for (const cell of this.children) {
      const value = tree ? (tree as Fields)![cell.key] : null;
      if (!cell.part.readonly && value !== undefined && typeof value !== 'function')
        cell.put(value, at, dirty);
    }
  }

  override load(tree: Tree, since: number): void {
    if (tree) this.child('');
    for (const cell of this.children) cell.load((tree as Fields)?.[cell.key], since);
    this.forget(since);
    this.cast = tree || this.touchedAt ? true : null;
  }

  #open(tree: Fields): Map<string, Cell> {
    const { outline, part } = this;
    this.#fields = new Map();
    for (const key in part.fields) {
      const home = { outline, parent: this, key, id: `${this.id}-${key}` };
      this.#fields.set(key, createCell(outline[part.fields[key]], home, tree?.[key]));
    }
    return this.#fields;
  }
}
