import { joinPath } from '../wire/path.js';
import type { Snapshot } from '../wire/request.js';
import type { ExactText, FileFacts, Rows, Tree } from '../wire/tree.js';
import type { Cell } from './cell.svelte.js';
import { UNREADABLE } from './guess.js';

/** Gives what to write down for a cell: its `raw`, an earlier one, or `undefined` to leave a scalar out. */
export type Pick = (cell: Cell, path: string) => unknown;

/** The fields that the page has rendered or edited. The others are left for the server to fill in. */
export function takeSnapshot(
  root: Cell,
  pick: Pick,
  flag: 'dirty' | 'seenDirty' = 'dirty'
): Required<Snapshot> {
  const dirty: string[] = [];

  function encode(cell: Cell, path: string, always?: boolean): Tree {
    if (
      cell.part.readonly === 'private' ||
      !(always || cell.rendered || cell.touchedAt || cell.part.readonly)
    )
      return;
    if (cell[flag]) dirty.push(path);

    const raw = pick(cell, path);
    if (cell.part.fields) {
      const tree: Record<string, Tree> = {};
      for (const child of cell.children) tree[child.key] = encode(child, joinPath(path, child.key));
      return tree;
    }
    if (!cell.part.item) return encodeScalar(cell, raw);

    const rows = raw as Cell[];
    return {
      rows: rows.map((row, index) => encode(row, joinPath(path, index), true)),
      refs: rows.some((row, index) => row.ref !== index) ? rows.map((row) => row.ref) : undefined
    } satisfies Rows;
  }

  return { values: encode(root, '', true), dirty };
}

function encodeScalar(cell: Cell, raw: unknown): Tree {
  // No kind of field that a control can leave unreadable would cast this.
  if (raw === UNREADABLE) return '?';
  if (raw instanceof File) return { name: raw.name, size: raw.size, type: raw.type } satisfies FileFacts;
  if (typeof raw === 'bigint') return `${raw}`;
  if (cell.part.readonly && typeof raw === 'object' && raw) return;
  return cell.exact && raw && typeof raw === 'string' && cell.part.kind === 'number'
    ? ({ exact: raw } satisfies ExactText)
    : raw;
}
