import type { Posted } from '../../wire/form.js';
import type { Reply } from '../../wire/reply.js';
import type { Cell, EarlierRows } from './cell.js';
import { cellsIn, findCell } from './find.js';
import { ScalarCell } from './scalar-cell.js';
import type { Store } from './store.svelte.js';

/** What a reply answers. */
export interface Question {
  /** The clock when the request left. A cell that has been edited since is left as it is. */
  at: number;
  /** The rows that it carried, by which the reply counts. */
  rows: EarlierRows;
}

/** Takes in a reply. `checked` are the cells that its request was the first to carry as they are. */
export function takeReply(store: Store, reply: Reply, { at, rows }: Question, checked: Cell[]): void {
  const { verdict } = store;

  function each<T>(byPath: Record<string, T> | undefined, visit: (cell: Cell, value: T) => void): void {
    for (const path in byPath) {
      const cell = findCell(store.root, path, rows);
      if (cell) visit(cell, byPath[path]);
    }
  }
  const isAsSent = (cell: Cell): boolean => cell.touchedAt <= at;

  each(reply.values, (cell, value) => isAsSent(cell) && cell instanceof ScalarCell && cell.settle(value));
  each(reply.patch, (patched, tree) => {
    if (!isAsSent(patched)) return;
    patched.put(tree, { at, by: 'server' });
    for (const cell of cellsIn(patched)) {
      cell.seen = cell.entered;
      if (rows.has(cell)) rows.set(cell, cell.children);
      checked.push(cell);
    }
  });
  each(reply.rejected, (cell, rejected) => isAsSent(cell) && cell.messages.update({ rejected }));
  each(reply.due, (cell, canRun) => (canRun ? verdict.due.set(cell, 0) : verdict.takeAnswer(cell)));
  each(reply.answers, (cell, said) => verdict.takeAnswer(cell, store.findings(said, rows)));
  verdict.takeClashes(store.findings(reply.clashes, rows));
  verdict.takeErrors(store.findings(reply.errors, rows), checked, at);
  // What was edited meanwhile has been passed over, and may be changed back before the next check.
  if (!isAsSent(store.root)) verdict.doubtedAt = store.clock;
  if (!reply.clashTokens) return;
  store.clashes = new Map(
    reply.clashTokens.map((token, index) => {
      const path = reply.clashPaths?.[index];
      const decider = path ? findCell(store.root, path, rows) : undefined;
      return [token, { at: store.clashes.get(token)?.at ?? store.clock, decider }];
    })
  );
}

/** Goes on from where a native post left the form. */
export function takePosted(store: Store, { values, dirty, reply, failed, unplaced }: Posted): void {
  const { root } = store;
  if (failed || reply.saved || reply.pressed) store.takeOutcome(reply);
  if (!values) return;

  const at = ++store.clock;
  const cellsAt = (paths: string[]): Cell[] => paths.flatMap((path) => findCell(root, path) ?? []);
  root.put(values, { at, by: 'server' });
  for (const cell of cellsAt(dirty)) {
    cell.dirty.current = cell.seenDirty = true;
    cell.touchedAt = at;
  }
  const cells = cellsIn(root);
  for (const cell of cells) {
    cell.messages.revealed = failed || reply.errors[cell.path]?.length > 0;
    cell.seen = cell.entered;
  }
  takeReply(store, reply, { at, rows: new Map() }, cells);
  store.verdict.noteChecked(at);
  store.failedSubmits = +failed;
  store.unplaced = cellsAt(unplaced);
  if (reply.fresh) store.afterSave({ copy: store.copy(), stays: true }, reply.fresh);
}
