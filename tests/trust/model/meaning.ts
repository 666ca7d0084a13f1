// What a page means to zod, by the table of blank fields in docs/casting.md.

import { ancestorsOf, holds, isLocked } from './walk.js';
import { computedValueOf } from './source.js';
import { hasTwinRows } from './stores.js';
import { cellsIn } from './typing.js';
import { literal } from './values.js';

/** The forgeries that say nothing about values. */
const HARMLESS = ['asksAll', 'flagsAll', 'guessInPast'];

const isTransformed = ({ wraps }) => wraps.includes('transform');
const isBlank = ({ shape, cells, value }) =>
  isLocked(shape) || (cells ? cells.every(isBlank) : (value ?? false) === false);

/**
 * `input` is for `safeParse`. `isRefused` says that the form must not be saved, whatever zod says. A `doubt` names
 * what the docs leave open, and then only the laws that need no such answer are held.
 */
export function meaningOf(page, plan) {
  const meaning = { doubt: doubtAbout(page, plan), isRefused: false };
  const doubt = (reason) => void (meaning.doubt ??= reason);
  const refuse = ({ isForgiven }) =>
    isForgiven ? doubt('a forgiven mistake') : void (meaning.isRefused = true);

  function read(cell) {
    const { shape } = cell;
    if (shape.isComputed) return computedValueOf(shape);
    if (shape.isPrivate) return readPrivate(cell);
    if (cell.isNew && shape.wraps.includes('default') && holds(shape, isTransformed))
      doubt('a default that is an output');
    if (shape.scalar) return cell.value ?? (shape.scalar.isBox ? false : blankOf(cell));
    if (cell.switches && cellsIn(cell).some((part) => part.shape.isPrivate))
      doubt('a private value of another branch');
    if (cell.switches && holds(shape, ({ kind }) => kind === 'record')) doubt('keys from another branch');
    if (cell.left?.some(({ mayStay }) => mayStay)) doubt('a private option');

    if (shape.kind === 'list') return readList(cell);
    if (isBlank(cell) && (shape.blank || shape.kind === 'union' || shape.parent?.kind === 'list')) {
      if (cell.isCleared && !cell.mayStay) return shape.blank?.value;
      if (shape.blank || shape.kind === 'union') doubt('an object of blanks');
    }
    if (cell.isCleared) doubt('an object that cannot be emptied');
    if (shape.kind === 'tuple') return cell.cells.map(read);
    const cells = shape.kind === 'record' ? cell.cells.filter(isKey) : cell.cells;
    return Object.fromEntries(cells.map((part) => [part.step, read(part)]));
  }

  function readPrivate({ shape, stored, isNew }) {
    const isInBranch = ancestorsOf(shape).some(({ kind }) => kind === 'tagged');
    if (isNew && (!shape.scalar || shape.scalar.isBox || shape.isFilled || (isInBranch && !shape.role)))
      doubt('a new private value');
    if (holds(shape, ({ kind, blank }) => kind === 'list' && blank))
      doubt('a private list that may be absent');
    if (holds(shape, ({ isComputed }) => isComputed)) doubt('a computed value in a private one');
    return isNew ? blankOf({ shape }) : stored;
  }

  function blankOf({ shape }) {
    if (!shape.blank) return refuse(shape);
    if (shape.isFilled) doubt('a blank with a default');
    return shape.blank.value;
  }

  function readList({ shape, cells }) {
    const rows = cells.map(read);
    const typedIds = cells.flatMap(
      (row) => row.cells?.filter((part) => part.step === 'id' && !isLocked(part.shape)) ?? []
    );
    const ids = shape.keys === 'id' ? typedIds.map(({ value }) => value).filter((id) => id != null) : [];
    if (new Set(ids).size < ids.length) refuse(shape.children[0]);
    if (shape.keys !== 'sku') return rows;
    if (hasTwinRows(shape)) doubt('a stored key twice');
    if (new Set(rows.map((row) => row?.sku)).size < rows.length) refuse(shape.children[0]);
    return rows;
  }

  function isKey(cell) {
    if (!cell.cells) return cell.value != null;
    if (cell.mayStay || (isBlank(cell) && !cell.isCleared)) doubt('a key of blanks');
    return !isBlank(cell);
  }

  meaning.input = read(page);
  return meaning;
}

function doubtAbout(page, { forgeries, sender, options }) {
  if (forgeries.some((name) => !HARMLESS.includes(name))) return 'a forged post';
  const has = (test) => holds(page.shape, test);
  const repeatsSecrets = has(({ hook }) => hook === 'repeats') && has(({ isSensitive }) => isSensitive);
  if (repeatsSecrets && options.includes('merge')) return 'a hook that sees secrets as blank';
  const isFilledUnion = (shape) => shape.kind === 'union' && holds(shape, ({ isFilled }) => isFilled);
  if (has(isFilledUnion)) return 'a default that may choose the option';
  // zod takes the first option that passes without a promise, and only then the first of the others. And an option
  // that takes a blank for `null` gives way to one that takes what was typed, where zod would drop that.
  const isAsync = ({ wraps, scalar }) =>
    scalar?.isFile || wraps.includes('refineLater') || wraps.includes('transform');
  const isNullable = ({ wraps }) => wraps.includes('nullable') || wraps.includes('orNull');
  const takesNothing = (option) => option.children?.every(({ blank }) => blank);
  const isOpen = (union) =>
    union.children.some(takesNothing) && holds(union, (part) => isAsync(part) || isNullable(part));
  if (has((shape) => shape.kind === 'union' && isOpen(shape))) return 'an option that needs no field';
  if (sender !== 'curl' && sender !== 'link') return undefined;
  const cells = cellsIn(page);
  const hasRows = ({ shape }) => shape.kind === 'list' && !shape.children[0].scalar;
  if (cells.some(hasRows)) return 'rows without refs';
  if (cells.some(isReordered)) return 'the order of a group';
  const isUnrendered = ({ shape, isTyped }) => shape.isSensitive && shape.scalar?.isBox && !isTyped;
  if (cells.some(isUnrendered)) return 'a box that may be unticked';
  const isEmptied = ({ isTyped, value, shape }) => isTyped && value === null && !shape.blank;
  if (sender === 'link' && cells.some(isEmptied)) return 'a blank that may be the default';
}

/** A group of boxes cannot say an order, so the stored one holds while its members are the same. */
function isReordered({ shape, cells, stored }) {
  if (shape.kind !== 'list' || !stored) return false;
  const [now, before] = [cells.map(({ value }) => value), stored].map((values) => values.map(literal));
  return `${now}` !== `${before}` && `${now.toSorted()}` === `${before.toSorted()}`;
}
