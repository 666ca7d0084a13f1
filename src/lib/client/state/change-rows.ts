import type { RowCommand } from '../../wire/row-command.js';
import type { Cell } from './cell.js';
import type { ListCell } from './list-cell.js';

/** What is done to a list. `value` is for a new row. */
export interface RowChange extends Omit<RowCommand, 'path'> {
  value?: unknown;
}

/** Adds, removes or moves a row, and gives the one that it added. A position that the list lacks changes nothing. */
export function changeRows(
  list: ListCell,
  { operation, from, to, value }: RowChange,
  at: number
): Cell | undefined {
  const rows = [...list.children];
  let added: Cell | undefined;
  if (operation === 'append' || operation === 'insert') {
    added = list.createRow();
    if (value !== undefined) added.put(value, { at, by: 'script' });
    rows.splice(operation === 'append' ? rows.length : Math.max(0, from), 0, added);
  } else if (rows[from] && rows[to]) {
    const [row] = rows.splice(from, 1);
    if (operation === 'move') rows.splice(to, 0, row);
  }
  list.putRows(rows, { at, by: 'script', dirty: true });
  return added;
}
