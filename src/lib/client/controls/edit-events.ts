import { tick } from 'svelte';
import { on } from 'svelte/events';
import { BUTTON_FIELD, ROW_FIELD } from '../../wire/request.js';
import { readRowCommand } from '../../wire/row-command.js';
import type { Cell } from '../state/cell.js';
import type { RowChange } from '../state/change-rows.js';
import { findCell } from '../state/find.js';
import { ListCell } from '../state/list-cell.js';
import { ScalarCell } from '../state/scalar-cell.js';
import type { Control } from './adapter.js';
import { adapterOf, isControl } from './adapters.js';
import { membersOf } from './form-element.js';
import type { Reader } from './reader.js';
import type { Ties } from './ties.js';

export interface EditListener {
  /** The last `input` or `change` event, of any element. */
  editEvent?: Event;
  /** The last `keydown` of a key that is held down. */
  heldKey?: Event;
  /** Whether a save has been asked for, and nothing was edited since. */
  readonly isSubmitted: boolean;
  edited(cell: Cell): void;
  /** The user has left a control. */
  left(): void;
  changeRows(list: ListCell, change: RowChange): void;
}

/** Listens above the controls rather than on them, which leaves their handlers to the page. */
export function listenForEdits(
  target: EventTarget,
  ties: Ties,
  reader: Reader,
  listener: EditListener
): (() => void)[] {
  const cellOf = (element: unknown): Cell | undefined =>
    isControl(element) ? ties.cellOf(element) : undefined;

  function onEdit(event: Event): void {
    const { type } = event;
    const source = event.target as Control;
    listener.editEvent = event;
    const cell = cellOf(source);
    if (!cell) return;
    if (/composition/.test(type)) cell.usage.composing = type === 'compositionstart';
    else if (reader.read(source, cell, { source })) listener.edited(cell);
  }

  async function onLeave(event: Event): Promise<void> {
    const control = event.target as Control;
    const isOurs = (ties.form && membersOf(ties.form).contains(control)) || cellOf(control);
    if (!isOurs) return;
    // Chromium also fires this while Svelte removes a control, when no state may be written.
    await tick();
    const cell = control.isConnected && control !== document.activeElement && cellOf(control);
    if (cell) {
      cell.usage.composing = false;
      // A half-typed date fires no other event, and the text of a number input can now become a number.
      const isUnread =
        !adapterOf(control).agrees(control, cell) || (control.type === 'number' && cell.dirty.current);
      const isEdit =
        isUnread &&
        ties.isCurrent(control, cell) &&
        reader.read(control, cell, { source: control, isLeft: true });
      if (isEdit) listener.edited(cell);
      if (cell instanceof ScalarCell && cell.keepsText) {
        ties.rendering.expect();
        cell.keepsText = false;
        cell.raw.current = cell.loaded;
      }
    }
    listener.left();
  }

  /** A fast server has answered a double click's first half before its second. */
  function dropSecondClick(event: Event): void {
    const button = (event.target as Element).closest?.<HTMLButtonElement>('button,input');
    const isOurs =
      button?.type === 'submit' && button.form === ties.form && !button.hasAttribute('formaction');
    const isSecond = isOurs && (event as MouseEvent).detail > 1;
    if (isSecond && (listener.isSubmitted || button.name === BUTTON_FIELD)) event.preventDefault();
  }

  /** A key that is held down is one press. Its repeats would submit again, and decide a clash unseen. */
  function dropRepeat(event: Event): void {
    const { repeat, key } = event as KeyboardEvent;
    const { form, type } = event.target as Control;
    if (repeat) listener.heldKey = event;
    if (repeat && key === 'Enter' && form && form === ties.form && type !== 'textarea')
      event.preventDefault();
  }

  function onClick(event: Event): void {
    const button = (event.target as Element).closest?.('button');
    if (button?.name !== ROW_FIELD || button.form !== ties.form || event.defaultPrevented) return;
    event.preventDefault();
    // A button counts rows as the page shows them, which may be behind.
    const { root } = ties.store;
    const { shownRows } = root.sheet;
    const command = readRowCommand(button.value);
    const list = command && findCell(root, command.path, shownRows);
    if (!(list instanceof ListCell)) return;
    const now = (position: number): number => (shownRows.get(list)?.[position]?.key as number) ?? position;
    const { operation, from, to } = command!;
    listener.changeRows(
      list,
      operation === 'insert' ? command! : { operation, from: now(from), to: now(to) }
    );
  }

  return [
    // While capturing, so that no handler of the page's can keep an event from us.
    ...['input', 'change', 'compositionstart', 'compositionend'].map((type) =>
      on(target, type, onEdit, { capture: true })
    ),
    on(target, 'focusout', onLeave, { capture: true }),
    on(target, 'keydown', dropRepeat, { capture: true }),
    on(target, 'click', onClick),
    on(target, 'click', dropSecondClick)
  ];
}
