import { dateText } from '../../wire/text.js';
import type { Cell } from '../state/cell.js';
import { isSameInput, UNREADABLE } from '../state/input.js';
import { ScalarCell } from '../state/scalar-cell.js';

/** What a control of this type is given to show. */
export function shownValue(cell: Cell, type = cell.usage.type): unknown {
  if (cell.part.kind === 'group') return cell.children.map((row) => shownValue(row));
  if (!(cell instanceof ScalarCell)) return cell.value;
  const raw = cell.raw.current;
  if (raw === UNREADABLE) return '';
  return cell.part.kind === 'date' ? dateText(raw, type, cell.sheet.timeZone) : (raw ?? '');
}

/** Whether the cell has this option chosen. Without an option, whether it is true. */
export function isChosen(cell: Cell, option?: unknown): boolean {
  if (!(cell instanceof ScalarCell)) return cell.children.some((row) => isChosen(row, option));
  if (cell.part.kind === 'json' && [cell.value ?? []].flat().some((value) => isSameInput(value, option)))
    return true;
  return option === undefined ? cell.value === true : isSameInput(cell.raw.current, option);
}
