import type { ListNode } from '../../model/nodes/node.js';
import type { RowRef } from '../../wire/tree.js';

/** Rows by the row that they come after, which is `undefined` at the start of the list. */
type Followers = Map<RowRef | undefined, RowRef[]>;

/**
 * The order of a merged list. `mine` is the user's rows that are to stay. A stored row that is neither there nor
 * in the base was added by somebody else, or left out of a check, and follows the row that it follows in the store.
 */
export function mergeOrder(base: ListNode, mine: readonly RowRef[], theirs: ListNode): readonly RowRef[] {
  const isKept = (ref: RowRef, index: number): boolean =>
    ref === base.refs[index] && theirs.indexOf(ref, index) >= 0;
  if (mine.length === base.refs.length && mine.every(isKept)) return theirs.refs;

  const known = new Set(mine);
  const unknown = followers(
    theirs.refs.filter((ref) => known.has(ref) || base.indexOf(ref) < 0),
    (ref) => known.has(ref)
  );
  return weave(keepsOrder(base, mine) ? inStoredOrder(mine, theirs) : mine, unknown);
}

function keepsOrder(base: ListNode, mine: readonly RowRef[]): boolean {
  const positions = mine.map((ref) => base.indexOf(ref)).filter((position) => position >= 0);
  return positions.every((position, index) => index === 0 || positions[index - 1] < position);
}

/** A new row follows the row that the user put it after, but what was added at the end stays there. */
function inStoredOrder(mine: readonly RowRef[], theirs: ListNode): RowRef[] {
  const isStored = (ref: RowRef): boolean => theirs.indexOf(ref) >= 0;
  const end = mine.findLastIndex(isStored) + 1;
  const stored = mine.filter(isStored).sort((a, b) => theirs.indexOf(a) - theirs.indexOf(b));
  return weave(stored, followers(mine.slice(0, end), isStored)).concat(mine.slice(end));
}

function followers(refs: readonly RowRef[], leads: (ref: RowRef) => boolean): Followers {
  let run: RowRef[] = [];
  const found: Followers = new Map([[undefined, run]]);
  for (const ref of refs) {
    if (leads(ref)) found.set(ref, (run = []));
    else run.push(ref);
  }
  return found;
}

function weave(leaders: readonly RowRef[], after: Followers): RowRef[] {
  const refs = [...after.get(undefined)!];
  for (const leader of leaders) {
    refs.push(leader);
    for (const ref of after.get(leader) ?? []) refs.push(ref);
  }
  return refs;
}
