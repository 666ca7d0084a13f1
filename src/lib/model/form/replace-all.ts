import { cast } from '../cast/tree.js';
import { ListNode, Ready, type Node } from '../nodes/node.js';
import type { Place } from './place.js';
import type { Root } from './root.js';

export interface Replacement {
  /** A place of the form, but not one beneath that of another replacement. */
  place: Place;
  node: Node;
}

type Slots = Record<string | number, unknown>;

/** The form with other nodes in some places. Each list and record is copied once, however many lie in it. */
export function replaceAll(root: Root, replacements: readonly Replacement[]): Root {
  if (!replacements.length) return root;
  const top: Slots = {};

  /** Where the input for a place goes, under its key. */
  function slotsFor({ parent }: Place): Slots {
    if (!parent) return top;
    const above = slotsFor(parent);
    const { node, key } = parent;
    if (!(node instanceof ListNode)) return (above[key] ??= Object.create(null)) as Slots;
    above[key] ??= { rows: new Array(node.rows.length), refs: node.refs };
    return (above[key] as { rows: Slots }).rows;
  }

  for (const { place, node } of replacements) slotsFor(place)[place.key] = new Ready(node);
  return root.with(cast(root.shape, top[root.key], root.node, {}));
}
