import type { Cell } from '../state/cell.js';
import { areSame } from '../state/list-cell.js';
import type { Adapter } from './adapter.js';

const filesOf = (cell: Cell): File[] => [cell.value ?? []].flat() as File[];

export const file: Adapter = {
  read: (control) => [...control.files!],

  // A control that has just been mounted is empty, though its field has a file.
  agrees: (control, cell) => !control.files!.length || areSame([...control.files!], filesOf(cell)),

  write(control, cell) {
    if (areSame([...control.files!], filesOf(cell))) return;
    control.value = '';
    // A simulated DOM has no `DataTransfer`.
    if (!window.DataTransfer) return;
    const transfer = new DataTransfer();
    for (const chosen of filesOf(cell)) transfer.items.add(chosen);
    control.files = transfer.files;
  },

  isTouched: (control) => control.files!.length > 0
};
