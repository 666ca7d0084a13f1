import { isSingle } from '../../model/definition/holds.js';
import type { Place } from '../../model/form/place.js';
import type { Root } from '../../model/form/root.js';
import { ListNode, notesOf, ObjectNode, UNANSWERED } from '../../model/nodes/node.js';
import { isAllWithheld } from '../../model/nodes/withheld.js';
import type { RowRef, Tree } from '../../wire/tree.js';
import { castOver } from '../input/stages.js';
import { branchOf } from '../input/trees.js';
import { allOf } from './all-of.js';
import type { Base } from './base.js';
import { chosenTags, fieldsOnlyIn, inBranchOf, isSameBranch, partingTag } from './branches.js';
import { Clashes, type Clash } from './clash.js';
import {
  differences,
  differs,
  fieldsOf,
  hasWithheldInput,
  isEdited,
  isEmpty,
  isRecordKey,
  listIn,
  namesOf
} from './compare.js';
import { likenessOf } from './likeness.js';
import { mergeOrder } from './order.js';
import { futureRef, newRowsByKey, storedCopies } from './same-rows.js';
import { goesByPosition, stampIn, stampOf } from './stamps.js';

export interface Versions {
  base: Base;
  /** The post, laid over the base. */
  mine: Root;
  stored: Root;
  /** False for a check, which has only the fields and rows that were edited. */
  isWhole: boolean;
}

/**
 * The stored form with the user's changes. Where they clash the user's stand, and it is for the caller to refuse
 * them. Nothing but those changes is taken from the request, and the one cast lays them on.
 */
export function merge({ base, mine, stored, isWhole }: Versions): { root: Root; clashes: Clash[] } {
  const clashes = new Clashes(stored.surroundings.timeZone);
  const sides = { base: base.root, mine, theirs: stored, posted: base.tree };
  const changes = new Merger(clashes, { isWhole }).changes(sides);
  return { root: castOver(changes, stored, stored.surroundings), clashes: clashes.found };
}

/** One field in the three versions. */
interface Sides {
  base?: Place;
  mine: Place;
  theirs?: Place;
  /** What the request's `base` has for it. */
  posted: Tree;
}

/** Each method gives an input to lay over the stored field, or `undefined` to leave that as it is. */
class Merger {
  readonly #clashes: Clashes;
  readonly #isWhole: boolean;

  constructor(clashes: Clashes, { isWhole }: { isWhole: boolean }) {
    this.#clashes = clashes;
    this.#isWhole = isWhole;
  }

  changes(sides: Sides): Tree {
    const { base, mine, theirs } = sides;
    if (mine.node === base?.node || mine.shape.private) return undefined;
    if (isAllWithheld(mine.shape)) return allOf(mine);
    const isAlike = (other: Place | undefined): boolean => !other || other.shape.type === mine.shape.type;
    if (isSingle(mine.shape) || !isAlike(base) || !isAlike(theirs)) return this.#single(sides);
    return mine.node instanceof ListNode ? this.#list(sides) : this.#object(sides);
  }

