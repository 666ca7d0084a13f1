import { isSingle } from '../../model/definition/holds.js';
import type { Place } from '../../model/form/place.js';
import { childAtStep, stepTo } from '../../model/form/place-set.js';
import type { Root } from '../../model/form/root.js';
import { ListNode, ObjectNode } from '../../model/nodes/node.js';
import { isAllWithheld, isWithheld } from '../../model/nodes/withheld.js';
import type { Rows, Tree } from '../../wire/tree.js';
import { encodePlace } from './encode.js';

/**
 * What the page is to put in a field. Sensitive values and files are left out, so that the page keeps its own.
 * So is all that is the same in `since`, if that is given.
 */
export function encodePatch(root: Root, place: Place, since?: Place): Tree {
  const tree = encodePlace(root, place);
  prune(place, tree, since);
  return tree;
}

function prune(place: Place, tree: Tree, since: Place | undefined): void {
  if (place.node instanceof ListNode) {
    const { rows } = tree as Rows;
    for (const row of place.children().slice(0, rows.length)) {
      if (isWithheld(row.shape, row.node) && isSingle(row.shape)) rows[row.key as number] = undefined;
      else prune(row, rows[row.key as number], childAtStep(since, stepTo(row)));
    }
  } else if (place.node instanceof ObjectNode) {
    const fields = tree as Record<string, Tree>;
    for (const field of place.children(true)) {
      const old = since?.child(field.key);
      const isKept = old !== undefined && old.node === field.node;
      if (isKept || isAllWithheld(field.shape) || isWithheld(field.shape, field.node))
        delete fields[field.key];
      else prune(field, fields[field.key], old);
    }
  }
}
