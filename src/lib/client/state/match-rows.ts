import { matchRows } from '../../wire/match-rows.js';
import type { RowRef, Rows } from '../../wire/tree.js';
import type { Cell, Loading } from './cell.js';
import { textsOf } from './texts.js';

export const isNew = ({ ref }: { ref: RowRef }): boolean => typeof ref === 'number' && ref < 0;

export const hasKey = ({ ref }: { ref: RowRef }): boolean => typeof ref === 'string';

/**
 * For each stored row, the one of a list's `rows` that it is: by its key, else by its texts, else by its place.
 * `sent` are the rows of a save that the stored ones follow, or may follow.
 */
export function matchStored(
  { sheet, part, usage }: Cell,
  { rows, sent = [] }: { rows: readonly Cell[]; sent?: readonly Cell[] },
  stored: Rows & { refs: RowRef[] },
  { saved, unanswered, own }: Loading
): (Cell | undefined)[] {
  const { outline, merges } = sheet;
  const { refs, others } = stored;
  const isGroup = part.kind === 'group';
  const byRef = new Map(rows.map((row) => [row.ref, row]));
  const byKey = refs.map((ref) => (hasKey({ ref }) ? byRef.get(ref) : undefined));
  const taken = new Set(byKey);

  // A merge leaves out a row that somebody else removed, unless the user had edited it.
  const candidates = saved
    ? sent.filter((row) => !(merges && hasKey(row)) || own?.has(row.id))
    : [...rows.filter((row) => !hasKey(row) && (isGroup || !isNew(row))), ...sent];
  const mine = new Map(candidates.filter((row) => !taken.has(row)).map((row) => [row, [] as string[]]));
  const texts = (tree: unknown): string[] => textsOf(outline, outline[part.item!], tree, part.key);
  const theirs = new Map<number, string[]>();
  refs.forEach((ref, index) => {
    if (mine.size && !byKey[index] && !others?.includes(ref)) theirs.set(index, texts(stored.rows[index]));
  });

  // After a save with no answer, a row is stored as it was sent or as it was loaded.
  const byTexts = new Map(
    (unanswered ? [unanswered, undefined] : [saved]).flatMap((copy) => {
      for (const row of mine.keys()) mine.set(row, texts(row.treeIn(copy)));
      return [...matchRows(mine, theirs, { isStored: (row) => !!saved || !isNew(row), inOrder: !!saved })];
    })
  );
  // A box that is ticked has no place. A save gives rows new ones, which hold unless the store has dropped some.
  const hasPlaces = saved ? !isGroup && !part.key && refs.length >= sent.length : !isGroup || usage.rows;
  return refs.map((ref, index) => {
    const row = saved ? theirs.has(index) && sent[index] : byRef.get(ref);
    return byKey[index] ?? byTexts.get(index) ?? (hasPlaces && row && mine.has(row) ? row : undefined);
  });
}
