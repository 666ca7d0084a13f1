import { DEV } from 'esm-env';
import { joinPath, splitPath } from '../../wire/path.js';
import type { Cell, EarlierRows } from './cell.js';
import { detached } from './fact.svelte.js';
import { ListCell } from './list-cell.js';
import type { ObjectCell } from './object-cell.js';

/** The cell at a path that came from a control or a reply, whose rows may be counted as they were earlier. */
export function findCell(from: Cell, path: string, earlier?: EarlierRows): Cell | undefined {
  return splitPath(path).reduce<Cell | undefined>((cell, step) => cell?.child?.(step, earlier), from);
}

/** What the page wants at the end of a path, which matters where a union's branches give a name several kinds. */
export type Wanted = 'field' | 'list';

/** The cell at a path that the page asked for. A row that is gone reads as blank, until Svelte removes it. */
export function requireCell(from: Cell, steps: readonly string[], wanted: Wanted = 'field'): Cell {
  let cell = from;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index];
    const child =
      cell instanceof ListCell
        ? (cell.child(step) ?? blankRow(cell, step))
        : kindFor((cell as Partial<ObjectCell>).kindsOf?.(step) ?? [], steps[index + 1], wanted);
    if (!child)
      throw DEV ? unknownPath(joinPath(from.path, steps.join('.')), cell) : new Error(`No field "${step}"`);
    cell = child;
  }
  return cell;
}

function blankRow(list: ListCell, step: string): Cell | undefined {
  return +step >= 0 ? detached(() => list.createRow()) : undefined;
}

function kindFor(kinds: Cell[], next: string | undefined, wanted: Wanted): Cell | undefined {
  return kinds.length > 1 ? fittingKind(kinds, next, wanted) : kinds[0];
}

function fittingKind(kinds: Cell[], next: string | undefined, wanted: Wanted): Cell | undefined {
  const isList = (cell: Cell): boolean => cell instanceof ListCell;
  if (next) return kinds.find((cell) => cell.part.fields && cell.child!(next)) ?? kinds.find(isList);
  const scalar = wanted === 'field' ? kinds.find((cell) => !cell.child) : undefined;
  return scalar ?? kinds.find(isList);
}

function unknownPath(path: string, last: Cell): Error {
  const { fields } = last.part;
  const here = last.parent ? `"${last.path}"` : 'The form';
  const cure = fields
    ? `${here} has the fields ${Object.keys(fields).join(', ')}.`
    : `${here} ${last instanceof ListCell ? "is a list, so a row's index must follow it" : 'has nothing beneath it'}.`;
  return new Error(`The form has no field "${path}". ${cure}`);
}

/** A cell and all beneath it. With `earlier`, rows that have been added since are left out. */
export function cellsIn(cell: Cell, earlier?: EarlierRows, found: Cell[] = []): Cell[] {
  found.push(cell);
  for (const child of earlier?.get(cell) ?? cell.children) cellsIn(child, earlier, found);
  return found;
}
