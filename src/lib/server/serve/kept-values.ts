import { cast } from '../../model/cast/tree.js';
import { findChanges } from '../../model/form/changes.js';
import type { Place } from '../../model/form/place.js';
import { counterpart } from '../../model/form/place-set.js';
import type { Root } from '../../model/form/root.js';
import { ListNode } from '../../model/nodes/node.js';
import type { Rows, Tree } from '../../wire/tree.js';
import { encodePlace } from '../encode/encode.js';
import { treeAt } from '../input/trees.js';
import { eachList, encodeStored, stampOf } from '../merge/stamps.js';
import type { Update } from '../update/update.js';
import { refsOf, storedPositions } from './stored-rows.js';

// A page that keeps its values after a save must still learn which stored row each of its rows now is. Otherwise
// the next save would store a new row twice, or give a row the unrendered fields of its neighbour.

/** The same field in the store, as it was before the save and as it is now. */
interface StoredPlaces {
  before?: Place;
  now?: Place;
}

/** Whether rows have come, gone or moved in such a way that only the store can say what their refs are now. */
export function needsStore(posted: Place, before: Place | undefined): boolean {
  const { shape, node } = posted;
  if (shape.type === 'scalar' || shape.private || node === before?.node) return false;
  if (!(node instanceof ListNode))
    return posted.children().some((field) => needsStore(field, before?.child(field.key)));
  if (shape.type !== 'list' || shape.item.type === 'scalar') return false;

  return posted.children().some((row, index) => {
    const position = before?.node instanceof ListNode ? before.node.indexOf(node.refs[index], index) : -1;
    const stored = before?.child(position);
    const isSameRow = shape.key
      ? row.child(shape.key)?.node === stored?.child(shape.key)?.node
      : position === index;
    return !stored || !isSameRow || needsStore(row, stored);
  });
}

/** The posted form, with the refs and private values that its rows have now. */
export function keptValues(
  update: Update,
  store: { before?: Root; now: Root },
  { merges }: { merges: boolean }
): Tree {
  const { now } = store;
  const tree = encodePlace(update.root);
  for (const [path, value] of update.borrowed) {
    const place = update.placeAt(path);
    // A record's key has no tree once its fields are blank.
    const holder = place?.parent && treeAt(tree, place.parent);
    if (holder) childrenOf(holder, place!.parent!)[place!.key] = value;
  }
  renumber(update.root, tree, store);

  const { locale, timeZone } = now.surroundings;
  const root = now.with(cast(now.shape, tree, now.node, { locale, timeZone }));
  if (!merges) return encodePlace(root);
  const values = encodeStored(root);
  // A stamp stands for the stored list, whose values the store may have tidied.
  eachList(root, values, (list, rows) => {
    const stored = rows.stamp ? counterpart(now, list) : undefined;
    if (stored && `${refsOf(stored)}` === `${refsOf(list)}`) rows.stamp = stampOf(stored);
  });
  return values;
}

function renumber(posted: Place, tree: Tree, store: StoredPlaces): void {
  const { shape, node } = posted;
  if (shape.type === 'scalar' || shape.private || shape.sensitive || !tree) return;
  if (node instanceof ListNode) return renumberRows(posted, tree as Rows, store);
  for (const field of posted.children()) {
    const inStore = { before: store.before?.child(field.key), now: store.now?.child(field.key) };
    renumber(field, childrenOf(tree, posted)[field.key], inStore);
  }
}

function renumberRows(list: Place, tree: Rows, { before, now }: StoredPlaces): void {
  if (list.shape.type === 'list' && list.shape.item.type === 'scalar') return void delete tree.refs;
  // The save went somewhere else, so the refs still mean what they did.
  if (!now || (before && !findChanges(before.node, now).length)) return;

  const positions = storedPositions(list, { before, now });
  const [postedRefs, storedRefs] = [refsOf(list), refsOf(now)];
  tree.refs = positions.map((position, index) => (position < 0 ? -1 - index : storedRefs[position]));
  list.children().forEach((row, index) => {
    const old = before?.node instanceof ListNode ? before.node.indexOf(postedRefs[index], index) : -1;
    renumber(row, tree.rows[index], { before: before?.child(old), now: now.child(positions[index]) });
  });
}

function childrenOf(tree: Tree, { node }: Place): Record<string | number, Tree> {
  return (node instanceof ListNode ? (tree as Rows).rows : tree) as Record<string | number, Tree>;
}
