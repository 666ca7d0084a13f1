import { untrack } from 'svelte';
import type { Cell } from './cell.svelte.js';
import { cellOf, controlOf, controlsOf, type Control } from './controls.js';
import type { ListCell } from './list-cell.js';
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
    const { store } = session;
    const rows = [...list.children];
    const at = ++store.clock;
    let added: Cell | undefined;
    if (operation === 'append' || operation === 'insert') {
      added = list.createRow();
      // A function given straight to `onclick` is called with the event.
      if (value !== undefined && !(value instanceof Event)) added.put(value, at);
      rows.splice(operation === 'append' ? rows.length : Math.max(0, from), 0, added);
    } else if (rows[from] && rows[to]) {
      const [row] = rows.splice(from, 1);
      if (operation === 'move') rows.splice(to, 0, row);
    }
    const active = controlsOf(session.element).find((control) => control === document.activeElement);
    const activeCell = cellOf(store, active);
    list.editRows(rows, at, true);
    session.edited(list);

    void session.rewrite(false).then(() => {
      const { element } = session;
      // In an unkeyed `{#each}`, the control that had focus may now belong to another row.
      const wanted = added ?? (activeCell?.path === active?.name ? undefined : activeCell);
      const kept = active?.isConnected && !active.disabled ? active : undefined;
      if (added || active) (controlOf(element, wanted) ?? kept ?? nearby(element, list, to))?.focus();
    });
  });
}

/** Where focus goes when its control is gone: the row that is there now, or else a button to add one. */
function nearby(form: HTMLFormElement | undefined, list: ListCell, index: number): Control | undefined {
  const buttons = controlsOf(form).filter(({ tagName, disabled }) => tagName === 'BUTTON' && !disabled);
  return (
    controlOf(form, list.children[index] ?? list.children.at(-1)) ??
    buttons.find(({ value }) => value === `append:0:0:${list.path}`) ??
    buttons[0]
  );
}
