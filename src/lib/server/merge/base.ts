import type { CastOptions } from '../../model/cast/options.js';
import { blankKey } from '../../model/cast/tree.js';
import { holdsRecord, isSingle } from '../../model/definition/holds.js';
import type { Place } from '../../model/form/place.js';
import { childAtStep, stepTo } from '../../model/form/place-set.js';
import { replaceAll, type Replacement } from '../../model/form/replace-all.js';
import type { Root } from '../../model/form/root.js';
import { ListNode, Ready, SECRET } from '../../model/nodes/node.js';
import { isWithheld } from '../../model/nodes/withheld.js';
import type { State } from '../../wire/request.js';
import type { RowRef, Tree } from '../../wire/tree.js';
import { encodePlace } from '../encode/encode.js';
import { castOver } from '../input/stages.js';
import { branchOf, treeAt } from '../input/trees.js';
import { isCompared, isRecordKey, listIn } from './compare.js';
import { eachList, stampIn } from './stamps.js';

/** What a page says that it loaded. */
export interface Base {
  /** What the request has no base for is as it is stored, and so cannot clash. It holds no secret. */
  root: Root;
  /** As it was posted, with the stamps. */
  tree: Tree;
}

export function readBase(
  stored: Root,
  { base: tree, values }: State,
  options: CastOptions & { isWhole: boolean }
): Base {
  // Stored text was not written in the user's locale.
  const laid = castOver(tree, stored, { ...options, locale: undefined, onSensitive: 'ignore' });
  const loaded = options.isWhole && holdsRecord(laid.shape) ? replaceAll(laid, laterKeys(laid, tree)) : laid;
  return { root: withoutFiles(castOver(missingRows(loaded, stored, values), loaded, {})), tree };
}

/** The base for the page that answers a native post. It is written anew, since what was posted may be anything. */
export function encodeBase({ root, tree }: Base): Tree {
  const encoded = encodePlace(root);
  eachList(root, encoded, (list, rows) => {
    const stamp = stampIn(treeAt(tree, list));
    if (stamp) rows.stamp = stamp;
  });
  return encoded;
}

/** Blanks for the stored keys of records that a whole base lacks: somebody has added those since. */
function laterKeys(place: Place, tree: Tree): Replacement[] {
  if (!tree || !holdsRecord(place.shape)) return [];
  return place.children().flatMap((child) => {
    const given = branchOf(tree, child.key);
    const isLater = given === undefined && isRecordKey(child) && isCompared(child.shape);
    return isLater ? { place: child, node: blankKey(child.shape) } : laterKeys(child, given);
  });
}

/** An input that adds to the base each stored row that the values have and it has not. */
function missingRows(base: Place, stored: Place | undefined, values: Tree): Tree {
  if (!values || !stored || base.node === stored.node || isSingle(base.shape)) return undefined;
  const beneath = (child: Place, tree: Tree): Tree =>
    missingRows(child, childAtStep(stored, stepTo(child)), tree);

  if (!(base.node instanceof ListNode)) {
    const fields = base
      .children(true)
      .map((field) => [field.key, beneath(field, branchOf(values, field.key))]);
    return fields.some(([, tree]) => tree) ? Object.fromEntries(fields) : undefined;
  }

  const positions = positionsIn(values);
  const refs = [...base.node.refs];
  const rows = base.children().map((row) => beneath(row, branchOf(values, positions.get(stepTo(row)) ?? -1)));
  const theirs = listIn(stored);
  for (const ref of positions.keys()) {
    if (base.node.indexOf(ref) >= 0 || theirs.indexOf(ref) < 0) continue;
    refs.push(ref);
    rows.push(new Ready(theirs.rows[theirs.indexOf(ref)]));
  }
  return rows.some(Boolean) ? { rows, refs } : undefined;
}

function positionsIn(list: Tree): Map<RowRef, number> {
  const rows = branchOf(list, 'rows');
  const refs = branchOf(list, 'refs') ?? (Array.isArray(rows) ? [...rows.keys()] : []);
  return new Map(Array.isArray(refs) ? refs.map((ref, index) => [ref, index]) : []);
}

/** The form with a stand-in for every file, so that whatever is posted for one is a change. */
function withoutFiles(root: Root): Root {
  if (!root.surroundings.description.hasFiles) return root;
  const files = root
    .descendants(true)
    .filter(({ shape }) => isWithheld(shape) && !shape.sensitive && !shape.private);
  return replaceAll(
    root,
    files.map((place) => ({ place, node: SECRET }))
  );
}
