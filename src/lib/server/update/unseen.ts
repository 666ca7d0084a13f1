import { cast } from '../../model/cast/tree.js';
import { holdsSensitive } from '../../model/definition/holds.js';
import type { ListShape, Shape } from '../../model/definition/shape.js';
import { inputOf, ListNode, ObjectNode, Ready, Typed, type Node } from '../../model/form/node.js';
import type { Place } from '../../model/form/place.js';
import { counterpart } from '../../model/form/place-set.js';
import { replaceAll } from '../../model/form/replace-all.js';
import type { Root } from '../../model/form/root.js';
import type { Tree } from '../../wire/tree.js';
import { isWithheld } from '../response/encode.js';

// Whatever compares a post with a stored secret can tell whether it is a right guess. So posts are compared with
// a form that has a mark in place of each secret.

let mark: Typed | undefined;

/**
 * The mark is known by its text, which outlives being cast again for another branch of a union. That text is
 * random, or a field could be changed to it unnoticed. workerd gives no random values while a module loads.
 */
function unseen(): Ready {
  return new Ready((mark ??= new Typed(`(not shown: ${crypto.randomUUID()})`, null)));
}

type Hides = (shape: Shape, node: Node) => boolean;

/** Whether a field still has the mark, and so was not posted. */
export function isUnseen(node: Node): boolean {
  return mark !== undefined && inputOf(node) === mark.text;
}

/** The form with its sensitive values marked. It is the same form if it has none. */
export function withoutSecrets(root: Root): Root {
  if (!holdsSensitive(root.shape)) return root;
  return hide(root, (shape, node) => shape.sensitive && node !== null && node !== false);
}

/** The form with every sensitive field and file marked, blank or not. */
export function withoutWithheld(root: Root): Root {
  if (!holdsSensitive(root.shape) && !root.surroundings.description.hasFiles) return root;
  return hide(root, (shape) => isWithheld(shape));
}

/**
 * The form as it was, blank where the page showed a blank and a secret has now been typed. A hook that compares
 * the two versions would otherwise tell a right guess from a wrong one.
 */
export function asShown(before: Root, seen: Root, changes: Place[]): Root {
  const replacements = changes.flatMap((change) => {
    const wasUnseen = change.shape.sensitive && isUnseen(counterpart(seen, change)?.node);
    const place = wasUnseen ? counterpart(before, change) : undefined;
    return place ? { place, node: cast(place.shape, null, undefined, {}) } : [];
  });
  return replaceAll(before, replacements);
}

function hide(root: Root, hides: Hides): Root {
  return root.with(cast(root.shape, marksFor(root.shape, root.node, hides), root.node, {}));
}

function marksFor(shape: Shape, node: Node, hides: Hides): Tree {
  if (shape.private) return undefined;
  if (shape.type === 'scalar') return hides(shape, node) ? unseen() : undefined;
  if (node instanceof ListNode) {
    const rows = node.rows.map((row) => marksFor((shape as ListShape).item, row, hides));
    return rows.some(Boolean) ? { rows, refs: node.refs } : undefined;
  }
  if (!(node instanceof ObjectNode)) return undefined;

  const { fields, when } = node.layout;
  let tree: Record<string, Tree> | undefined;
  for (let slot = 0; slot < fields.length; slot++) {
    const marks = marksFor(fields[slot].shape, node.children[slot], hides);
    // Without its tag an object would lose its branch.
    if (marks && !when.some((tag) => tag.slot === slot)) (tree ??= {})[fields[slot].name] = marks;
  }
  return tree;
}
