import type { LoadedForm } from '../../wire/form.js';
import type { Outline } from '../../wire/outline.js';
import type { Cell } from '../state/cell.js';
import { requireCell, type Wanted } from '../state/find.js';
import { createRoot } from '../state/sheet.js';

/** Any name is a text, a record of any names, or a list. */
const ANYTHING: Outline = [
  { kind: 'object', fields: {}, rest: 1 },
  { kind: 'text', or: 2 },
  { kind: 'object', fields: {}, rest: 1, or: 3 },
  { kind: 'list', item: 1 }
];

/**
 * A blank that belongs to no form, for markup that is ahead of a change of schema or behind it. Its control is never
 * read.
 */
export function standIn({ id }: Cell, path: string, wanted?: Wanted): Cell {
  return requireCell(createRoot({ outline: ANYTHING, id, values: {} } as LoadedForm), path, wanted);
}
