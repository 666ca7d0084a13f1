import { DEV } from 'esm-env';
import type { Outline } from '../wire/outline.js';
import { joinPath, splitPath } from '../wire/path.js';
import type { Tree } from '../wire/tree.js';
import { Cell } from './cell.svelte.js';
import { blankOr } from './guess.js';
import { ListCell } from './list-cell.js';
import { ObjectCell } from './object-cell.js';

/** A cell for the part at `position` in the outline, with all beneath it that the tree holds. */
export function createCell(
  outline: Outline,
  position: number,
  tree: Tree,
  id: string,
  key: Cell['key'],
  parent?: Cell
): Cell {
  const part = outline[position];
  const Kind = part.fields ? ObjectCell : part.item ? ListCell : Cell;
  const cell = new Kind(outline, part, part.fields && tree ? true : blankOr(part, tree), id, key, parent);
  // An absent object stays closed, or a recursive form would have no end.
  if (tree || part.item) cell.open?.(tree);
  return cell;
}

/** Makes cells in the middle of rendering. Svelte would not track signals made by the effect that reads them. */
export function detached<T>(create: () => T): T {
  let made: T | undefined;
  $effect.root(() => void (made = create()))();
  return made ?? create();
}

/** The cell at a path that came from a control or a reply. `sent` counts rows as the last request did. */
export function findCell(from: Cell, path: string, sent?: boolean): Cell | undefined {
  return splitPath(path).reduce<Cell | undefined>((cell, key) => cell?.child?.(key, sent), from);
}

/** The cell at a path that the page asked for. A row that is gone reads as blank, until Svelte removes it. */
export function requireCell(from: Cell, steps: readonly string[]): Cell {
  return steps.reduce((cell, key) => {
    const child =
      cell.child?.(key) ?? (cell.part.item && +key >= 0 && detached(() => (cell as ListCell).createRow()));
    if (child) return child;
    throw DEV ? unknownPath(joinPath(from.path, steps.join('.')), cell) : new Error(`No field "${key}"`);
  }, from);
}

function unknownPath(path: string, last: Cell): Error {
  const { fields, item } = last.part;
  const here = last.parent ? `"${last.path}"` : 'The form';
  const cure = fields
    ? `${here} has the fields ${Object.keys(fields).join(', ')}.`
    : `${here} ${item ? "is a list, so a row's index must follow it" : 'has nothing beneath it'}.`;
  return new Error(`The form has no field "${path}". ${cure}`);
}

/** Visits a cell and all beneath it. `sent` leaves out the rows that were added since the last request. */
export function walk(cell: Cell, visit: (cell: Cell) => void, sent?: boolean): void {
  visit(cell);
  for (const child of (sent && (cell as ListCell).sent) || cell.children) walk(child, visit, sent);
}
