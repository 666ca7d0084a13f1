import type { Outline, Part } from '../../wire/outline.js';
import { kindsOf, type Cell } from './cell.js';

const DEEPEST = 8;

/** What a field has to have in common with one of a new schema, for its edits to stay. */
function structureOf(outline: Outline, part: Part, depth = 0): string {
  const { kind, readonly, sensitive, tuple, item } = part;
  // Text stays text, and the server says whether it is a number or a date. A list of lists may have no end.
  const rows = item !== undefined && depth < DEEPEST && structureOf(outline, outline[item], depth + 1);
  return `${[/text|number|date/.test(kind) || kind, readonly, sensitive, tuple, rows]}`;
}

/** The parts that a cell and its other kinds have in their sheet's new outline, if what they hold can stay. */
export function fittingParts(first: Cell, old: Outline, position: number | undefined): Part[] | undefined {
  const { outline } = first.sheet;
  const parts: Part[] = [];
  for (; position !== undefined; position = outline[position].or) parts.push(outline[position]);
  const had = kindsOf(first).map(({ part }) => structureOf(old, part));
  return `${had}` === `${parts.map((part) => structureOf(outline, part))}` ? parts : undefined;
}
