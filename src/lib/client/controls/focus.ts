import { ROW_FIELD } from '../../wire/request.js';
import { writeRowCommand } from '../../wire/row-command.js';
import type { Cell } from '../state/cell.js';
import type { RowChange } from '../state/change-rows.js';
import { cellsIn } from '../state/find.js';
import type { ListCell } from '../state/list-cell.js';
import type { Control } from './adapter.js';
import { isControl } from './adapters.js';
import { elementsOf, membersOf } from './form-element.js';
import type { Ties } from './ties.js';

const MARKED = '[aria-invalid=true]:not([type=hidden])';

/** The element that `widget` was spread on. */
export const triggerOf = (cell: Cell): HTMLElement | null =>
  cell.usage.widget ? document.getElementById(cell.id) : null;

/** Focuses the first of the elements that takes it, and gives that one. */
function focusFirst(elements: (HTMLElement | null | undefined)[]): HTMLElement | undefined {
  return elements.find((element) => {
    element?.focus();
    return element?.matches(':focus');
  })!;
}

/** What may take focus for a cell or one beneath it. A widget's own inputs are out of the tab order. */
function targetsOf(ties: Ties, cell: Cell | undefined): HTMLElement[] {
  const cells = cell?.parent ? cellsIn(cell) : [];
  const within = new Set<Cell | undefined>(cells);
  const triggers = cells.flatMap((each) => triggerOf(each) ?? []);
  const controls = ties.controls.filter(
    (control) => control.type !== 'hidden' && within.has(ties.cellOf(control))
  );
  return [
    ...controls.filter((control) => control.tabIndex >= 0),
    ...triggers.flatMap((trigger) => [trigger, ...trigger.querySelectorAll<HTMLElement>('*')]),
    ...controls
  ];
}

/** Opens every `<details>` that hides an element. */
function unfold(element: Element | null | undefined): void {
  const details = element?.parentElement?.closest('details');
  if (!details) return;
  if (element!.closest('summary')?.parentElement !== details) details.open = true;
  unfold(details);
}

/** Brings a cell into sight, by its control or else by what has its id or shows its error, and focuses it. */
export function focusCell(ties: Ties, cell: Cell): HTMLElement | undefined {
  const targets = targetsOf(ties, cell);
  unfold(targets[0] ?? document.getElementById(cell.id) ?? document.getElementById(`${cell.id}--error`));
  return focusFirst(targets);
}

/** Focuses the first control on the page that shows an error, or else one for the first field that has one. */
export function focusInvalid(ties: Ties, [failing]: Cell[]): void {
  const marked = ties.form ? membersOf(ties.form).querySelectorAll<HTMLElement>(MARKED) : [];
  const takesFocus = (element: HTMLElement): unknown => {
    unfold(element);
    return focusFirst([element, ...element.querySelectorAll<HTMLElement>('[tabindex]')]);
  };
  if (![...marked].some(takesFocus) && failing) focusCell(ties, failing);
}

/** Call it before a load. What it gives puts the focus back in its cell, if moving rows has taken it out. */
export function followFocus(ties: Ties, active: Control, cell: Cell): () => void {
  const { selectionStart, selectionEnd } = active;
  return () => {
    const isSame = ties.cellOf(active) === cell;
    if (document.activeElement !== (isSame ? document.body : active) || !cell.isAttached) return;
    const control = focusFirst(isSame ? [active] : targetsOf(ties, cell)) as Control | undefined;
    if (selectionStart != null) control?.setSelectionRange?.(selectionStart, selectionEnd);
  };
}

/** Call it before rows change. What it gives puts the focus right once the change is on the page. */
export function keepFocus(ties: Ties, list: ListCell, change: RowChange): (added?: Cell) => void {
  const { from, to } = change;
  const active = document.activeElement as Control;
  const activeCell = isControl(active) ? ties.cellOf(active) : undefined;
  const hadFocus = activeCell || elementsOf(ties.form).includes(active);
  const wasPressed = active.value === writeRowCommand({ ...change, path: list.path });

  return (added) => {
    if (!added && !hadFocus) return;
    const buttons = elementsOf(ties.form).filter((element) => element.matches('button:enabled'));
    const buttonsFor = (wanted: RowChange): Control[] =>
      buttons.filter(
        ({ name, value }) => name === ROW_FIELD && value === writeRowCommand({ ...wanted, path: list.path })
      );
    const row = targetsOf(ties, list.children[to] ?? list.children.at(-1));

    // In an unkeyed `{#each}`, the control or button that had focus may now belong to another row.
    const hasMoved = activeCell?.isAttached && ties.cellOf(active) !== activeCell;
    const isMove = wasPressed && change.operation === 'move';
    focusFirst([
      ...targetsOf(ties, added ?? (hasMoved ? activeCell : undefined)),
      ...(isMove ? [...buttonsFor({ operation: 'move', from: to, to: 2 * to - from }), ...row] : []),
      hadFocus ? active : undefined,
      ...row,
      ...buttonsFor({ operation: 'append', from: 0, to: 0 }),
      ...buttons
    ]);
  };
}
