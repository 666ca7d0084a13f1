// What a user does to a stored record. The result is a tree of cells: a scalar has `value` and `isTyped`, and any
// other has `cells`. A row also has its `ref`.

import { branchOf, holds, isLocked, partsOf } from './walk.js';
import { mayBeBlank } from './stores.js';
import { isPlain } from './values.js';

/** The page as the user leaves it. */
export function edited(shape, stored, salt = 0) {
  const die = shape.isPrivate ? 0 : shape.typed + salt;
  if (shape.scalar) return editedScalar(shape, stored, die);
  if (stored == null && shape.kind !== 'list') {
    return die % 2 ? { ...entered(shape, salt), stored } : cleared(shape, stored);
  }
  if (die % 8 === 7 && mayBeBlank(shape)) return cleared(shape, stored);

  const cells = partsOf(shape, stored).map(({ step, shape: part }, index) => ({
    ...edited(part, stored[step], salt + (part.name ? 0 : index)),
    step
  }));
  const cell = { shape, stored, cells };
  if (shape.kind === 'list') return editedList(cell, die);
  if (shape.kind === 'record') return editedRecord(cell, die);
  if (shape.kind !== 'tagged' && shape.kind !== 'union') return cell;

  const branch = branchOf(shape, stored) ?? shape.children[0];
  const other = shape.children.find((each) => each !== branch);
  const switches = die % 3 === 2;
  const chosen = switches ? entered(other, salt).cells : cells;
  if (shape.kind === 'tagged') return { ...cell, cells: chosen, switches };
  const left = switches ? cleared(branch, stored) : cleared(other, undefined);
  return { ...cell, cells: chosen, left: left.cells, switches };
}

function editedScalar(shape, stored, die) {
  const { scalar, role, parent } = shape;
  const typed = (value) => ({ shape, stored, value, isTyped: true });
  const kept = { shape, stored, value: stored };
  if (isLocked(shape) || role) return kept;
  if (scalar.isBox && stored == null) return { ...typed(die % 2 === 1), isSpelled: true };

  const act = die % 30;
  if (act === 29 && scalar.bad) return typed(scalar.bad);
  if (act > 25 && scalar.banned) return typed(scalar.banned);
  const blanks = mayBeBlank(shape) ? act > 20 : act === 25 && !shape.blank && parent.kind !== 'list';
  if (blanks && !scalar.isBox) return typed(null);
  // A row cannot be left out of a post, as a field can.
  const mustBeTyped = shape.isSensitive && parent.kind === 'list';
  return act % 2 || mustBeTyped ? typed(scalar.good[(die >> 1) % scalar.good.length]) : kept;
}

function editedList(cell, die) {
  const { shape, stored } = cell;
  const rows = cell.cells.map((row, at) => ({ ...row, ref: shape.keys ? `${stored[at][shape.keys]}` : at }));
  const added = (ref, sku = `new${-ref}`) => {
    const row = { ...entered(shape.children[0], -ref), ref };
    const withKey = (part) => (part.step === 'sku' ? { ...part, value: sku } : part);
    return row.cells ? { ...row, cells: row.cells.map(withKey) } : row;
  };
  const changes = {
    2: () => rows.toReversed(),
    3: () => rows.slice(1),
    4: () => [...rows, added(-1)],
    5: () => [added(-1), ...rows, added(-2)],
    6: () => [...rows, added(-1, 'twice'), added(-2, 'twice')]
  };
  const change = shape.isLast ? undefined : changes[die % 7];
  const cells = (change?.() ?? rows).map((row, step) => ({ ...row, step }));
  return { ...cell, cells };
}

function editedRecord(cell, die) {
  const { shape, stored, cells } = cell;
  const [item] = shape.children;
  if (isLocked(item)) return cell;
  if (die % 4 === 2) return { ...cell, cells: [...cells, { ...entered(item, 0), step: 'n' }] };
  if (die % 4 !== 3 || !cells.length || item.scalar?.isBox) return cell;
  return { ...cell, cells: cells.with(0, { ...cleared(item, stored.k), step: 'k' }) };
}

/** Something new, with every field filled in. */
function entered(shape, salt) {
  const { scalar, children, kind } = shape;
  const die = shape.typed + salt;
  const cell = { shape, isNew: true };
  if (scalar && isLocked(shape) && shape.role !== 'tag') return cell;
  if (scalar) {
    const value = (die % 10 === 9 && scalar.banned) || scalar.good[die % scalar.good.length];
    return { ...cell, value, isTyped: true };
  }
  if (shape.isLast) return { ...cell, cells: [] };
  if (kind === 'list') return { ...cell, cells: [{ ...entered(children[0], salt), step: 0, ref: -1 }] };
  if (kind === 'record') return { ...cell, cells: [{ ...entered(children[0], salt), step: 'n' }] };
  if (kind === 'and') return { ...cell, cells: children.flatMap((side) => entered(side, salt).cells) };
  if (kind === 'tagged' || kind === 'union')
    return { ...cell, cells: entered(children[die % 2], salt).cells };
  return { ...cell, cells: children.map((child) => ({ ...entered(child, salt), step: child.name })) };
}

const isEmpty = (value) =>
  isPlain(value) ? Object.values(value).every(isEmpty) : (value ?? false) === false;

/** Something with every control empty. */
function cleared(shape, stored) {
  const { scalar, kind } = shape;
  // What is stored as blank cannot be told from what was emptied.
  const cell = {
    shape,
    stored,
    isCleared: true,
    mayStay: holds(shape, isLocked) || (stored != null && isEmpty(stored))
  };
  if (scalar) return { ...cell, value: isLocked(shape) ? stored : null, isTyped: !isLocked(shape) };
  if (kind === 'list') return { ...cell, cells: [] };
  const isFixed = kind === 'object' || kind === 'tuple';
  const parts = partsOf(shape, stored ?? (isFixed ? {} : undefined));
  const cells = parts.map(({ step, shape: part }) => ({ ...cleared(part, stored?.[step]), step }));
  return { ...cell, cells, mayStay: cell.mayStay || cells.some(({ mayStay }) => mayStay) };
}

export const partsIn = (cell) => [...(cell.cells ?? []), ...(cell.left ?? [])];
export const cellsIn = (cell) => [cell, ...partsIn(cell).flatMap(cellsIn)];
