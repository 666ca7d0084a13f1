import type { LoadedForm } from '../../wire/form.js';
import type { Cell, Sheet } from './cell.js';
import { ListCell } from './list-cell.js';
import { ObjectCell } from './object-cell.js';
import { ScalarCell } from './scalar-cell.js';

/** The cells of a form. After a native post that a merge refused, they start from what the first page loaded. */
export function createRoot({ outline, merges, timeZone, id, values, posted, described }: LoadedForm): Cell {
  const sheet: Sheet = {
    outline,
    merges,
    isDescribed: Boolean(described),
    timeZone,
    dirtiedAt: 0,
    shownRows: new Map(),
    copies: new Set(),
    create(position, tree, place) {
      const part = sheet.outline[position];
      const Kind = part.fields ? ObjectCell : part.item === undefined ? ScalarCell : ListCell;
      return new Kind(sheet, part, place, tree);
    }
  };
  return sheet.create(0, posted?.base ?? values, { id, key: '' });
}
