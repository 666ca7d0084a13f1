import type { Tree } from '../wire/tree.js';
import { Cell, forget } from './cell.svelte.js';
import { createCell, detached } from './cells.svelte.js';

type Fields = Record<string, Tree> | null | undefined;

/** An object. `cast` is `null` while it is absent, as a recursive or private one can be. */
export class ObjectCell extends Cell {
  /** Empty until they are needed, or a recursive form would have no end. */
  readonly #fields = new Map<string, Cell>();
  #view?: object;

  /** Always the same object, whose getters read the fields. */
  override get value(): unknown {
    if (!this.#view) {
      this.#view = {};
      for (const name in this.part.fields) {
        Object.defineProperty(this.#view, name, { enumerable: true, get: () => this.child(name)!.value });
      }
    }
    return this.cast && this.#view;
  }

  override get children(): Cell[] {
    return [...this.#fields.values()];
  }

  override child(name: string): Cell | undefined {
    if (!this.#fields.size) detached(() => this.open());
    return this.#fields.get(name);
  }

  override put(tree: Tree, at: number, dirty?: boolean): void {
    if (tree) this.child('');
    for (const [name, cell] of this.#fields) {
      const value = tree ? (tree as Fields)![name] : null;
      if (!cell.part.readonly && value !== undefined && typeof value !== 'function')
        cell.put(value, at, dirty);
    }
  }

  override load(tree: Tree, since: number): void {
    for (const [name, cell] of this.#fields) cell.load((tree as Fields)?.[name], since);
    if (tree) this.open(tree);
    forget(this, since);
    this.cast = tree || this.touchedAt ? true : null;
  }

  override open(tree?: Tree): void {
    for (const name in this.part.fields) {
      if (this.#fields.has(name)) continue;
      const value = (tree as Fields)?.[name];
      const cell = createCell(this.outline, this.part.fields[name], value, `${this.id}-${name}`, name, this);
      this.#fields.set(name, cell);
    }
  }
}
