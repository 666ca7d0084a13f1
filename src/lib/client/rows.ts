import { untrack } from 'svelte';
import type { Cell } from './cell.svelte.js';
import { cellOf, controlOf, controlsOf, rewrite, type Control } from './controls.js';
import { editRows, type ListCell } from './list-cell.js';
import type { Session } from './session.svelte.js';

export type RowOperation = 'append' | 'insert' | 'remove' | 'move';

/** Adds, removes or moves a row. A position that the list does not have changes nothing. */
export function changeRows(
  session: Session,
  list: ListCell,
  operation: RowOperation,
  from: number,
  to: number,
  value?: unknown
): void {
  untrack(() => {
    const rows = [...list.children];
    const at = ++session.clock;
    let added: Cell | undefined;
    if (operation === 'append' || operation === 'insert') {
      added = list.createRow();
      if (value !== undefined) added.put(value, at);
      rows.splice(operation === 'append' ? rows.length : Math.max(0, from), 0, added);
    } else if (rows[from] && rows[to]) {
      const [row] = rows.splice(from, 1);
      if (operation === 'move') rows.splice(to, 0, row);
    }
    const active = controlsOf(session.element).find((control) => control === document.activeElement);
    const activeCell = cellOf(session, active);
    editRows(list, rows, at, true);
    session.edited(list);

    void rewrite(session).then(() => {
      const buttons = controlsOf(session.element).filter((control) => control.matches('button:enabled'));
      const button = (command: string): Control | undefined =>
        buttons.find((control) => control.value === `${command}:${list.path}`);
      const row = controlOf(session, list.children[to] ?? list.children.at(-1));

      // In an unkeyed `{#each}`, the control or button that had focus may now belong to another row.
      let target = controlOf(session, added ?? (activeCell?.path === active?.name ? undefined : activeCell));
      if (active?.value === `move:${from}:${to}:${list.path}`)
        target = button(`move:${to}:${2 * to - from}`) ?? row;
      // When its control is gone, focus goes to the row that is there now, or else to a button.
      target ??=
        active?.isConnected && !active.disabled ? active : (row ?? button('append:0:0') ?? buttons[0]);
      if (added || active) target?.focus();
    });
  });
}
