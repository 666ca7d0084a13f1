import { DEV } from 'esm-env';
import type { Outline, Part } from '../../wire/outline.js';
import { joinPath, splitPath } from '../../wire/path.js';
import { kindsOf, type Cell, type EarlierRows } from './cell.js';
import { ListCell } from './list-cell.js';
import type { ObjectCell } from './object-cell.js';

/** The cell at a path that came from a control or a reply, whose rows may be counted as they were earlier. */
export function findCell(from: Cell, path: string, earlier?: EarlierRows): Cell | undefined {
  return splitPath(path).reduce<Cell | undefined>((cell, step) => cell?.child?.(step, earlier), from);
}

/** What the page wants at the end of a path, which matters where a union's branches give a name several kinds. */
export type Wanted = 'field' | 'list';

/** The cell at a path that the page asked for. A row that is gone reads as blank, until Svelte removes it. */
export function requireCell(from: Cell, path: string, wanted: Wanted = 'field'): Cell {
  const steps = splitPath(path);
  let cell = from;
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at];
    const first =
      cell instanceof ListCell
        ? (cell.child(step) ?? blankRow(cell, step))
        : (cell as Partial<ObjectCell>).firstKind?.(step);
    const child = first?.nextKind ? kindFor(first, steps.slice(at + 1), wanted) : first;
    if (!child)
      throw DEV ? unknownPath(steps.reduce(joinPath, from.path), cell) : new Error(`No field "${step}"`);
    cell = child;
  }
  if (wanted === 'field' || cell instanceof ListCell) return cell;
  throw new Error(`"${cell.path}" is not a list.${DEV ? ' Use field() for it, not fieldArray().' : ''}`);
}

function blankRow(list: ListCell, step: string): Cell | undefined {
  return +step >= 0 ? list.createRow() : undefined;
}

/** Of a name's kinds, the one in which the rest of the path ends best: at what is wanted, else at a list. */
function kindFor(first: Cell, rest: string[], wanted: Wanted): Cell | undefined {
  const leadingTo = (fits: (part: Part) => unknown): Cell | undefined =>
    kindsOf(first).find(({ part, sheet }) => partsAt(sheet.outline, part, rest).some(fits));
  return (
    leadingTo(({ fields, item }) => wanted === 'field' && !fields && item === undefined) ??
    leadingTo(({ kind }) => kind === 'group' && wanted === 'field') ??
    leadingTo(({ item }) => item !== undefined) ??
    leadingTo(() => true)
  );
}

/** The kinds that the steps lead to. */
function partsAt(outline: Outline, part: Part, [step, ...rest]: string[]): Part[] {
  if (step === undefined) return [part];
  const { fields, item } = part;
  const found: Part[] = [];
  let next =
    fields && Object.hasOwn(fields, step) ? fields[step] : (part.rest ?? (+step >= 0 ? item : undefined));
  for (; next !== undefined; next = outline[next].or) found.push(...partsAt(outline, outline[next], rest));
  return found;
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

/** The cells that show an error, at a cell and beneath it. */
export function failingIn(cell: Cell): Cell[] {
  return cellsIn(cell).filter(({ messages }) => messages.visible.current.length);
}

/** The same as messages by path. */
export function errorsIn(cell: Cell): Record<string, readonly string[]> {
  return Object.fromEntries(failingIn(cell).map(({ path, messages }) => [path, messages.visible.current]));
}
