import { counterpart } from '../../model/form/place-set.js';
import type { Root } from '../../model/form/root.js';
import type { RowRef, Tree } from '../../wire/tree.js';
import { listIn } from './compare.js';
import { newRowsByKey, storedCopies } from './same-rows.js';
import { eachList } from './stamps.js';

/** What was stored before a merged save, and what its request had. */
export interface Others {
  stored: Root;
  known: Root;
}

/** Notes in the values after a save which rows came from others, so that the page can find its own new ones. */
export function markOthers(tree: Tree, fresh: Root, others: Others | undefined): void {
  if (!others) return;
  eachList(fresh, tree, (list, rows) => {
    const before = counterpart(others.stored, list);
    const known = counterpart(others.known, list);
    const own = new Set(
      known && [...listIn(known).refs, ...newRowsByKey(known).keys(), ...storedCopies(known, before).values()]
    );
    const isTheirs = (ref: RowRef): boolean =>
      typeof ref === 'string' && listIn(before).indexOf(ref) >= 0 && !own.has(ref);
    const refs = listIn(list).refs.filter(isTheirs);
    if (refs.length) rows.others = refs;
  });
}
