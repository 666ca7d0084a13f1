import { ROW_FIELD } from '../../wire/request.js';
import { writeRowCommand } from '../../wire/row-command.js';
import type { Cell } from '../state/cell.js';
import type { RowChange } from '../state/change-rows.js';
import type { ListCell } from '../state/list-cell.js';
import { createField } from './field.js';
import type { Session } from './session.js';
import type { FieldArray, FieldOptions, Row, RowButton } from './types.js';

/** `field` and `fieldArray` for the paths beneath a cell. They may be destructured. */
export class Accessors {
  readonly field: (path?: string, options?: FieldOptions) => object;
  readonly fieldArray: (path?: string) => FieldArray<unknown>;

  constructor(session: Session, base: () => Cell) {
    this.field = (path = '', options) => {
      if (options) return createField(session, base, path, options);
      // A page asks for a field once for its control, and right away again for its error.
      if (session.lastField?.base !== base || session.lastField.path !== path) {
        session.lastField = { base, path, field: createField(session, base, path) };
      }
      return session.lastField.field;
    };
    this.fieldArray = (path = '') => createFieldArray(session, () => session.find(base(), path, 'list'));
  }
}

class RowView extends Accessors {
  readonly ref: string;
  readonly #cell: Cell;

  constructor(session: Session, cell: Cell) {
    super(session, () => cell);
    this.ref = cell.id;
    this.#cell = cell;
  }

  get index(): number {
    return this.#cell.key as number;
  }
}

/** What has been given out stays the same, so that an `{#each}` has nothing to redo. */
function rowsOf(session: Session, list: ListCell): readonly Row<unknown>[] {
  const { children } = list;
  const given = list.view as { of: readonly Cell[]; rows: Row<unknown>[] } | undefined;
  if (given?.of === children) return given.rows;
  const rows = children.map((row) => (row.view ??= new RowView(session, row)) as Row<unknown>);
  list.view = { of: children, rows };
  return rows;
}

function createFieldArray(session: Session, locate: () => Cell): FieldArray<unknown> {
  const list = locate as () => ListCell;
  const change = (operation: RowChange['operation'], from: number, to: number, value?: unknown): void =>
    session.changeRows(list(), { operation, from, to, value });

  function button(operation: RowChange['operation'], from = 0, to = from): RowButton {
    const cell = list();
    cell.carry();
    const value = writeRowCommand({ operation, from, to, path: cell.path });
    const props: RowButton = { type: 'submit', name: ROW_FIELD, value };
    if (operation === 'move' && !cell.children[to]) props.disabled = true;
    return props;
  }

  return {
    get fields() {
      const cell = list();
      cell.carry();
      cell.usage.rows = true;
      return rowsOf(session, cell);
    },
    get id() {
      return list().id;
    },
    get error() {
      const { usage, messages } = list();
      usage.slot = true;
      return messages.visible.current[0] ?? null;
    },
    append: (value) => change('append', 0, 0, value),
    prepend: (value) => change('insert', 0, 0, value),
    insert: (index, value) => change('insert', index, index, value),
    remove: (index) => change('remove', index, index),
    move: (from, to) => change('move', from, to),
    appendButton: () => button('append'),
    prependButton: () => button('insert'),
    removeButton: (index) => button('remove', index),
    moveButton: (from, to) => button('move', from, to)
  };
}
