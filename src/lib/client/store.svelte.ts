import type { LoadedForm, Posted } from '../wire/form.js';
import type { Errors, Reply } from '../wire/reply.js';
import type { Cell } from './cell.svelte.js';
import { createCell, findCell, walk } from './cells.svelte.js';
import type { ListCell } from './list-cell.js';

/** Why a request broke. `status` is 0 when no answer came. */
export interface Failure {
  status: number;
  message: string;
}

/** All that the browser knows of one form. It makes no request and does not touch the DOM. */
export class Store {
  form: LoadedForm;
  root: Cell;
  valid = $state.raw(false);
  result = $state.raw<unknown>();
  failure = $state.raw<Failure | null>(null);
  /** How many submits have failed since the form was loaded, saved or reset. */
  failedSubmits = $state.raw(0);
  /** Fields that failed a submit and have no place on the page to say so. */
  unplaced = $state.raw<Cell[]>([]);
  /** Goes up with every edit and request, and so puts them in order. */
  clock = $state.raw(0);
  /** The clock at the submit that has been saved, until the data that follows it is loaded. */
  savedAt = $state.raw(0);
  /** The cells that did not pass the last check. */
  #failing: Cell[] = [];

  constructor(form: LoadedForm) {
    this.form = $state.raw(form);
    this.root = $state.raw(createRoot(form));
    this.#takeValidity();
    if (form.posted) this.#resume(form.posted);
  }

  /** Starts again with another form. */
  replace(form: LoadedForm): void {
    this.form = form;
    this.root = createRoot(form);
    this.reset();
  }

  /** Takes newer data for the same form. Returns whether it has to be checked again. */
  merge(form: LoadedForm, since = this.savedAt): boolean {
    const { root } = this;
    this.form = form;
    root.load(form.values, since);
    if (since) {
      this.failedSubmits = this.savedAt = 0;
      this.unplaced = [];
    }
    // Errors may depend on what the page is not told, such as the context or the language.
    if (root.touchedAt || root.shown) return true;
    this.#takeValidity();
    return false;
  }

  reset(): void {
    this.merge(this.form, Infinity);
    this.result = undefined;
    this.failure = null;
  }

  /**
   * Takes in the reply to the request that left when the clock stood at `at`. `fresh` is the cells of which
   * it was the first news. A cell that has been edited since is left as it is.
   */
  apply({ errors, rejected, values, patch }: Reply, at: number, fresh: Cell[]): void {
    const changed = [...fresh];
    this.#each(values, at, (cell, value) => cell.settle(value));
    this.#each(patch, at, (cell, tree) => {
      cell.put(tree, at);
      walk(cell, (patched) => {
        patched.seen = patched.raw;
        (patched as ListCell).sent = undefined;
        changed.push(patched);
      });
    });
    this.#each(rejected, at, (cell, messages) => {
      cell.rejected = messages;
      changed.push(cell);
    });
    this.#takeErrors(errors, at, changed);
  }

  /** Shows what checks find beneath a cell, dirty or not. */
  reveal(from: Cell): void {
    const show = (cell: Cell): void => {
      cell.shown = true;
      cell.showErrors();
    };
    walk(from, show, true);
  }

  #each<T>(byPath: Record<string, T> | undefined, at: number, visit: (cell: Cell, value: T) => void): void {
    for (const [path, value] of Object.entries(byPath ?? {})) {
      const cell = findCell(this.root, path, true);
      if (cell && cell.touchedAt <= at) visit(cell, value);
    }
  }

  #takeErrors(errors: Errors, at: number, changed: Cell[]): void {
    const found = new Map<Cell, string[]>();
    for (const [path, messages] of Object.entries(errors)) {
      // After a deploy, the server may know a field that this page does not.
      const cell = findCell(this.root, path, true);
      const said = cell ? messages : messages.map((message) => `${path} ${message}`);
      found.set(cell ?? this.root, said.concat(found.get(cell ?? this.root) ?? []));
    }
    const cells = new Set([...this.#failing, ...found.keys(), ...changed]);
    for (const cell of cells) {
      if (cell.editedAt > at) continue;
      cell.found = found.get(cell);
      if (!cell.found && cell.part.kind !== 'list') cell.validValue = cell.value;
      cell.showErrors();
    }
    this.#failing = [...cells].filter((cell) => cell.found);
    this.valid = !found.size;
  }

  #takeValidity(): void {
    this.#takeErrors(this.form.invalid, Infinity, []);
    for (const cell of this.#failing) cell.validValue = null;
  }

  #resume(posted: Posted): void {
    const { root } = this;
    const { reply } = posted;
    this.result = reply.saved?.result;
    if (reply.saved) return;

    const at = ++this.clock;
    const cellsAt = (paths: string[]): Cell[] => paths.flatMap((path) => findCell(root, path) ?? []);
    const all: Cell[] = [];
    root.put(posted.values, at);
    for (const cell of cellsAt(posted.dirty)) {
      cell.seenDirty = cell.dirty = true;
      cell.touchedAt = at;
    }
    walk(root, (cell) => {
      cell.seen = cell.raw;
      cell.shown = posted.failed || reply.errors[cell.path]?.length > 0;
      all.push(cell);
    });
    this.apply(reply, at, all);
    this.failedSubmits = Number(posted.failed);
    this.unplaced = cellsAt(posted.unplaced);
  }
}

function createRoot({ id, outline, values }: LoadedForm): Cell {
  return createCell(outline[0], { outline, key: '', id }, values);
}
