import type { LoadedForm, Posted } from '../wire/form.js';
import type { Errors, Reply } from '../wire/reply.js';
import { settle, showErrors, type Cell } from './cell.svelte.js';
import { createCell, findCell, walk } from './cells.svelte.js';
import type { ListCell } from './list-cell.js';
import { reactive } from './reactive.svelte.js';

/** Why a request broke. `status` is 0 when no answer came. */
export interface Failure {
  status: number;
  message: string;
}

/** All that the browser knows of one form. Nothing in this file makes a request or touches the DOM. */
export interface Store {
  form: LoadedForm;
  root: Cell;
  valid: boolean;
  validating: boolean;
  submitting: boolean;
  result: unknown;
  failure: Failure | null;
  /** How many submits have failed since the form was loaded, saved or reset. */
  failedSubmits: number;
  /** Fields that failed a submit and have no place on the page to say so. */
  unplaced: Cell[];
  /** Goes up with every edit and request, and so puts them in order. */
  clock: number;
  /** The clock at the submit that has been saved, until the data that follows it is loaded. */
  savedAt: number;
  /** The cells that did not pass the last check. */
  failing: Cell[];
}

export function createStore(form: LoadedForm): Store {
  const store = reactive<Store>({
    form,
    root: createRoot(form),
    valid: false,
    validating: false,
    submitting: false,
    result: form.posted?.reply.saved?.result,
    failure: null,
    failedSubmits: 0,
    unplaced: [],
    failing: [],
    clock: 0,
    savedAt: 0
  });
  takeValidity(store);
  if (form.posted?.values) resume(store, form.posted);
  return store;
}

export function createRoot(form: LoadedForm): Cell {
  return createCell(form.outline, 0, form.values, form.id, '');
}

/** Takes newer data for the same form. Returns whether it has to be checked again. */
export function merge(store: Store, form: LoadedForm, since = store.savedAt): boolean {
  store.form = form;
  store.root.load(form.values, since);
  if (since) {
    store.failedSubmits = store.savedAt = 0;
    store.unplaced = [];
  }
  // Errors may depend on what the page is not told, such as the context or the language.
  if (store.root.touchedAt || store.root.shown) return true;
  takeValidity(store);
  return false;
}

/**
 * Takes in the reply to the request that left when the clock stood at `at`. `changed` is the cells of which
 * it was the first news. A cell that has been edited since is left as it is.
 */
export function applyReply(store: Store, reply: Reply, at: number, changed: Cell[]): void {
  function each<T>(byPath: Record<string, T> | undefined, visit: (cell: Cell, value: T) => void): void {
    for (const path in byPath) {
      const cell = findCell(store.root, path, true);
      if (cell && cell.touchedAt <= at) visit(cell, byPath[path]);
    }
  }

  each(reply.values, settle);
  each(reply.patch, (patched, tree) => {
    patched.put(tree, at);
    walk(patched, (cell) => {
      cell.seen = cell.raw;
      (cell as ListCell).sent = undefined;
      changed.push(cell);
    });
  });
  each(reply.rejected, (cell, messages) => {
    cell.rejected = messages;
    changed.push(cell);
  });
  takeErrors(store, reply.errors, at, changed);
}

/** Shows what checks find beneath a cell, dirty or not. */
export function reveal(from: Cell): void {
  const show = (cell: Cell): void => {
    cell.shown = true;
    showErrors(cell);
  };
  walk(from, show, true);
}

function takeErrors(store: Store, errors: Errors, at: number, changed: Cell[]): void {
  const found = new Map<Cell, string[]>();
  for (const path in errors) {
    // After a deploy, the server may know a field that this page does not.
    const cell = findCell(store.root, path, true);
    const said = errors[path].map((message) => (cell ? message : `${path} ${message}`));
    found.set(cell ?? store.root, [...said, ...(found.get(cell ?? store.root) ?? [])]);
  }
  const cells = new Set([...store.failing, ...found.keys(), ...changed]);
  for (const cell of cells) {
    if (cell.editedAt > at) continue;
    cell.found = found.get(cell);
    if (!cell.found && cell.part.kind !== 'list') cell.validValue = cell.value;
    showErrors(cell);
  }
  store.failing = [...cells].filter((cell) => cell.found);
  store.valid = !found.size;
}

function takeValidity(store: Store): void {
  takeErrors(store, store.form.invalid, Infinity, []);
  for (const cell of store.failing) cell.validValue = null;
}

/** Goes on from where a native post left the form. */
function resume(store: Store, posted: Posted): void {
  const at = ++store.clock;
  const cellsAt = (paths: string[]): Cell[] => paths.flatMap((path) => findCell(store.root, path) ?? []);
  const changed: Cell[] = [];
  store.root.put(posted.values, at);
  for (const cell of cellsAt(posted.dirty)) {
    cell.dirty = cell.seenDirty = true;
    cell.touchedAt = at;
  }
  walk(store.root, (cell) => {
    cell.shown = posted.failed || posted.reply.errors[cell.path]?.length > 0;
    cell.seen = cell.raw;
    changed.push(cell);
  });
  applyReply(store, posted.reply, at, changed);
  store.failedSubmits = +posted.failed;
  store.unplaced = cellsAt(posted.unplaced);
}
