import { joinPath } from '../../wire/path.js';
import type { ExactText, FileFacts, Rows, Tree } from '../../wire/tree.js';
import type { Cell } from './cell.js';
import { UNREADABLE } from './input.js';
import { ListCell } from './list-cell.js';
import { ScalarCell } from './scalar-cell.js';

/** Which fields and rows are written down. The others are left for the server to fill in. */
export interface Extent {
  takes(cell: Cell): boolean;
  rowsOf?(list: ListCell, rows: readonly Cell[]): readonly Cell[];
}

/** Gives a cell's input or rows as of some moment, or `undefined` to leave a scalar out. */
export type Moment = (cell: Cell, path: string) => unknown;

const isCarried = (cell: Cell): boolean =>
  Boolean(cell.usage.carried || cell.touchedAt || cell.part.readonly);

/** Whether the server never sends a field's value. */
export const isNeverLoaded = ({ part }: Cell): boolean => Boolean(part.sensitive) || part.type === 'file';

/** The fields that the page has rendered or edited. */
export const carried: Extent = { takes: isCarried };

/** Every field of which the page has the value. */
export const everything: Extent = {
  takes: (cell) => isCarried(cell) || !(isNeverLoaded(cell) || (cell.part.fields && !cell.value))
};

/** The edits, and what a merge needs to find their places. */
export const edits: Extent = {
  takes: (cell) =>
    cell.touchedAt > 0 ||
    !cell.isAttached ||
    (!(cell instanceof ListCell) &&
      isCarried(cell) &&
      Boolean(cell.part.fields ?? cell.part.readonly ?? cell.part.sensitive)),

  rowsOf(list, rows) {
    if (list.isGroup || !list.isAttached) return rows;
    const follows = new Map(list.base.map((row, index) => [row, list.base[index - 1] ?? list]));
    const displaced = new Set(
      [list.children, list.seen as Cell[]].flatMap((now) =>
        now.filter((row, index) => follows.get(row) !== (now[index - 1] ?? list))
      )
    );
    return rows.filter((row) => row.touchedAt || row.key === -1 || displaced.has(row));
  }
};

/** What a merge compares with. */
export const asLoaded: Moment = (cell) =>
  cell instanceof ScalarCell && (isNeverLoaded(cell) || cell.part.readonly)
    ? undefined
    : (cell as ScalarCell).base;

/** The form as a tree. `onRows` hears which rows of a list went into it. */
export function snapshot(
  root: Cell,
  scope: Extent,
  moment: Moment,
  onRows?: (list: ListCell, rows: readonly Cell[], path: string) => void
): Tree {
  function encode(cell: Cell, path: string): Tree {
    const held = moment(cell, path);
    if (cell instanceof ScalarCell) return encodeScalar(cell, held);
    if (cell instanceof ListCell) {
      const rows = scope.rowsOf?.(cell, held as Cell[]) ?? (held as Cell[]);
      onRows?.(cell, rows, path);
      return {
        rows: rows.map((row, index) => encode(row, joinPath(path, index))),
        refs: rows.some((row, index) => row.ref !== index) ? rows.map((row) => row.ref) : undefined,
        stamp: cell.stamp
      } satisfies Rows;
    }
    const tree: Record<string, Tree> = {};
    for (const child of cell.children) {
      if (child.part.readonly !== 'private' && scope.takes(child)) {
        tree[child.key] = encode(child, joinPath(path, child.key));
      }
    }
    return tree;
  }
  return encode(root, '');
}

function encodeScalar({ part, usage }: ScalarCell, raw: unknown): Tree {
  // No kind of field that a control can leave unreadable would cast this.
  if (raw === UNREADABLE) return '?';
  if (raw instanceof File) return { name: raw.name, size: raw.size, type: raw.type } satisfies FileFacts;
  // A `false` that was chosen, unlike an unticked box, is an answer.
  if (typeof raw === 'bigint' || (typeof raw === 'boolean' && usage.exact)) return `${raw}`;
  if (part.readonly && typeof raw === 'object' && raw) return;
  return usage.exact && raw && typeof raw === 'string' && part.kind === 'number'
    ? ({ exact: raw } satisfies ExactText)
    : raw;
}
