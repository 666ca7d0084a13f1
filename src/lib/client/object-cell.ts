import type { Tree } from '../wire/tree.js';
import { Cell, forget } from './cell.svelte.js';
import { createCell, detached } from './cells.svelte.js';

type Fields = Record<string, Tree> | null | undefined;

/** An object. `cast` is `null` while it is absent, as a recursive or private one can be. */
export class ObjectCell extends Cell {
  #fields?: Map<string, Cell>;
  #view?: object;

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

  override open(tree?: Tree): Map<string, Cell> {
    this.#fields = new Map();
    for (const name in this.part.fields) {
      const value = (tree as Fields)?.[name];
      const cell = createCell(this.outline, this.part.fields[name], value, `${this.id}-${name}`, name, this);
      this.#fields.set(name, cell);
    }
    return this.#fields;
  }

  override child(name: string): Cell | undefined {
    return (this.#fields ?? detached(() => this.open())).get(name);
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
    forget(this, since);
    this.cast = tree || this.touchedAt ? true : null;
  }
}