  #single({ base, mine, theirs }: Sides): Tree {
    // A page shows a stored `null` as `false`, but to say no is an answer.
    if (theirs?.node === UNANSWERED && mine.node === false) return allOf(mine);
    if (!differs(base, mine) || !differs(theirs, mine)) return undefined;
    if (differs(base, theirs) && likenessOf(theirs) !== likenessOf(mine))
      this.#clashes.changed(mine, theirs ? [theirs] : []);
    return allOf(mine);
  }

  #object(sides: Sides): Tree {
    const { base, mine, theirs } = sides;
    const isAbsent = (place: Place | undefined): boolean => !(place?.node instanceof ObjectNode);
    const canGo = mine.parent && (mine.shape.blank !== 'required' || isRecordKey(mine) || isAbsent(theirs));

    // An object that can be left out is like a row: half of it would be nobody's version.
    if (canGo && !isEmpty(base) && isEmpty(theirs) && !isEmpty(mine) && differs(base, mine)) {
      for (const field of differences(base, mine)) this.#clashes.changed(field, []);
      return this.#isWhole ? allOf(mine) : undefined;
    }
    if (canGo && this.#isWhole && !isEmpty(base) && isEmpty(mine) && theirs) {
      for (const field of differences(base, theirs)) {
        if (!isEmpty(field)) this.#clashes.changed(beneath(mine, theirs, field), [field]);
      }
      return allOf(mine);
    }
    // Only its presence tells `{ on: false }` from no object.
    const isPresent = (place: Place | undefined): boolean => Boolean(notesOf(place?.node)?.present);
    if (
      canGo &&
      isPresent(mine) !== isPresent(base) &&
      [base, mine, theirs].every(isEmpty) &&
      !isEdited(base, mine)
    )
      return isPresent(mine) ? allOf(mine) : null;

    if (isAbsent(mine) || isAbsent(theirs)) return isEdited(base, mine) ? allOf(mine) : undefined;
    if (!isSameBranch(mine, theirs)) return this.#branches({ ...sides, theirs: theirs! });
    if (!this.#isWhole) this.#guessLeftBranch({ ...sides, theirs: theirs! });
    return this.#fields(sides, fieldsOf(mine));
  }

  #fields({ base, theirs, posted }: Sides, fields: Place[]): Record<string, Tree> | undefined {
    const entries: [string | number, Tree][] = [];
    for (const mine of fields) {
      const { key } = mine;
      const sides = {
        base: base?.child(key),
        mine,
        theirs: theirs?.child(key),
        posted: branchOf(posted, key)
      };
      const change = this.changes(sides);
      if (change !== undefined) entries.push([key, change]);
    }
    return entries.length ? Object.fromEntries(entries) : undefined;
  }

  /** A union that is stored in another branch than the user has. Leaving a branch removes the fields of it. */
  #branches(sides: Sides & { theirs: Place }): Tree {
    const { base, mine, theirs } = sides;
    const tags = new Set(chosenTags(mine, theirs));
    const isTag = ({ key }: Place): boolean => tags.has(key as string);
    const wasEdited = (field: Place): boolean => isEdited(base?.child(field.key), field);
    const ownFields = fieldsOnlyIn(mine, theirs);
    const theirFields = fieldsOnlyIn(theirs, mine);

    if (base && ![...mine.children().filter(isTag), ...ownFields].some(wasEdited)) {
      const shown = namesOf(mine);
      for (const { key } of ownFields) shown.delete(key);
      const moved = inBranchOf(theirs, mine);
      const shared = moved.children().filter((field) => shown.has(field.key) && !isTag(field));
      return this.#fields({ ...sides, base: inBranchOf(theirs, base), mine: moved }, shared);
    }

    const theyLeft = !isSameBranch(base, theirs);
    const theyEdited = this.#isWhole && theirFields.some((field) => differs(base?.child(field.key), field));
    if (theyLeft || theyEdited) {
      this.#clashes.changed(partingTag(mine, theirs), [...theirs.children().filter(isTag), ...theirFields]);
    }

    const loaded = namesOf(base);
    const restored = new Set(ownFields.map(({ key }) => key).filter((key) => loaded.has(key)));
    const isTaken = (field: Place): boolean => isTag(field) || restored.has(field.key);
    const taken = mine.children().filter(isTaken);
    const others = mine.children().filter((field) => !isTaken(field));
    return {
      ...this.#fields(sides, others),
      ...Object.fromEntries(taken.map((one) => [one.key, allOf(one)]))
    };
  }

  /** A check has no tag that the user left alone. An edit to a field that has gone with its branch tells as much. */
  #guessLeftBranch({ base, mine, theirs, posted }: Sides & { theirs: Place }): void {
    const active = namesOf(mine);
    if (chosenTags(mine).some((tag) => branchOf(posted, tag) !== undefined)) return;
    const isStranded = (field: Place): boolean =>
      !active.has(field.key) &&
      differs(base?.child(field.key), field) &&
      differs(base?.child(field.key), theirs.child(field.key));
    if (mine.children(true).some(isStranded))
      this.#clashes.changed(partingTag(mine, theirs), theirs.children());
  }

  #list(sides: Sides): Tree {
    const { base, mine, theirs } = sides;
    if (!this.#hasMoved(sides)) return this.#rows(sides);
    if (!isEdited(base, mine) || (this.#isWhole && isStoredAlready(sides))) return undefined;

    if (differs(theirs, mine)) this.#clashes.listChanged(mine, theirs);
    if (this.#isWhole) return allOf(mine);
    // The rows that a check left out are gone. Their nearest likeness is the stored rows at their positions.
    return new Merger(new Clashes(undefined), { isWhole: false }).#rows(sides);
  }

  /** Whether the list has rows that are known by position, and is no longer what was loaded. */
  #hasMoved({ base, theirs, posted }: Sides): boolean {
    const stamp = stampIn(posted);
    if (stamp !== undefined && theirs) return stamp !== stampOf(theirs);
    return this.#isWhole && base !== undefined && goesByPosition(base) && differs(base, theirs);
  }

  #rows(sides: Sides): Tree {
    const { base, mine, theirs, posted } = sides;
    const [loaded, own, stored] = [listIn(base), listIn(mine), listIn(theirs)];
    const changes = new Map<RowRef, Tree>();
    const copies = this.#isWhole ? storedCopies(mine, theirs, base) : undefined;

    for (const row of mine.children()) {
      const index = row.key as number;
      const ref = this.#sameKeyRow(sides, index) ?? own.refs[index];
      const position = loaded.indexOf(ref, index);
      const [old, now] = [base?.child(position), theirs?.child(stored.indexOf(ref, index))];
      if (!now && copies?.has(index)) {
        changes.set(copies.get(index)!, undefined);
      } else if (now) {
        changes.set(
          ref,
          this.changes({ base: old, mine: row, theirs: now, posted: branchOf(posted, position) })
        );
      } else if (!old) {
        changes.set(ref, allOf(row));
      } else if (isEdited(old, row)) {
        this.#clashes.rowRemoved(row);
        if (this.#isWhole) changes.set(ref, allOf(row));
      }
    }
    loaded.refs.forEach((ref, position) => {
      const now = own.indexOf(ref, position) < 0 ? theirs?.child(stored.indexOf(ref, position)) : undefined;
      if (now && differs(base!.child(position), now)) this.#clashes.rowEdited(mine, now);
    });

    const refs = mergeOrder(loaded, [...changes.keys()], stored);
    const rows = refs === stored.refs ? inPlace(changes, stored) : refs.map((ref) => changes.get(ref));
    const isAsStored = (ref: RowRef, index: number): boolean =>
      ref === stored.refs[index] && rows[index] === undefined;
    return refs.length === stored.refs.length && refs.every(isAsStored) ? undefined : { rows, refs };
  }

  /** The row that somebody else added with the key of this new row. A check cannot tell it from one left out. */
  #sameKeyRow({ base, mine, theirs }: Sides, index: number): RowRef | undefined {
    const ref = this.#isWhole ? futureRef(mine, index) : undefined;
    if (ref === undefined || listIn(theirs).indexOf(ref) < 0 || listIn(base).indexOf(ref) >= 0)
      return undefined;
    return newRowsByKey(mine).get(ref) === index ? ref : undefined;
  }
}

/** Whether a list that is known by position holds the user's changes, as it does when a save is sent again. */
function isStoredAlready({ base, mine, theirs }: Sides): boolean {
  if (hasWithheldInput(mine)) return false;
  const likeness = likenessOf(mine);
  // A new order alone leaves the likeness as it was.
  return !differs(theirs, mine) || (likeness === likenessOf(theirs) && likeness !== likenessOf(base));
}

/** Each change at the position of its stored row. A check has few of them, however long its list is. */
function inPlace(changes: Map<RowRef, Tree>, stored: ListNode): Tree[] {
  const rows = new Array<Tree>(stored.rows.length);
  for (const [ref, change] of changes) rows[stored.indexOf(ref)] = change;
  return rows;
}

/** The user's field that is to `mine` what a stored field is to `theirs`. */
function beneath(mine: Place, theirs: Place, field: Place): Place {
  return field === theirs ? mine : (beneath(mine, theirs, field.parent!).child(field.key) ?? mine);
}
