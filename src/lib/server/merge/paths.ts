import type { Place } from '../../model/form/place.js';
import { childAtStep, counterpart, stepTo } from '../../model/form/place-set.js';
import type { Root } from '../../model/form/root.js';
import { ListNode, type Node } from '../../model/nodes/node.js';
import { joinPath, splitPath } from '../../wire/path.js';
import type { Snapshot } from '../../wire/request.js';
import { refStep, type RowRef, type Tree } from '../../wire/tree.js';
import { branchOf } from '../input/trees.js';
import { futureRef, newRowsByKey } from './same-rows.js';

export interface Counting {
  /** The merged form. */
  root: Root;
  /** The form whose positions the page knows. */
  request: Root;
  isWhole: boolean;
  /** What a script sent. It knows the positions of no other lists. */
  sent?: Snapshot;
  /** What hooks set. The page gets those rows anew. */
  patched?: Place[];
}

/** A place as a request has it. */
export interface Located {
  path: string;
  /** Absent beneath a row that the request left out. */
  place?: Place;
  /** What a script sent for it. */
  tree: Tree;
}

/** Translates between the rows of a merged form and those of its request, which has fewer or other ones. */
export class RequestPaths {
  readonly #counting: Counting;
  readonly #replaced: Set<Node>;

  constructor(counting: Counting) {
    this.#counting = counting;
    this.#replaced = new Set(counting.patched?.map((place) => counterpart(counting.request, place)?.node));
  }

  /** The place may be one of any version of the form. */
  pathOf(place: Place): string {
    return this.locate(place).path;
  }

  locate(place: Place): Located {
    const { request, sent } = this.#counting;
    if (!place.parent) return { path: '', place: request, tree: sent?.values };

    const above = this.locate(place.parent);
    if (!place.isNamed && (typeof place.key === 'number' || !above.place))
      return { path: above.path, tree: undefined };
    const isRow = place.parent.node instanceof ListNode;
    const found = isRow ? this.#row(above, stepTo(place)) : above.place?.child(place.key);
    const step = found?.key ?? (isRow ? refStep(stepTo(place)) : place.key);
    const path = place.isNamed ? joinPath(above.path, step) : above.path;
    return { path, place: found, tree: found && branchOf(above.tree, step) };
  }

  placeAt(path: string): Place | undefined {
    let own: Place | undefined = this.#counting.request;
    let merged: Place | undefined = this.#counting.root;
    for (const step of splitPath(path)) {
      if (!(merged?.node instanceof ListNode)) {
        [own, merged] = [own?.child(step), merged?.child(step)];
      } else if (step.startsWith('@')) {
        const ref = refIn(step);
        [own, merged] = [childAtStep(own, ref), childAtStep(merged, ref)];
      } else {
        own = own?.child(step);
        merged = own && this.#childAtStep(merged, own);
      }
    }
    return merged;
  }

  /** The place of the merged form for one of the user's. */
  inMerged(place: Place): Place | undefined {
    return place.parent ? this.#childAtStep(this.inMerged(place.parent), place) : this.#counting.root;
  }

  #childAtStep(above: Place | undefined, own: Place): Place | undefined {
    const found = childAtStep(above, stepTo(own));
    if (found || !this.#counting.isWhole || !(own.parent?.node instanceof ListNode)) return found;
    return childAtStep(above, futureRef(own.parent, own.key as number) ?? NaN);
  }

  #row({ place, tree }: Located, ref: RowRef): Place | undefined {
    const { sent, isWhole } = this.#counting;
    if (!place || (sent && tree === undefined) || this.#replaced.has(place.node)) return undefined;
    return childAtStep(place, ref) ?? (isWhole ? place.child(newRowsByKey(place).get(ref) ?? -1) : undefined);
  }
}

/** The reverse of `refStep`. No row has the ref that a damaged step gives. */
function refIn(step: string): RowRef {
  // Throwing is slow, and a request can have many paths.
  if (!/^@(-?\d+|"([^"\\\p{Cc}]|\\["\\bfnrt]|\\u[\da-f]{4}|[\x7f-\x9f])*")$/u.test(step)) return NaN;
  return step[1] === '"' ? (JSON.parse(step.slice(1)) as string) : Number(step.slice(1));
}
