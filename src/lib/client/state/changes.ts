import type { Cell, Copy } from './cell.js';
import { isSameInput } from './input.js';
import { areSame, ListCell } from './list-cell.js';
import { ScalarCell } from './scalar-cell.js';
import { likenessIn } from './texts.js';

/** Notes in a copy what it changes at and beneath a cell, and gives whether it changes anything. */
export function noteChanges(copy: Copy, cell: Cell): boolean {
  const { part, sheet, id } = cell;
  const entered = cell.enteredIn(copy);
  const children = cell instanceof ListCell ? (entered as Cell[]) : cell.children;
  const isChanged =
    children.filter((child) => child.touchedAt && noteChanges(copy, child)).length > 0 ||
    (cell instanceof ListCell && !areSame(children, cell.base)) ||
    (cell instanceof ScalarCell && !part.readonly && !isSameInput(entered, cell.base));
  if (isChanged) copy.changes.set(id, part.fields ? '' : likenessIn(sheet.outline, part, cell.treeIn(copy)));
  else copy.changes.delete(id);
  return isChanged;
}
