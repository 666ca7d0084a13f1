import { DEV } from 'esm-env';
import { splitPath } from '../wire/path.js';
import { ROW_FIELD, type RowCommand } from '../wire/request.js';
import { markRendered, type Cell } from './cell.svelte.js';
import { requireCell } from './cells.svelte.js';
import { createField } from './field.js';
import type { ListCell } from './list-cell.js';
import { changeRows, type RowOperation } from './rows.js';
import type { Session } from './session.svelte.js';
import type { FieldArray, FieldOptions, Row, RowButton } from './types.js';

/** `field` and `fieldArray` for the paths beneath a cell. */
export function accessors(session: Session, base: () => Cell): { field: never; fieldArray: never } {
  const locator = (path = ''): (() => Cell) => {
    const steps = splitPath(path);
    return () => requireCell(base(), steps);
  };
  return {
    field: ((path?: string, options?: FieldOptions) => createField(session, locator(path), options)) as never,
    fieldArray: ((path?: string) => createFieldArray(session, locator(path))) as never
  };
}

function createRow(session: Session, cell: Cell): Row<unknown> {
  return {
    ref: cell.id,
    get index() {
      return cell.key as number;
    },
    ...accessors(session, () => cell)
  };
}

function requireList(cell: Cell): Cell {
  if (cell.part.item) return cell;
  throw new Error(`"${cell.path}" is not a list. Use field() for it, not fieldArray().`);
}

function createFieldArray(session: Session, locate: () => Cell): FieldArray<unknown> {
  const list = (DEV ? () => requireList(locate()) : locate) as () => ListCell;

  function button(operation: RowOperation, from = 0, to = from): RowButton {
    const cell = list();
    markRendered(cell);
    const props: RowButton = {
      type: 'submit',
      name: ROW_FIELD,
      value: `${operation}:${from}:${to}:${cell.path}` satisfies RowCommand
    };
    if (operation === 'move' && !cell.children[to]) props.disabled = true;
    return props;
  }

  return {
    get fields() {
      const cell = list();
      markRendered(cell);
      cell.hasRows = true;
      const rows = cell.children;
      return (rows.fields ??= rows.map((row) => (row.row ??= createRow(session, row))));
    },
    get id() {
      return list().id;
    },
    get error() {
      const cell = list();
      cell.hasSlot = true;
      return cell.errors[0] ?? null;
    },
    append: (value) => changeRows(session, list(), 'append', 0, 0, value),
    prepend: (value) => changeRows(session, list(), 'insert', 0, 0, value),
    insert: (index, value) => changeRows(session, list(), 'insert', index, index, value),
    remove: (index) => changeRows(session, list(), 'remove', index, index),
    move: (from, to) => changeRows(session, list(), 'move', from, to),
    appendButton: () => button('append'),
    prependButton: () => button('insert'),
    removeButton: (index) => button('remove', index),
    moveButton: (from, to) => button('move', from, to)
  };
}
