import { DEV } from 'esm-env';
import { joinPath, splitPath } from '../../wire/path.js';
import { kindsOf, type Cell, type EarlierRows } from './cell.js';
import { ListCell } from './list-cell.js';
import type { ObjectCell } from './object-cell.js';

/** The cell at a path that came from a control or a reply, whose rows may be counted as they were earlier. */
export function findCell(from: Cell, path: string, earlier?: EarlierRows): Cell | undefined {
  return splitPath(path).reduce<Cell | undefined>((cell, step) => cell?.child?.(step, earlier), from);
}

/** What the page wants at the end of a path, which matters where a union's branches give a name several kinds. */
type Wanted = 'field' | 'list';

/** The cell at a path that the page asked for. A row that is gone reads as blank, until Svelte removes it. */
export function requireCell(from: Cell, path: string, wanted: Wanted = 'field'): Cell {
  return path ? descend(from, path, wanted) : from;
}

function descend(from: Cell, path: string, wanted: Wanted): Cell {
  const dot = path.indexOf('.');
  const step = dot < 0 ? path : path.slice(0, dot);
  const rest = dot < 0 ? '' : path.slice(dot + 1);
  const child =
    from instanceof ListCell
      ? (from.child(step) ?? blankRow(from, step))
      : kindFor((from as Partial<ObjectCell>).firstKind?.(step), rest, wanted);
  if (!child) throw DEV ? unknownPath(joinPath(from.path, path), from) : new Error(`No field "${step}"`);
  return dot < 0 ? child : descend(child, rest, wanted);
}

function blankRow(list: ListCell, step: string): Cell | undefined {
  return +step >= 0 ? list.createRow() : undefined;
}

function kindFor(first: Cell | undefined, rest: string, wanted: Wanted): Cell | undefined {
  return first?.nextKind ? fittingKind(kindsOf(first), splitPath(rest)[0], wanted) : first;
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
